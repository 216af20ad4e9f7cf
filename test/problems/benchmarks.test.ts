import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BENCHMARKS } from '../../src/problems/benchmarks';
import { cosTurns } from '../../src/problems/exactMath';
import { READY_FORMULAS } from '../../src/problems/readyFormulas';
import { switchToReady } from '../../src/scenario/presets';
import { patched } from '../../src/scenario/scenario';
import { toPlan } from '../../src/scenario/toPlan';
import { planOf } from '../helpers';

const at = (f, point) => f(Float64Array.from([7, ...point, 7]), 1, point.length);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const { cos, sin, sqrt, exp, PI, E } = Math;

const TEXTBOOK = {
  sphere: (x) => sum(x.map((a) => a ** 2)),
  rosenbrock: (x) => sum(x.slice(1).map((next, i) => 100 * (next - x[i] ** 2) ** 2 + (x[i] - 1) ** 2)),
  rastrigin: (x) => sum(x.map((a) => a ** 2 - 10 * cos(2 * PI * a) + 10)),
  griewank: (x) =>
    sum(x.map((a) => a ** 2)) / 4000 - x.reduce((product, a, i) => product * cos(a / sqrt(i + 1)), 1) + 1,
  ackley: (x) =>
    -20 * exp(-0.2 * sqrt(sum(x.map((a) => a ** 2)) / x.length)) -
    exp(sum(x.map((a) => cos(2 * PI * a))) / x.length) +
    20 +
    E,
  'dejong-f4': (x) => sum(x.map((a, i) => (i + 1) * a ** 4)),
  ellipsoid: (x) => sum(x.map((a, i) => 10 ** ((6 * i) / (x.length - 1)) * a ** 2)),
  'dejong-f2': ([x, y]) => 100 * (y - x ** 2) ** 2 + (x - 1) ** 2,
  'dejong-f5': ([x, y]) =>
    1 /
    (0.002 +
      sum(
        [...Array(25).keys()].map(
          (j) => 1 / (j + 1 + (x + 32 - 16 * (j % 5)) ** 6 + (y + 32 - 16 * Math.floor(j / 5)) ** 6),
        ),
      )),
  'schaffer-f6': ([x, y]) => 0.5 + (sin(sqrt(x * x + y * y)) ** 2 - 0.5) / (1 + 0.001 * (x * x + y * y)) ** 2,
};

test.each([
  ['sphere', [1, -2, 3], 14],
  ['rosenbrock', [2, 1, 0], 1001],
  ['rastrigin', [0.5, 1], 21.25],
  ['griewank', [PI, 0], 2 + PI ** 2 / 4000],
  ['ackley', [1, 1], 20 - 20 * exp(-0.2)],
  ['dejong-f4', [1, 2, -1], 36],
  ['ellipsoid', [3, 2, 1], 1_004_009],
  ['ellipsoid', [3], 9],
  ['dejong-f2', [0, 1], 101],
  ['schaffer-f6', [0, PI / 2], 0.5 + 0.5 / (1 + PI ** 2 / 4000) ** 2],
])('%s at %j', (name, point, value) => expect(at(BENCHMARKS[name].evaluate, point)).toBeCloseTo(value, 11));

test('the second foxhole lies along x', () =>
  expect(at(BENCHMARKS['dejong-f5'].evaluate, [-16, -32])).toBeCloseTo(1 / 0.502, 4));

test.each(Object.entries(BENCHMARKS))(
  '%s follows its formula inside and outside the box, and is least at its optimum',
  (name, { evaluate, xmax, planar, minimum }) => {
    const coordinate = fc.integer({ min: -3e6, max: 3e6 }).map((millionths) => (millionths * xmax) / 1e6);
    const property = fc.property(
      fc.array(coordinate, { minLength: 2, maxLength: planar ? 2 : 30 }),
      (point) => {
        const expected = TEXTBOOK[name](point);
        expect(Math.abs(at(evaluate, point) - expected)).toBeLessThan(1e-11 * (1 + expected));
        expect(at(evaluate, point)).toBeGreaterThanOrEqual(minimum);
      },
    );
    fc.assert(property, { seed: 1 });
    expect(at(evaluate, planOf(`fn=${name}`).problem.optimum.points[0])).toBeCloseTo(minimum, 13);
  },
);

test('the polynomial cosine is accurate', () => {
  for (let turns = -2; turns < 2; turns += 0.00137)
    expect(Math.abs(cosTurns(turns) - cos(2 * PI * turns))).toBeLessThan(5e-15);
});

const PUBLISHED = {
  Himmelblau: 0,
  Schwefel: 0,
  Easom: -1,
  Beale: 0,
  Eggholder: -959.6407,
  Booth: 0,
  'Six-hump camel': -1.0316,
  'Peaks (maximise)': 8.1062,
};

test.each(READY_FORMULAS)('$label has its published optimum, and nothing in the box beats it', (ready) => {
  const { evaluate, optimum, sign, box } = toPlan({
    settings: patched({}, switchToReady({}, ready)),
    changes: [],
  }).problem;
  for (const point of optimum.points) expect(at(evaluate, point)).toBeCloseTo(PUBLISHED[ready.label], 3);
  const grid = (axis) =>
    Array.from({ length: 121 }, (_, step) => box.low[axis] + (step / 120) * (box.high[axis] - box.low[axis]));
  expect(
    Math.min(...grid(0).flatMap((x) => grid(1).map((y) => sign * (at(evaluate, [x, y]) - optimum.value)))),
  ).toBeGreaterThan(-1e-9);
});
