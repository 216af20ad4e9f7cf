import { expect, test } from 'vitest';
import { stabilityOf } from '../../../src/pso/stability';
import { medianOf } from '../../../src/study/statistics';
import {
  ALWAYS,
  at,
  claim,
  contestOf,
  last,
  middleError,
  NEARLY_ALWAYS,
  outcome,
  settlesFrom,
  study,
  time,
  winnerOf,
} from './helpers';

claim('inertia 1', 'only B converges', ALWAYS, (a, b) => last(a, 'spread') > 0.1 && last(b, 'spread') < 0.01);
test('inertia 1: the green runs from 1/3 to 1/2', () =>
  expect([0.33, 0.34, 0.49, 0.51].map((w) => stabilityOf({ w, c1: 2, c2: 2 }) === 'converges')).toEqual([
    false,
    true,
    true,
    false,
  ]));
claim(
  'inertia 2',
  'the green is entered for the last fifth',
  ALWAYS,
  (a) => Math.abs(settlesFrom(a) - 480) <= 1,
);
outcome('inertia 3', 'B needs under half the iterations', NEARLY_ALWAYS, (a, b) => time(b) < time(a) / 2);
claim(
  'inertia 4',
  'all go from 0.9 to 0.4, below ½ in the order e1, e2, linear',
  ALWAYS,
  (a, b, c) =>
    [a, b, c].every((each) => Math.abs(each.series.w[0] - 0.9) + Math.abs(last(each, 'w') - 0.4) < 0.001) &&
    settlesFrom(b) < settlesFrom(c) &&
    settlesFrom(c) < settlesFrom(a),
);
study('inertia 5', 'e1, then e2, then linear', ([linear, e1, e2]) => {
  expect([winnerOf(e1, e2, 'reached'), winnerOf(e2, linear, 'reached')]).toEqual(['A', 'A']);
  expect([e1, e2, linear].map((trials) => Math.round(medianOf(trials.map(time))))).toEqual([204, 287, 487]);
});

claim(
  'schedule 1',
  'B follows the formula in the sentence',
  ALWAYS,
  (_, b) => Math.abs(b.series.w[300] - (0.4 + 0.5 / 16)) < 1e-12,
);
study('schedule 2', 'ours wins on every seed', ([a, b]) =>
  expect(contestOf(a, b, 'reached')).toMatchObject({ winner: { name: 'B' }, wins: 100 }),
);
study('schedule 3', 'constriction beats it', ([, ours, constriction]) =>
  expect(winnerOf(ours, constriction, 'reached')).toBe('B'),
);
study(['schedule 4', {}, 40], 'ours is first again, in about half the iterations', ([a, b]) => {
  expect(winnerOf(a, b, 'reached')).toBe('B');
  expect(medianOf(b.map(time)) / medianOf(a.map(time))).toSatisfy((ratio) => ratio > 0.4 && ratio < 0.6);
});
study(['schedule 5', {}, 40], 'in final error they overlap widely', ([a, b]) => {
  expect(contestOf(a, b, 'best').losses / a.length).toBeGreaterThan(0.3);
  expect(middleError(a) / middleError(b)).toSatisfy((ratio) => ratio > 0.8 && ratio < 1.25);
});

outcome(
  'constriction 1',
  'A is already over three times as far out',
  NEARLY_ALWAYS,
  (a, b) => a.reach > 3 * b.reach,
);
claim(
  ['constriction 1', { iterations: 80 }],
  'φ = 4 diverges and 4.1 converges',
  ALWAYS,
  (a, b) =>
    last(a, 'reach') > 1e3 && last(b, 'spread') < 0.1 && at(a, 0).w === 1 && at(b, 0).w.toFixed(2) === '0.73',
);
claim(
  'constriction 2',
  'φ = 4.1 has just entered the green, at a pull of 2.99',
  ALWAYS,
  (a) =>
    stabilityOf(at(a, 0)) === 'converges' &&
    (2 * at(a, 0).c1).toFixed(2) === '2.99' &&
    stabilityOf({ w: 0.8, c1: 1.62, c2: 1.62 }) === 'oscillates',
);
claim(
  'constriction 3',
  'φ = 5 freezes on the slope',
  NEARLY_ALWAYS,
  (a, b) =>
    a.reached !== null && last(b, 'best') > 10 && last(b, 'speed') < 1e-6 && at(b, 0).w.toFixed(2) === '0.38',
);
claim(
  ['constriction 4', { iterations: 300 }],
  'the flights are the same to the last digit',
  ALWAYS,
  (a, b) => a.latest.x.join() === b.latest.x.join() && a.series.best.join() === b.series.best.join(),
);

study('choosing 1', 'best at 4.1, and a thousand times worse at 4.0 and 4.2', (points) => {
  const [best] = points.toSorted((a, b) => middleError(a) - middleError(b));
  expect(best.at).toBe(4.1);
  for (const end of [points[0], points[4]])
    expect(middleError(end) / middleError(best)).toBeGreaterThan(1000);
});
claim(
  'choosing 2',
  'A is still crawling, and B gets there',
  NEARLY_ALWAYS,
  (a, b) => last(a, 'best') > 1000 && last(a, 'best') < a.series.best[390] && b.reached !== null,
);
study('choosing 3', 'a few percent is best, and from 30 × Xmax it is flat', (points) => {
  expect(points.toSorted((a, b) => middleError(a) - middleError(b))[0].at).toSatisfy(
    (vmax) => vmax > 0.01 && vmax < 0.1,
  );
  const far = points.filter(({ at: vmax }) => vmax > 30).map(middleError);
  expect(Math.max(...far) / Math.min(...far)).toBeLessThan(1.5);
});
outcome('choosing 4', 'the large swarm is first by iterations', NEARLY_ALWAYS, (a, b) => time(b) < time(a));
outcome(
  'choosing 5',
  'the small one costs under half',
  NEARLY_ALWAYS,
  (a, b) => a.reached !== null && 30 * (a.ended + 1) < (300 * (b.ended + 1)) / 2,
);
