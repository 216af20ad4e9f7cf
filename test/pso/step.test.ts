import { describe, expect, test, vi } from 'vitest';
import { launch } from '../../src/pso/launch';
import { conclude, step } from '../../src/pso/step';
import { neighboursOf } from '../../src/pso/topologies';
import { planOf } from '../helpers';

// So that steps can be worked out on paper: r1 is always ½, r2 always ¼, and any other draw ¾.
vi.mock('../../src/pso/streams', async (original) => ({
  ...(await original()),
  nextWord: (_, word) => (word === 0.5 ? 0.25 : 0.5),
  draw: () => 0.75,
}));

/** A Sphere swarm at iteration t whose particles have these x, v and p along the first axis, and 0 along the second. */
function swarmOf(link, particles, t = 0) {
  const swarm = launch(
    planOf(`fn=sphere&xmax=10&vmax=none&iterations=100&population=${particles.length}&${link}`),
  );
  for (const name of ['x', 'v', 'pbest'])
    swarm[name].set(particles.flatMap((particle) => [particle[name] ?? 0, 0]));
  swarm.pbestCosts.set(particles.map(({ pbest }) => pbest * pbest));
  Object.assign(swarm, { t, gbestParticle: swarm.pbestCosts.indexOf(Math.min(...swarm.pbestCosts)) });
  conclude(swarm, true);
  return swarm;
}

function stepped(...args) {
  const swarm = swarmOf(...args);
  step(swarm);
  return swarm;
}

describe('each strategy, at t = 25 of 100', () => {
  // x = 4, v = 1, p = 3, g = 2, so the new v = w·1 + c1·½·(−1) + c2·¼·(−2) = w − c1/2 − c2/2.
  test.each([
    ['strategy=original', 1 - 2],
    ['strategy=constant', 0.7298 - 1.49618],
    ['strategy=constant&w=0&c1=0&c2=-1', 0.5],
    ['strategy=linear', 0.775 - 2],
    ['strategy=constraint&f=0.5', 0.65 - 2],
    ['strategy=constraint', 0.4 - 2],
    ['strategy=constraint&floor=off', -1.6 - 2],
    ['strategy=exp1', 0.4 + 0.5 * 0.0820849986 - 2],
    ['strategy=exp2', 0.4 + 0.5 * 0.3678794412 - 2],
    ['strategy=random', 0.875 - 1.49618],
    ['strategy=constriction', 0.7298437881 * (1 - 2.05)],
    ['phi=4.5', 0.5 * (1 - 2.25)],
    ['phi=3&k=0.8', 0.8 * (1 - 1.5)],
    ['strategy=original&vmax=0.25', -0.25],
    ['strategy=original&vmax=0.05x', -0.5],
    ['strategy=original&strategy@25=linear', 0.775 - 2],
    ['strategy=original&strategy@26=linear', 1 - 2],
  ])('%s', (link, velocity) => {
    const { x, v } = stepped(
      link,
      [
        { x: 4, v: 1, pbest: 3 },
        { x: 2, pbest: 2 },
      ],
      25,
    );
    expect(v[0]).toBeCloseTo(velocity, 9);
    expect(x[0]).toBeCloseTo(4 + velocity, 9);
  });

  test('r1 and c1 go with the own best, r2 and c2 with the swarm’s', () => {
    // χ = ½, c1 = 1.8, c2 = 0.45: v = ½·1 + 1.8·½·(−1) + 0.45·¼·(−6)
    expect(
      stepped('phi=4.5&share=0.8', [
        { x: 4, v: 1, pbest: 3 },
        { x: -2, pbest: -2 },
      ]).v[0],
    ).toBeCloseTo(-1.075, 12);
  });
});

describe('each topology', () => {
  // With w = 0, c1 = 0 and c2 = 4, a particle lands exactly on its g.
  const JUMP = 'strategy=constant&w=0&c1=0&c2=4';
  const NINE = [9, 8, 7, 6, 1, 5, 4, 3, 2].map((x) => ({ x, pbest: x }));
  const landings = (link, particles = NINE) =>
    [...stepped(`${JUMP}&${link}`, particles).x].filter((_, at) => at % 2 === 0);

  test.each([
    ['global', [1, 1, 1, 1, 1, 1, 1, 1, 1]],
    ['ring', [2, 7, 6, 1, 1, 1, 3, 2, 2]],
    ['grid', [4, 1, 2, 1, 1, 1, 2, 1, 2]],
  ])('%s', (topology, expected) => expect(landings(`topology=${topology}`)).toEqual(expected));

  test('wheel: the hub hears all, the others only the hub', () => {
    expect(
      landings(
        'topology=wheel',
        [5, 9, 1, 3].map((x) => ({ x, pbest: x })),
      ),
    ).toEqual([1, 5, 1, 3]);
  });

  test('a ring of one or two has no strangers in it', () => {
    expect(neighboursOf(swarmOf('topology=ring', NINE.slice(0, 1)).network, 0)).toEqual([]);
    expect(neighboursOf(swarmOf('topology=ring', NINE.slice(0, 2)).network, 0)).toEqual([1]);
  });
});

test('async shares a new best within the iteration, and sync does not', () => {
  // The first coasts from 2 to 1. The second then goes ¼ of the way from 6 to g.
  const second = (update) =>
    stepped(`strategy=original&c1=0&c2=1&update=${update}`, [
      { x: 2, v: -1, pbest: 2 },
      { x: 6, pbest: 6 },
    ]).x[2];
  expect([second('sync'), second('async')]).toEqual([5, 4.75]);
});

describe('each boundary rule, in a box of ±10', () => {
  const COAST = 'strategy=original&c1=0&c2=0';
  test.each([
    ['free', 5, 13, 5],
    ['clamp', 5, 10, 5],
    ['absorb', 5, 10, 0],
    ['absorb', -20, -10, 0],
    ['reflect', 5, 7, -5],
    ['reflect', 25, -7, 25],
    ['reflect', -21, -7, 21],
    ['wrap', 5, -7, 5],
    ['wrap', -41, 7, -41],
    ['random', 5, 5, 5],
    ['unscored', 5, 13, 5],
    ['absorb', 2, 10, 2],
  ])('%s from 8 at speed %d', (boundary, speed, x, v) => {
    const swarm = stepped(`${COAST}&boundary=${boundary}`, [{ x: 8, v: speed, pbest: 8 }]);
    expect([swarm.x[0], swarm.v[0]]).toEqual([x, v]);
  });

  test('only “unscored” ignores a better place outside', () => {
    const after = (boundary) => stepped(`${COAST}&boundary=${boundary}`, [{ x: 8, v: 5, pbest: 20 }]);
    expect([after('free').pbest[0], after('free').evaluations]).toEqual([13, 2]);
    expect([after('unscored').pbest[0], after('unscored').evaluations]).toEqual([20, 1]);
  });

  test('an equal value does not replace a best', () =>
    expect(stepped(COAST, [{ x: 3, v: -6, pbest: 3 }]).pbest[0]).toBe(3));
});
