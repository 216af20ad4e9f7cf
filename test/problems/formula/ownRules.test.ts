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
