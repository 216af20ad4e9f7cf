import { expect, test } from 'vitest';
import { aimOf, bodyOf, checkSyntax, readFormula } from '../../../src/problems/formula/parse';
import { attempt } from '../../../src/problems/inputError';
import { read } from './read';

const r = String.raw;
const def = (...lines) => ['def f(x):', ...lines.map((line) => `  ${line}`)].join('\n');

/** The text with ▸ at the fault, what the message says, and a text that follows its advice with its value at [1, 2, 3]. */
const ADVISED = [
  ['1▸,296,000*x', 'Write 1296000.', '1296000*x', 1296000],
  ['min(x, 10▸,000)', 'Write 10000.', 'min(x, 10000)', 1],
  ['(1▸,500 - x)^2', 'Write 1500 or 1.500.', '(1.500 - x)^2', 0.25],
  [
    def('return x[0] + 0▸,5*x[1]'),
    'Line 2: That looks like a decimal comma. Write 0.5.',
    def('return x[0] + 0.5*x[1]'),
    2,
  ],
  [r`\sinh^▸{-1} x`, 'write 1/sinh(x)', '1/sinh(x)', 1 / Math.sinh(1)],
  [r`\sin^▸n x`, 'as in sin(x)^2', 'sin(x)^2', Math.sin(1) ** 2],
  ['x1 + ▸... + xn', 'as in sum(xi^2)', 'sum(xi^2)', 14],
  ['x▸!', 'write prod(1:5)', 'prod(1:5)', 120],
  ['sum(x_▸j^2)', 'as in sum_j x_j^2', 'sum_j x_j^2', 14],
  ['▸A*x', 'such as A = 10', 'A = 10\nA*x', 10],
  ['a*x ▸where a = 10', 'a line of its own above, such as a = 10', 'a = 10\na*x', 10],
  ['x2 + ▸y2', 'write y^2', 'y^2', 4],
  ['def f(x, ▸a):\n  return a * x[1]', 'as in a = 10', 'def f(x, a):\n  a = 10\n  return a * x[1]', 20],
  [def('return sum(x) / ▸dimensions'), 'write n', def('return sum(x) / n'), 2],
  [def('▸return x[1:]'), 'Put sum(…) around it', def('return sum(x[1:])'), 5],
  [def('return max(▸x[x > 0])'), 'write where(x > 0, x, 0)', def('return max(where(x > 0, x, 0))'), 3],
  [
    'sum(t for t in x ▸if t > 0)',
    'sum(t if t > 0 else 0 for t in x)',
    'sum(t if t > 0 else 0 for t in x)',
    6,
  ],
  [
    def('y = x', '▸y[0] = 0', 'return sum(x)'),
    'Change a copy of y',
    def('y = x.copy()', 'y[0] = 0', 'return sum(x)'),
    6,
  ],
  [
    'function f(x) { let s = 0; for (const v ▸in x) s += v; return s; }',
    'for (const v of x)',
    'function f(x) { let s = 0; for (const v of x) s += v; return s; }',
    6,
  ],
  [
    'double f(double *x, int n) { double s = 0; for (int ▸i = 0; i + 1 < n; i++) s += x[i]; return s; }',
    'for (i = 0; i < n - 1; i++)',
    'double f(double *x, int n) { double s = 0; for (i = 0; i < n - 1; i++) s += x[i]; return s; }',
    3,
  ],
];

const REFUSED = [
  [def('k = 0', '▸while k < 3:', '  k += 1', 'return k'), 'Line 3: “while” is not read'],
  [def('for v in x:', '  ▸break', 'return 1'), 'Line 3: “break” is not read'],
  ['function y = f(x)\r\n\t▸switch x(1)\r\n\tend\r\nend', 'Line 2: “switch” is not read'],
  [def('return ▸f(x)'), 'Line 2: f calls itself, and recursion is not read'],
  [def('▸x.sort()', 'return x[0]'), 'Line 2: This is not read'],
  [def('return x[0] % ▸period'), 'Unknown name “period”'],
  [def('return x[0] + np.▸random.rand()'), 'same value each time'],
  ['def f(x):\nfor v in x:\n▸s += v', 'must be indented'],
  ['▸function y = f(x)\nif x(1) > 0\ny = 1;\nend\nend', 'does not always give a value'],
  ["function y = f(x)\nA = [1 2; 3 4];\ny = x▸*A*x';\nend", 'Line 3: Arithmetic on a matrix'],
  ['double f(double *x) { double s = 0; for (int i = 0; i < 3; i++) ▸i++; return s; }', 'its own counter'],
  ['def g(x):\n  return x[0]\ndef f(x):\n  ▸try:\n    return g(x)', 'Line 4: “try” is not read'],
  ['x² + ▸~y', 'only before a condition'],
  [r`\▸int_0^x y`, r`“\int” is not read`],
  ['x^2 ▸s.t. x > 1', 'under “Subject to”'],
  ['minimise x²\n▸subject to x ≥ 1', 'Line 2: Give the function alone'],
];

test.each([...ADVISED, ...REFUSED])('%j is refused at the mark with %j', (marked, words) => {
  const { message, position } = attempt(() => read(marked.replace('▸', '')));
  expect({ message, position }).toEqual({
    message: expect.stringContaining(words),
    position: marked.indexOf('▸'),
  });
});

test.each(ADVISED)('the advice on %j works', (_, __, rewritten, value) =>
  expect(read(rewritten)).toEqual({ value: expect.closeTo(value, 12), said: '' }),
);

test.each([
  ['x[0] % 2', 0.5, 'Python', 'JavaScript', -1.5],
  ['x // 2', -1, 'plain mathematics', 'JavaScript', -1.5],
  ['2^x(2)^3', 64, 'MATLAB', 'plain mathematics', 256],
  ['Math.pow(z, 1/2)', 2, 'JavaScript', 'Java', 1],
  ['x[1] + 10x[2]', 42, 'plain mathematics', 'R', 18.5],
])('%j shows both readings, and each can be typed', (typed, value, used, other, otherValue) => {
  const at = [-1.5, 2, 4];
  const reading = read(typed, at);
  const [, first, second] = RegExp(
    `read as ${used}, which gives “(.*)”. As ${other} it would give “(.*)”`,
  ).exec(reading.said);
  expect([reading.value, read(first, at).value, read(second, at).value]).toEqual([value, value, otherValue]);
});

test('the aim and the body are told apart', () => {
  const typed = ['maximise f(x, y) = x*y', 'min f(x) = x*y', 'z = x*y', 'max(x, y)', 'a = 2; a*x'];
  expect(typed.map(bodyOf)).toEqual(['x*y', 'x*y', 'x*y', 'max(x, y)', 'a = 2; a*x']);
  expect(typed.map(aimOf)).toEqual(['max', 'min', undefined, undefined, undefined]);
});

test('only a fault that no dimension mends is one of syntax', () => {
  checkSyntax('x7 + sum(x - [1, 2, 3])');
  for (const typed of ['x +', 'x + foo', 'x%20%2B%20y']) expect(() => checkSyntax(typed), typed).toThrow();
  expect(readFormula('f(x) = x[1] + x[2]', 2).language).toBe('Julia');
});
