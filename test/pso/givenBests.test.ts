import { expect, test } from 'vitest';
import { launch } from '../../src/pso/launch';
import { run } from '../../src/pso/run';
import { step } from '../../src/pso/step';
import { bestOf, gbestOf } from '../../src/pso/swarm';
import { readLink } from '../../src/scenario/readLink';
import { planOf } from '../helpers';
import { EXAM_LINK } from '../teaching/exampleLink';

const near = (...values) => values.map((value) => expect.closeTo(value, 12));
/** With these, a particle at rest lands on the gbest that it follows. */
const TO_GBEST = 'strategy=constant&w=0&c1=0&c2=1&draws=1&v0=zero&vmax=none';

test.each([
  '',
  '&fn=sphere',
  '&fn=sphere&topology=ring',
  '&fn=sphere&update=async',
  '&fn=custom&formula=sqrt(-x^2-1)',
])('the first move uses the given bests, whatever their values %s', (more) => {
  const { x, v } = run(planOf(EXAM_LINK + more));
  expect([...v, ...x]).toEqual(near(-1.8, 2.7, 0.2, 1.7));
});

test('with no function the bests stay as given, and there is no value and no Vmax', () => {
  const swarm = run(planOf(`${EXAM_LINK}&iterations=9&velocities=500:1`));
  expect([[...swarm.pbest.subarray(0, 2)], gbestOf(swarm), bestOf(swarm)]).toEqual([[1, 0], [-1, 2], null]);
  expect(run(planOf(`${EXAM_LINK}&velocities=500:1`)).v[0]).toBeCloseTo(297.9, 10);
});

test('a poor gbest leads the first move, and then loses to a better pbest', () => {
  const swarm = launch(planOf(`formula=x^2&positions=1,3&gbest=4&${TO_GBEST}`));
  expect([gbestOf(swarm), bestOf(swarm)]).toEqual([[4], 16]);
  step(swarm);
  expect([[...swarm.x], gbestOf(swarm), bestOf(swarm)]).toEqual([[4, 4], [1], 1]);
});

test('a good gbest stays although it is no particle’s pbest', () => {
  const swarm = run(
    planOf(`formula=-x^2&direction=max&positions=2,4&gbest=1&${TO_GBEST}&draws=0.5&iterations=2`),
  );
  expect([[...swarm.x], gbestOf(swarm), bestOf(swarm)]).toEqual([[1.25, 1.75], [1], -1]);
});

test('given pbests choose the gbest, even where a start is better', () =>
  expect(gbestOf(launch(planOf('formula=x^2&positions=0,1&pbest=3,-2')))).toEqual([-2]));

test('w is taken from its list, and the last repeats', () => {
  const link = 'fn=none&positions=0&velocities=1&strategy=list&wList=0.5,0.25&c1=0&c2=0&iterations=3';
  expect(run(planOf(link)).v[0]).toBe(0.5 * 0.25 * 0.25);
});

test.each(['0.9,0.8', '[0.9, 0.8]', '0,9; 0,8', 'w = 0.9 0.8', '0.9\r\n0.8\r\n'])(
  '%j is a list of w',
  (typed) =>
    expect(planOf(`strategy=list&wList=${encodeURIComponent(typed)}`).phases[0].tuning.wList).toEqual([
      0.9, 0.8,
    ]),
);

test.each([
  ['positions=1:2,3:4&pbest=1:2', 'Starting pbest is given for 1 particle, but the population is 2.'],
  ['positions=1:2&gbest=1:2:3', 'Starting gbest is given in 3-D, but the swarm is in 2-D (dim).'],
  ['gbest=1:2,3:4', 'One place is needed here, and these are 2.'],
])('%s is refused by name', (link, cause) => expect(readLink(link).notices[0].cause).toContain(cause));
