import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { flyAlone } from '../../../src/flight/loneParticle';
import { stabilityOf } from '../../../src/pso/stability';
import { valuesOf, withSettings } from '../../../src/scenario/scenario';
import { medianOf } from '../../../src/study/statistics';
import {
  ALWAYS,
  at,
  claim,
  contestOf,
  flightOf,
  last,
  NEARLY_ALWAYS,
  outcome,
  stepOf,
  study,
  time,
  total,
  trialsOf,
  typically,
  winnerOf,
} from './helpers';

claim('explosion 1', 'the box is small after a dozen moves', ALWAYS, (a) => last(a, 'reach') > 5);
claim(
  ['explosion 1', { iterations: 150 }],
  'over a million times out',
  ALWAYS,
  (a) => last(a, 'reach') > 1e6,
);
claim(
  'explosion 2',
  'a lone particle swings wider',
  NEARLY_ALWAYS,
  (a) =>
    stabilityOf(at(a, 0)) === 'diverges' &&
    Math.max(...flyAlone(at(a, 0), a.plan.seed, 50, 2)[0].map(Math.abs)) > 3,
);
claim(
  'explosion 3',
  'it stays near, with over a fifth of its moves cut',
  ALWAYS,
  (a) => last(a, 'reach') < 10 && total(a.series.cut.slice(-20)) / 20 > 0.2,
);
typically('explosion 4', 'an error over a hundred times smaller', [100, 5000], (a, b) => a.error / b.error);
claim(
  'explosion 5',
  'with only w lowered, into the green, it reaches the goal',
  NEARLY_ALWAYS,
  (a, b) =>
    b.reached !== null &&
    a.reached === null &&
    stabilityOf(at(b, 0)) === 'converges' &&
    isDeepStrictEqual({ ...at(a, 0), w: 0.4 }, at(b, 0)),
);

const limited = stepOf('solar-system intro 3');
test('solar-system intro 3: the move on show is cut to under half its length', () => {
  const upward = (patch) =>
    flightOf(withSettings(limited.scenario[0], { iterations: 1, ...patch })).latest.v[1];
  expect(limited.view).toMatchObject({ t: 0, particle: 1 });
  expect(upward({})).toBe(1);
  expect(upward({ vmax: stepOf('solar-system 1').scenario[0].settings.vmax })).toBeGreaterThan(2);
});
test.each([
  ['solar-system 1', 3, 1.4],
  ['solar-system 2', 13, 2.1],
])('%s shows the first seed within a twentieth of both median reaches, %d and %d', (name, ...stated) => {
  const { scenario } = stepOf(name);
  const runs = scenario.map((spec) => trialsOf(withSettings(spec, { seed: '1' }), 100));
  const medians = runs.map((trials) => medianOf(trials.map(({ reach }) => reach)));
  const isNear = (reach, swarm) => Math.abs(reach / medians[swarm] - 1) < 0.05;
  expect(stated.every(isNear)).toBe(true);
  const first = runs[0].find((_, run) => runs.every((trials, swarm) => isNear(trials[run].reach, swarm)));
  expect(first.seed).toBe(valuesOf(scenario[0].settings).seed);
});
const timesAsFar = (a, b) => a.reach / b.reach;
typically('solar-system 1', 'A goes about twice as far', [1.7, 2.5], timesAsFar);
claim('solar-system 1', 'both are stable', ALWAYS, (...both) =>
  both.every((flight) => stabilityOf(at(flight, 0)) === 'converges'),
);
typically('solar-system 2', 'A goes about six times as far', [5.5, 6.9], timesAsFar);
outcome(
  ['solar-system 3', { iterations: 60 }],
  'A spends most of its time outside, and far more than B',
  NEARLY_ALWAYS,
  (a, b) => a.timeOutside > 0.5 && a.timeOutside > 1.3 * b.timeOutside,
);
study('solar-system 4', 'B is first on most seeds, not all, with medians of 182 and 142', ([a, b]) => {
  expect([a, b].map((trials) => Math.round(medianOf(trials.map(time))))).toEqual([182, 142]);
  expect(winnerOf(a, b, 'reached')).toBe('B');
  expect(contestOf(a, b, 'reached').losses).toBeGreaterThan(0);
});
