import { median } from 'd3-array';
import { expect, test } from 'vitest';
import { liesOutside, undefinedShare } from '../../src/flight/cautions';
import { closeUpStrength, focusAt } from '../../src/flight/focus';
import { replayFrames } from '../../src/flight/jobs';
import { verdictOf } from '../../src/flight/status';
import { OPENING } from '../../src/scenario/presets';
import { readStrictLink } from '../../src/scenario/readLink';
import { flightOf, lastReport, planOf, specOf, trialsOf } from '../helpers';

const framesOf = (spec, from, to) =>
  lastReport(replayFrames({ slot: 0, spec, axes: [0, 1], from, to, particle: null, everyAxis: false }));

test.each([
  ['fn=rastrigin', 3, 'exploring'],
  ['fn=sphere', 30, 'converging'],
  ['fn=sphere', 200, 'at the optimum'],
  ['fn=rastrigin&vmax=100000&population=4&seed=10359', 300, 'converged to a local minimum'],
  ['formula=(x-1)^2%2By^4%2B3', 300, 'converged'],
  ['formula=x%2By&boundary=absorb', 300, 'converged on a wall'],
  ['strategy=constant&w=1.2&vmax=none', 60, 'diverging'],
  ['fn=rastrigin&strategy=constant&w=1.2&vmax=100000', 300, 'diverged as far as Vmax allows'],
  ['strategy=constant&w=1.2&vmax=none&population=1&v0=range', 100, 'diverging'],
  ['strategy=constant&w=1.2&vmax=1x', 100, 'oscillating; in theory diverges'],
  ['strategy=constant&w=0.806&c1=2.792&c2=2.792&vmax=none', 100, 'diverging; in theory oscillates'],
  ['strategy=constant&w=0.806&c1=2.792&c2=2.792&vmax=1x', 100, 'oscillating'],
  ['formula=sum(x)&vmax=none', 100, 'diverging; in theory converges'],
  ['fn=rosenbrock&dim=10&population=3&strategy=constant&w=0.1&c1=0.3&c2=0.3', 300, 'converged prematurely'],
  ['formula=sqrt(-1-x^2)', 5, 'nothing found yet'],
])('%s at iteration %i is “%s”', (link, t, verdict) => {
  const spec = specOf(link);
  expect(verdictOf(flightOf(spec), framesOf(spec, t, t)[0])).toBe(verdict);
});

test('the close-up opens on a tight swarm, holds its best and most of it, and closes when it has stopped', () => {
  const spec = specOf('fn=rastrigin&iterations=400');
  const flight = flightOf(spec);
  expect([0, 5, 100, 400].map((t) => closeUpStrength(flight, t))).toEqual([0, 0, 1, 0]);
  const shown = framesOf(spec, 0, 400).filter(({ t }) => closeUpStrength(flight, t) === 1);
  expect(shown.length).toBeGreaterThan(100);
  const shares = shown.map(({ t, x }) => {
    const { across, up, radius } = focusAt(flight, t);
    const holds = (a, b) => Math.max(Math.abs(a - across), Math.abs(b - up)) <= radius;
    expect(holds(flight.series.across[t], flight.series.up[t])).toBe(true);
    return [...Array(30).keys()].filter((i) => holds(x[2 * i], x[2 * i + 1])).length / 30;
  });
  expect(median(shares)).toBeGreaterThan(0.7);
});

test('the close-up zooms without a jump between iterations', () => {
  const flight = flightOf(specOf('fn=sphere'));
  for (let t = 1; t < 300; t++)
    expect(focusAt(flight, t - 1e-9).radius / focusAt(flight, t).radius).toBeCloseTo(1, 6);
});

test('a best outside the box, and an undefined part of it, are noticed', () => {
  const { plan, latest } = flightOf(specOf('formula=sum(x)&box=0:10'));
  expect([liesOutside(plan.problem, latest.bestPosition), liesOutside(plan.problem, [0, 10])]).toEqual([
    true,
    false,
  ]);
  expect(undefinedShare(planOf('formula=sqrt(x)%2By').problem)).toBeCloseTo(0.5, 1);
  expect(undefinedShare(planOf('fn=sphere').problem)).toBe(0);
});

test('the opening seed is typical of both swarms, in reach and in speed', () => {
  for (const spec of readStrictLink(OPENING).scenario) {
    const [own, ...others] = trialsOf(spec, 101);
    for (const measure of ['reach', 'reached']) {
      const below = others.filter((other) => (other[measure] ?? Infinity) < own[measure]).length;
      expect(below, measure).toSatisfy((rank) => rank >= 25 && rank <= 75);
    }
  }
});
