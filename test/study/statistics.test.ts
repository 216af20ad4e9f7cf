import libraryErfc from '@stdlib/math-base-special-erfc';
import { mean, range } from 'd3-array';
import { expect, test } from 'vitest';
import {
  bootstrapTest,
  erfc,
  fisherTest,
  medianInterval,
  rankSumLower,
  rankSumTest,
  RESAMPLES,
  signTest,
} from '../../src/study/significance';
import { describe, medianOf, sorted, successInterval } from '../../src/study/statistics';
import scipy from '../fixtures/scipy.json';

const runs = (values) => values.map((value) => value ?? Infinity);
const expectClose = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-8 * Math.abs(expected) + 1e-15);

test.each(scipy.rankSum)('Mann–Whitney matches SciPy, case %#', ({ a, b, p, lower }) => {
  expectClose(rankSumTest(runs(a), runs(b)), p);
  expectClose(rankSumLower(runs(a), runs(b)), lower);
});

test('erfc matches stdlib’s to 12 digits, far into the tail', () => {
  for (const x of range(-6, 25, 0.0625)) expect(erfc(x) / libraryErfc(x)).toBeCloseTo(1, 12);
});

test.each(scipy.describe)('summaries match SciPy, case %#', ({ values, expected, interval }) => {
  for (const [name, value] of Object.entries(expected)) expectClose(describe(runs(values))[name], value);
  expect(medianInterval(sorted(runs(values)))).toEqual(runs(interval));
});

test.each(scipy.binomial)(
  'the sign test and Wilson’s interval match SciPy for $k of $n',
  ({ k, n, p, wilson }) => {
    expectClose(signTest(k, n - k), p);
    successInterval(k, n).forEach((end, side) => expectClose(end, wilson[side]));
  },
);

test.each(scipy.fisher)('Fisher’s test matches SciPy for $counts', ({ counts, p }) =>
  expectClose(fisherTest(...counts), p),
);

test.each(scipy.bootstrap)(
  'the bootstrap matches NumPy within its sampling error, case %#',
  ({ values, printed, count, p }) => {
    const error = 2 * Math.sqrt(((p / 2) * (1 - p / 2)) / RESAMPLES);
    expect(Math.abs(bootstrapTest(values, mean, printed, count) - p)).toBeLessThan(3 * error + 3 / RESAMPLES);
  },
);

test('where all runs fail or tie, nothing is NaN', () => {
  expect(rankSumTest([Infinity, Infinity], [Infinity, Infinity, Infinity])).toBe(1);
  expect([medianOf([1, Infinity]), medianOf([Infinity, Infinity])]).toEqual([Infinity, Infinity]);
  // When maximising, a run with no best is shown as minus infinity.
  expect(medianOf([1, -Infinity])).toBe(-Infinity);
  expect(medianInterval(sorted([1, 2, 3, 4, 5]))).toBeUndefined();
});

test.each([1e-320, 1e-200, 1, 1e200, 5e307])('a mean and a deviation hold at a scale of %d', (unit) => {
  const { mean, sd } = describe([1, 2, 3].map((value) => value * unit));
  expect(mean / unit).toBeCloseTo(2, 12);
  expect(sd / unit).toBeCloseTo(1, 12);
});

test('the bootstrap tells tiny errors apart', () =>
  expect(bootstrapTest([1e-200, 2e-200, 3e-200, 4e-200], mean, 1e-190, 4)).toBeLessThan(0.01));
