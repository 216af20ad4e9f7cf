import { expect, test } from 'vitest';
import { isOutside } from '../../src/pso/boundaries';
import { launch } from '../../src/pso/launch';
import { METHODS } from '../../src/pso/methods';
import { run } from '../../src/pso/run';
import { step } from '../../src/pso/step';
import { gbestCostOf, copySwarm } from '../../src/pso/swarm';
import { isUsed, KEYS } from '../../src/scenario/parameters';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { smallPrint } from '../../src/scenario/smallPrint';
import { titlesOf } from '../../src/scenario/titles';
import { planOf, specOf } from '../helpers';

const ALL = Object.keys(METHODS);
const RIVALS = ALL.slice(1);

test.each(ALL)('%s starts where PSO does, and spends what its row says', (method) => {
  const swarm = launch(planOf(`method=${method}&dim=3&population=7`));
  expect(swarm.x).toEqual(launch(planOf('dim=3&population=7')).x);
  for (let t = 0; t < 5; t++) step(swarm);
  expect(swarm.evaluations).toBe(7 + 5 * METHODS[method].evaluations(7, 3));
});

test.each(RIVALS)('%s replays from a copy, with other flights in between', (method) => {
  const swarm = launch(planOf(`method=${method}`));
  for (let t = 0; t < 10; t++) step(swarm);
  const copy = copySwarm(swarm);
  for (let t = 0; t < 10; t++) step(swarm);
  run(planOf(`method=${method}&dim=9&iterations=2`));
  for (let t = 0; t < 10; t++) step(copy);
  expect(copy).toEqual(swarm);
});

test.each(RIVALS)('%s keeps its books, and obeys every wall', (method) => {
  for (const boundary of ['clamp', 'absorb', 'reflect', 'wrap', 'random', 'unscored']) {
    const swarm = launch(
      planOf(`method=${method}&formula=x+y&direction=max&population=6&boundary=${boundary}`),
    );
    for (let t = 0; t < 40; t++) {
      const before = swarm.x.slice();
      step(swarm);
      expect(swarm.v).toEqual(swarm.x.map((x, at) => x - before[at]));
      swarm.costs.forEach((cost, i) => {
        if (isOutside(swarm, i)) expect([boundary, cost]).toEqual(['unscored', Infinity]);
        else expect(cost).toBe(-(swarm.x[2 * i] + swarm.x[2 * i + 1]));
      });
      expect(gbestCostOf(swarm)).toBe(Math.min(...swarm.pbestCosts));
    }
    expect(gbestCostOf(swarm)).toBeLessThan(-7);
  }
});

test.each(RIVALS)('%s survives flat and undefined ground', (method) => {
  for (const formula of ['0*x', 'sqrt(x)+y', 'sqrt(-1-x^2)', '1e300*x'])
    expect(run(planOf(`method=${method}&formula=${formula}&iterations=30`)).x.some(Number.isNaN)).toBe(false);
});

test('gradient descent lengthens a step that helps, and halves one that does not', () => {
  const swarm = launch(planOf('method=gradient&fn=sphere&positions=2.5'));
  const path = Array.from({ length: 5 }, () => (step(swarm), swarm.x[0]));
  expect(path).toEqual([1.5, 0.3, 0.3, 0.3, -0.06].map((x) => expect.closeTo(x, 12)));
});

test('the genetic algorithm’s best member stays', () => {
  const swarm = launch(planOf('method=ga'));
  for (let t = 0; t < 50; t++) {
    step(swarm);
    expect(Math.min(...swarm.costs)).toBe(gbestCostOf(swarm));
  }
});

const OTHER_VALUES = {
  strategy: 'linear',
  w: 0.1,
  phi: 4.3,
  wFormula: 0.1,
  scale: 0.2,
  crossover: 0.2,
  mutation: 0.5,
  vmax: 0.01,
  v0: 'zero',
  update: 'async',
  topology: 'ring',
  shift: 0.3,
  rotate: 20,
  seed: 2,
  start: '0:1',
  velocities: '1:1,1:1,1:1,1:1,1:1',
  positions: '1:1,2:1,3:1,4:1,1:2',
  draws: 0.5,
};

test.each(ALL)('a key changes a flight of %s exactly when it is said to be used', (method) => {
  const base = `method=${method}&population=5&iterations=8`;
  const flight = (link) => [run(planOf(link)).pbest, run(planOf(link)).x].join();
  for (const key of KEYS.filter((each) => each in OTHER_VALUES))
    expect([key, flight(`${base}&${key}=${OTHER_VALUES[key]}`) !== flight(base)]).toEqual([
      key,
      isUsed(key, valuesOf(specOf(base).settings)),
    ]);
});

test.each([
  ['b.method=de', ['PSO', 'Differential evolution']],
  ['a.vmax=5&b.method=ga', ['PSO', 'Genetic algorithm']],
  ['method=random', ['Random search · 2-D Rastrigin']],
  ['method=de&a.scale=0.3&b.scale=1', ['0.3', '1'].map((F) => `Differential evolution · Scale F = ${F}`)],
  ['b.rotate=45', ['Rotation = 0°', 'Rotation = 45°']],
])('the titles of %s', (link, titles) => expect(titlesOf(readStrictLink(link).scenario)).toEqual(titles));

test('small print gives a rival’s own settings, and none of PSO’s', () =>
  expect(smallPrint([specOf('method=de&vmax=3')])).toBe(
    '2-D Rastrigin · Differential evolution · Scale F = 0.6 · Crossover CR = 0.9 · Population = 30 · Iterations = 300 · Seed = 1',
  ));
