import { describe, expect, test } from 'vitest';
import { takeFrame } from '../../src/flight/frame';
import { PICTURED } from '../../src/problems/catalogue';
import { launch } from '../../src/pso/launch';
import { run } from '../../src/pso/run';
import { bestOf } from '../../src/pso/swarm';
import { planOf } from '../helpers';

const valueAt = ({ evaluate }, point) => evaluate(Float64Array.from([7, ...point]), 1, point.length);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const missesOf = ({ picture }, point) =>
  picture
    .figureOf(point)
    .ties.map(([x, y], at) => Math.hypot(x - picture.data[at][0], y - picture.data[at][1]));

test.each(Object.keys(PICTURED))(
  '%s says that its data are synthetic, and its frames hold every axis',
  (fn) => {
    const plan = planOf(`fn=${fn}`);
    expect(plan.problem.picture.dataLabel).toContain('synthetic');
    expect(takeFrame(launch(plan), [0, 1]).everyAxis).toHaveLength(30 * plan.problem.dim);
  },
);

describe('the curve fit', () => {
  const { problem } = planOf('fn=curve-fit');

  test('is the root mean square miss of a damped sine, which is what the picture draws', () => {
    const misses = problem.picture.data.map(
      ([t, y]) => Math.exp(-0.4 * t) * Math.sin(2 * Math.PI * 1.3 * t) - y,
    );
    expect(valueAt(problem, [1.3, 0.4])).toBeCloseTo(Math.sqrt(mean(misses.map((miss) => miss ** 2))), 12);
    expect(missesOf(problem, [1.3, 0.4])).toEqual(misses.map((miss) => expect.closeTo(Math.abs(miss), 12)));
  });

  test('has its least value where it says', () => {
    const { value, points } = problem.optimum;
    expect(valueAt(problem, points[0])).toBeCloseTo(value, 13);
    for (let frequency = 0; frequency <= 5; frequency += 0.02)
      for (let damping = 0; damping <= 1.5; damping += 0.1)
        if (valueAt(problem, [frequency, damping]) < value) expect.fail(`${frequency}, ${damping}`);
    expect(bestOf(run(planOf('fn=curve-fit')))).toBeCloseTo(value, 12);
  });

  test('has a local minimum that is a plainly wrong fit', () => {
    const stuck = run(planOf('fn=curve-fit&method=gradient&positions=3.2:0.7&iterations=2000'));
    expect(Math.abs(stuck.pbest[0] - 3.2)).toBeLessThan(0.2);
    expect(bestOf(stuck)).toBeGreaterThan(4 * problem.optimum.value);
  });
});

describe('the masts', () => {
  test('are scored by the mean distance from a town to the nearest, which is what the picture draws', () => {
    const { problem } = planOf('fn=masts&dim=6');
    const plan = [-5, 5, 4, 4, 0, -6];
    const distances = problem.picture.data.map(([x, y]) =>
      Math.min(...[0, 2, 4].map((at) => Math.hypot(plan[at] - x, plan[at + 1] - y))),
    );
    expect(valueAt(problem, plan)).toBeCloseTo(mean(distances), 12);
    expect(missesOf(problem, plan)).toEqual(distances.map((distance) => expect.closeTo(distance, 12)));
  });

  test('are five unless the link says otherwise', () => expect(planOf('fn=masts').problem.dim).toBe(10));

  test.each([2, 7, 32])('cannot be placed in %d dimensions', (dim) =>
    expect(() => planOf(`fn=masts&dim=${dim}`)).toThrow(/2 to 15 masts/),
  );
});
