import { expect, test } from 'vitest';
import { launch } from '../../src/pso/launch';
import { run } from '../../src/pso/run';
import { step } from '../../src/pso/step';
import { bestOf } from '../../src/pso/swarm';
import { readLink, readStrictLink } from '../../src/scenario/readLink';
import { SCHEDULE_STARTERS } from '../../src/scenario/scheduleStarters';
import { planOf } from '../helpers';

const near = (values) => values.map((value) => expect.closeTo(value, 12));

test('a homework problem comes out as it does on paper', () => {
  const swarm = launch(
    planOf(
      'formula=5+4x-x^2&direction=max&box=-3:6&strategy=constant&w=0.7&c1=1.5&c2=1.5' +
        '&positions=-2,0,3,5&velocities=1,0,-1,0&draws=0.5',
    ),
  );
  expect([[...swarm.costs], swarm.gbestParticle]).toEqual([[7, -5, -8, -0], 2]);
  step(swarm);
  // 0.7·v + 0.75·(3 − x)
  expect([...swarm.v]).toEqual(near([4.45, 2.25, -0.7, -1.5]));
  expect([...swarm.x]).toEqual(near([2.45, 2.25, 2.3, 3.5]));
  expect(bestOf(swarm)).toBeCloseTo(8.9375, 12);
});

test('draws go by iteration, particle and axis, r1 before r2, and repeat', () => {
  const draws = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7];
  const used = [0, 1].flatMap((t) =>
    [0, 1].flatMap((particle) => {
      const swarm = launch(planOf(`population=2&draws=${draws}`));
      if (t) step(swarm);
      const recorder = { particle, bestNeighbour: -1, axes: [] };
      step(swarm, recorder);
      return recorder.axes.flatMap(({ r1, r2 }) => [r1, r2]);
    }),
  );
  expect(used).toEqual([...draws, ...draws, 0.1, 0.2]);
});

test('giving the places that would have been drawn changes nothing', () => {
  const { x } = launch(planOf('population=3'));
  const given = planOf(`positions=${x[0]}:${x[1]},${x[2]}:${x[3]},${x[4]}:${x[5]}`);
  expect(run(given).x).toEqual(run(planOf('population=3')).x);
});

test.each([
  ['strategy=formula', 'strategy=linear'],
  ['strategy=formula&wFormula=0.5+rand/2&c1Formula=1.49618&c2Formula=1.49618', 'strategy=random'],
])('%s flies as %s does', (typed, builtIn) => expect(run(planOf(typed)).x).toEqual(run(planOf(builtIn)).x));

test.each([
  ['wFormula=1/t', /w\(t\) = “1\/t” is not a finite number at iteration 0\./],
  ['c1Formula=sqrt(40-t)', /c₁\(t\) .* at iteration 41\./],
  ['c2Formula@20=1/(t-10)/(t-30)', /c₂\(t\) .* at iteration 30\./],
  ['wFormula=ln(rand-0.00001)', /at iteration 0 for some values of rand/],
])('%s is refused with the iteration named', (key, cause) => {
  expect(() => readStrictLink(`strategy=formula&${key}`)).toThrow(cause);
  expect(readLink(`strategy=formula&${key}`).scenario).toEqual([
    { settings: { strategy: 'formula' }, changes: [] },
  ]);
});

test('a schedule is checked only for the moves that it makes', () => {
  for (const link of ['strategy=formula&wFormula=1/(T-t)', 'wFormula=1/t&strategy@1=formula'])
    expect(run(planOf(link))).toMatchObject({ t: 300, diverged: false });
});

test('a huge coefficient ends in divergence, not in NaN', () => {
  const swarm = run(planOf('strategy=formula&wFormula=1e308&c1Formula=-1e308&vmax=none'));
  expect([swarm.diverged, swarm.x.some(Number.isNaN)]).toEqual([true, false]);
});

test.each(SCHEDULE_STARTERS)('the starter “$label” solves Sphere', ({ formulas }) => {
  const typed = Object.entries(formulas).map((pair) => pair.join('='));
  expect(run(planOf(`fn=sphere&strategy=formula&${typed.join('&')}`)).reached).not.toBeNull();
});
