import { expect, test } from 'vitest';
import { read } from './read';

// Where a language has a rule of its own, a function has the value that the language gives it, or is refused.

const AT = [2, -3, 5, 7];
const python = (...lines) => ['def f(x):', ...lines].join('\n  ');
const hasValue = (typed, value) => expect(read(typed, AT).value).toBe(value);

test.each([
  [python('s = 0', 'for i in [0, 2]:', '  s += x[i]', 'return s'), 7],
  [python('return sum(x[i] for i in (0, -1))'), 9],
  [python('return np.sum(x[[1, 2]])'), 2],
])('a list of indices may be shorter than the point: %j', hasValue);

test.each([
  python('return sum(x[i] * (i & 1) for i in range(4))'),
  'function f(x) { return (x[0] / 3 | 0) + 1; }',
  'double f(double *x, int n) { return n & 1 ? x[0] : x[1]; }',
])('arithmetic on bits is refused: %j', (typed) =>
  expect(() => read(typed, AT)).toThrow(/only between conditions/),
);

test.each([
  [python('return np.sum(x * ((x > 0) & (x < 6) | (x < -2)))'), 4],
  [python('ok = False', 'if x[0] > 0:', '  ok = True', 'return 3 * (ok & (x[1] < 0))'), 3],
  ['@(x) 3 * (x(1) & x(2))', 3],
  ['|x[1]| + 2|x[0]|**2', 11],
])('& and | still join conditions, and bars still give a size: %j', hasValue);

test.each([
  [python('t = []', 'for v in x:', '  t += [v**2]', 'return sum(t)'), 87],
  [python('t = [v for v in x] + [x[0]]', 'return t[4] + len(t)'), 7],
  [python('return math.prod([x[0], x[1]] + [x[2], x[3]])'), -210],
  [python('t = [0] + list(x)', 'return t[1]'), 2],
  [python('return np.sum((x + [1, 2, 3, 4]) * [1, 0, 0, 1])'), 14],
  [python('w = [1, 2]', 'w = np.array(w)', 'return np.prod(2 * w + w) * x[0]'), 36],
  [`x = [1, 2]\n${python('return np.prod(x + x)')}`, -3360],
  ['lambda x: 2 * [x[0] + 1] + [x[1] - 1]', 2],
])('+ joins two plain lists, and adds arrays: %j', hasValue);

test('* on a plain list is not taken for arithmetic', () =>
  expect(() => read(python('return sum([1, 2] * 2) * x[0]'), AT)).toThrow(/repeats a list/));

const matlab = (...lines) => ['function y = f(x)', 'A = [1 2 3; 4 5 6];', ...lines, 'end'].join('\n');

test.each([
  [python('return len(x[3:1]) + x[0]'), 2],
  [python('return x[0] * sum(len(range(i - 2)) for i in range(4))'), 2],
  [matlab('y = length(5:1) + x(1);'), 2],
  [matlab('y = length(A) * x(1);'), 6],
  [matlab('y = numel(A) * x(1);'), 12],
])('a length is the count of items: %j', hasValue);

test('MATLAB’s loop over columns is not taken for one over rows', () =>
  expect(() => read(matlab('y = 0;', 'for c = A', 'y = y + c(1);', 'end'), AT)).toThrow(/columns/));

test('what a mask leaves out cannot spoil a sum', () =>
  expect(read(python('r = np.sqrt(x)', 'return np.sum(r[x > 0])'), [4, -1, 9]).value).toBe(5));

test.each([
  'function f(x) { let s = 0; const t = x.map(v => { s += v; return s; }); return s; }',
  'function f(x) { let s = 0; const t = x.map(v => s += v); return s; }',
  'f <- function(x) {\n s <- 0\n g <- function(v) { s <<- s + v; v }\n a <- g(x[1])\n s\n}',
])('a change made by an inner function is not dropped: %j', (typed) =>
  expect(() => read(typed, AT)).toThrow(/inner function|Unexpected/),
);

test('an inner function may have variables of its own', () =>
  hasValue(
    'function f(x) { var s = 1; function g(v) { var s = 2; s += v; return s; } return s + g(x[0]); }',
    5,
  ));

test('np.array makes a copy', () => hasValue(python('y = np.array(x)', 'y -= 1', 'return y[0] * x[0]'), 2));
