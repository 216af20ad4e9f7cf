import { expect, test } from 'vitest';
import { flyAlone } from '../../src/flight/loneParticle';
import { launch } from '../../src/pso/launch';
import { outcomeOf, run } from '../../src/pso/run';
import { stabilityOf, varianceLimit } from '../../src/pso/stability';
import { step } from '../../src/pso/step';
import { bestOf } from '../../src/pso/swarm';
import { neighboursOf } from '../../src/pso/topologies';
import { planOf } from '../helpers';

const outcome = (link) => outcomeOf(run(planOf(link)));

test('a random neighbourhood is three others, followed, and redrawn only after an iteration with no gain', () => {
  const swarm = launch(planOf('topology=random&dim=5'));
  const seen = new Set();
  for (let t = 0; t < 100; t++) {
    const [{ network }, best, heard] = [swarm, bestOf(swarm), neighboursOf(swarm.network, 3)];
    const bestNeighbour = [3, ...heard].reduce((a, b) => (swarm.pbestCosts[b] < swarm.pbestCosts[a] ? b : a));
    const recorder = { particle: 3, axes: [] };
    step(swarm, recorder);
    expect([heard.length, recorder.bestNeighbour]).toEqual([3, bestNeighbour]);
    expect(swarm.network === network).toBe(bestOf(swarm) < best);
    seen.add(swarm.network === network);
  }
  expect(seen.size).toBe(2);
});

test.each([
  ['v0=range&vmax=100000', 5.12],
  ['v0=range&vmax=2', 2],
  ['v0=vmax&vmax=100', 100],
  ['v0=zero', 0],
])('%s starts at speeds up to %d', (link, limit) => {
  const { v } = launch(planOf(`${link}&population=2000`));
  expect(Math.max(...v)).toBeCloseTo(limit, limit > 10 ? 0 : 1);
  expect(-Math.min(...v)).toBeCloseTo(limit, limit > 10 ? 0 : 1);
});

test.each(['dim=7', 'box=-3:9,100:102&start=1:2,101:102', 'box=1e9:2e9'])(
  'reach is the farthest coordinate so far, with %s',
  (link) => {
    const swarm = launch(planOf(`${link}&vmax=none`));
    const { low, high } = swarm.plan.problem.box;
    let reach = 0;
    for (let t = 0; t < 100; t++, step(swarm)) {
      const far = (x, at) =>
        Math.abs(2 * x - low[at % low.length] - high[at % low.length]) /
        (high[at % low.length] - low[at % low.length]);
      reach = Math.max(reach, ...swarm.x.map(far));
      expect(swarm.reach / reach).toBeCloseTo(1, 12);
    }
  },
);

test('a run stops at the first iteration under its goal', () => {
  const { reached, best } = outcome('fn=sphere&stop=goal');
  expect(best).toBeLessThan(1e-6);
  expect(outcome(`fn=sphere&iterations=${reached - 1}`).reached).toBeNull();
  expect(outcome('fn=sphere').reached).toBe(reached);
});

test.each(['free', 'clamp', 'reflect', 'wrap'])(
  'an exploding swarm ends as diverged, with no NaN (%s)',
  (boundary) => {
    const swarm = run(planOf(`strategy=constant&w=2&vmax=none&iterations=5000&boundary=${boundary}`));
    expect(swarm.diverged).toBe(true);
    expect(swarm.t).toBeLessThan(5000);
    expect([...swarm.x, ...swarm.v, swarm.reach, bestOf(swarm)].every(Number.isFinite)).toBe(true);
  },
);

test('undefined and infinite values never become a best', () => {
  expect(outcome('formula=sqrt(-1-x^2)')).toMatchObject({ best: null, reached: null, diverged: false });
  expect(outcome('formula=ln(0*x)').best).toBeNull();
  const swarm = run(planOf('formula=sqrt(x)%2By^2'));
  expect(swarm.pbest[2 * swarm.gbestParticle]).toBeGreaterThanOrEqual(0);
  expect(bestOf(swarm)).toBeLessThan(0.01);
});

test('with no best there is no pull', () => {
  const swarm = launch(planOf('formula=sqrt(-1-x^2)&strategy=constant&w=0.5'));
  const halved = swarm.v.map((v) => v / 2);
  step(swarm);
  expect(swarm.v).toEqual(halved);
});

test('maximising finds the top', () =>
  expect(outcome('formula=3-(x-1)^2-y^2&direction=max').best).toBeCloseTo(3, 9));

test('the stability regions are Poli’s', () => {
  for (const w of [-0.5, 0, 0.7]) expect(varianceLimit(w)).toBeCloseTo((24 * (1 - w * w)) / (7 - 5 * w), 12);
  expect([-0.1, 0.33, 0.34, 0.49, 0.51, 1].map((w) => stabilityOf({ w, c1: 2, c2: 2 }))).toEqual([
    'diverges',
    'oscillates',
    'converges',
    'converges',
    'oscillates',
    'diverges',
  ]);
  expect(stabilityOf({ w: 0.4, c1: 4, c2: 0 })).toBe('oscillates');
});

test('a lone particle dies down inside the region and explodes outside', () => {
  const ends = (w) => flyAlone({ w, c1: 1.2, c2: 1.2 }, '1', 400, 20).map((path) => Math.abs(path.at(-1)));
  expect(Math.max(...ends(0.5))).toBeLessThan(1e-9);
  expect(Math.min(...ends(1.1))).toBeGreaterThan(1e3);
});
