import { expect, test } from 'vitest';
import { attempt, InputError } from '../../../src/problems/inputError';
import programs from '../../fixtures/pasted-formulas.json';
import pasted from '../../fixtures/pasted-input.json';
import { planOf } from '../../helpers';
import { AMBIGUOUS, LATEX, MATLAB, PYTHON, R_JULIA_JS, REFUSED } from './cases';
import { read } from './read';

const CLEAR = [
  ...[...pasted.formulas, ...programs.formulas].map(({ typed, value, at }) => [typed, value, at]),
  ...PYTHON,
  ...MATLAB,
  ...R_JULIA_JS,
  ...LATEX,
];

test.each(CLEAR)('%j is %d with no remark, in a field and in a link', (typed, value, at = [1, 2, 3]) => {
  const reading = read(typed, at);
  expect(reading).toEqual({ value: expect.closeTo(value, 10), said: '' });
  const { problem } = planOf(`dim=${at.length}&formula=${encodeURIComponent(typed)}`);
  expect(problem.evaluate(Float64Array.from(at), 0, at.length)).toBe(reading.value);
});

const ADVICE =
  /sum\(xi\^2\)|Write x1, x2|[xy]\^2|Set a range under Box|Write 0\.3|counts from 1|Write 1[05]00|write \^2/;

test.each([...pasted.doubtful, ...programs.doubtful])(
  '$typed is $value, or is shown how to write',
  ({ typed, value, at }) => {
    const reading = attempt(() => read(typed, at));
    if (reading instanceof InputError) expect(reading.message).toMatch(ADVICE);
    else if (Math.abs(reading.value - value) > 1e-12) expect(reading.said).toMatch(ADVICE);
    else expect(reading.value).toBeCloseTo(value, 12);
  },
);

test.each(AMBIGUOUS)('%j is %d, and says so', (typed, value, remark) =>
  expect(read(typed)).toEqual({ value: expect.closeTo(value, 11), said: expect.stringMatching(remark) }),
);

test.each(REFUSED)('refusal %# names its cause', (typed, cause) => expect(() => read(typed)).toThrow(cause));
