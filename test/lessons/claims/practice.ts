import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { successesIn } from '../../../src/study/measures';
import { PAPERS, Rerun } from '../../../src/study/papers/rerun';
import { medianOf } from '../../../src/study/statistics';
import {
  ALWAYS,
  at,
  claim,
  contestOf,
  flightOf,
  flightsOf,
  last,
  middleError,
  MOSTLY,
  NEARLY_ALWAYS,
  outcome,
  SEEDS,
  stepOf,
  study,
  time,
  total,
  trialsOf,
  winnerOf,
} from './helpers';

const fitsWell = (flight) => last(flight, 'best') < 0.1;
claim('real 1', 'thirty particles find the fit', NEARLY_ALWAYS, fitsWell);
const few = stepOf('real 2');
test('real 2: the seed on show ends on a wrong fit, as about a third do', () => {
  const wrong = flightsOf(few.scenario).map(([a]) => !fitsWell(a));
  expect(wrong[0]).toBe(true);
  expect(total(wrong) / SEEDS).toSatisfy((share) => share > 0.2 && share < 0.47);
});
claim(
  'real 3',
  'the plan improves by over a fifth',
  NEARLY_ALWAYS,
  (a) => a.plan.problem.dim === 10 && last(a, 'best') < 0.8 * a.series.best[0],
);
study('real 4', 'all beat chance, and some end on a poorer plan', ([pso, chance]) => {
  const [ours, theirs] = [pso, chance].map((trials) => trials.map(({ error }) => error));
  expect(Math.max(...ours)).toBeLessThan(Math.min(...theirs));
  expect(ours.filter((error) => error > 1.02 * Math.min(...ours)).length).toBeGreaterThan(4);
});

outcome('trust 1', 'B wins here, as on most seeds', MOSTLY, (a, b) => time(b) < time(a));
const rare = stepOf('trust 2');
test('trust 2: on the seed that the notes say was picked, A wins', () =>
  expect(time(flightOf(rare.scenario[0]))).toBeLessThan(time(flightOf(rare.scenario[1]))));
study('trust 3', 'the clouds overlap, yet the wins tell them apart', ([a, b]) => {
  expect(winnerOf(a, b, 'reached')).toBe('B');
  expect(contestOf(a, b, 'reached').losses).toBeGreaterThan(20);
  expect(successesIn(a)).toBeLessThan(100);
});

function paperTimes(name, group, label) {
  const { paper, variant } = stepOf(name).view;
  const rerun = new Rerun(PAPERS[paper], { variant: variant === 'on' });
  return () => medianOf(trialsOf(rerun.experiment.cells[rerun.cellOf(group, label)].spec, 7).map(time));
}
test.each([
  ['Sphere as written', paperTimes('trust 4', 'Sphere', 'Falling w'), 5000, 6000],
  ['Sphere under constriction', paperTimes('trust 4', 'Sphere', 'χ, Vmax = Xmax'), 300, 1000],
  [
    'Sphere with a faster fall, near the printed 1,538',
    paperTimes('trust 5', 'Sphere', 'Falling w'),
    1450,
    1650,
  ],
  [
    'Rosenbrock with it, far from the printed 3,517',
    paperTimes('trust 5', 'Rosenbrock', 'Falling w'),
    0,
    2500,
  ],
  ['Griewank with it, far from the printed 2,758', paperTimes('trust 5', 'Griewank', 'Falling w'), 0, 2000],
])('trust 4 and 5: %s', (_, measure, low, high) =>
  expect(measure()).toSatisfy((value) => value > low && value < high),
);

outcome('bug 1', 'both converge to the minimum', ALWAYS, (a, b) => a.reached !== null && b.reached !== null);
claim('bug 2', 'B differs from A only in c₁ = 0', ALWAYS, (a, b) =>
  isDeepStrictEqual({ ...at(a, 0), c1: 0 }, at(b, 0)),
);
study('bug 3', 'on 2-D Sphere neither is ahead', ([a, b]) => expect(winnerOf(a, b, 'best')).toBe('neither'));
study('bug 4', 'on 10-D Rastrigin the error about triples', ([a, b]) => {
  expect(winnerOf(a, b, 'best')).toBe('A');
  expect(middleError(b) / middleError(a)).toSatisfy((ratio) => ratio > 2.5 && ratio < 3.6);
});
