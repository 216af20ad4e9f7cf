import { expect, test } from 'vitest';
import { sweepCodec, sweepValues, sweptSettings } from '../../src/scenario/sweep';
import { planOf } from '../helpers';

const problemOf = (link) => planOf(link).problem;
const valueAt = ({ evaluate }, point) => evaluate(Float64Array.from([7, ...point]), 1, point.length);

test('the landscape is f(c + R·(x − c − shift·Xmax)), turned pair by pair', () => {
  // c = (2, 0, 0) and Xmax = (2, 1, 1), so the point is (2, 3, 4) from the shifted centre: then (3, −2, 4) and (3, 4, 2).
  const problem = problemOf('formula=100x+10y+z&dim=3&box=0:4,-1:1&shift=0.5,-1&rotate=90');
  expect(valueAt(problem, [5, 2, 3])).toBeCloseTo(542, 10);
});

test.each([
  'fn=rosenbrock&dim=5',
  'fn=ellipsoid&dim=1',
  'formula=(x + 2y - 7)^2 + (2x + y - 5)^2&box=0:9,-4:5',
])('the optimum of %s moves with the landscape', (link) => {
  const problem = problemOf(`${link}&shift=0.3,-2&rotate=-37`);
  expect(problem.optimum.points).not.toEqual(problemOf(link).optimum.points);
  expect(valueAt(problem, problem.optimum.points[0])).toBeCloseTo(problem.optimum.value, 20);
});

test('with no shift or turn the function is the same one', () =>
  expect(problemOf('shift=0,0,5&rotate=0°').evaluate).toBe(problemOf('').evaluate));

test('an optimum that holds only inside its own box is dropped when other ground can be scored', () => {
  const schwefel = 'formula=418.9829 n - sum(xi sin(sqrt(abs(xi))))&xmax=500&boundary=absorb';
  expect(problemOf(`${schwefel}&positions=1:1`).optimum).toBeDefined();
  for (const change of ['shift=0.5', 'rotate=45', 'positions=1:700'])
    expect(problemOf(`${schwefel}&${change}`).optimum).toBeUndefined();
});

test('shift is swept along every axis at once', () => {
  const sweep = sweepCodec.read('shift:-1:1:3');
  expect(sweepValues(sweep).map((value) => sweptSettings(sweep, value).shift)).toEqual([[-1], [0], [1]]);
});
