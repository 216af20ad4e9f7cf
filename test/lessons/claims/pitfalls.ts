import { expect } from 'vitest';
import { successesIn } from '../../../src/study/measures';
import {
  ALWAYS,
  claim,
  last,
  middleError,
  MOSTLY,
  NEARLY_ALWAYS,
  outcome,
  study,
  total,
  winnerOf,
} from './helpers';

claim(
  'stuck 1',
  'they start on the plateau, and agree on the nearest hole',
  NEARLY_ALWAYS,
  (a) => a.series.best[0] > 499 && Math.round(last(a, 'best')) === 24 && last(a, 'spread') < 0.05,
);
outcome(
  'stuck 2',
  'over half of the axes end in a local minimum',
  NEARLY_ALWAYS,
  (a) => a.position.filter((x) => Math.abs(x) > 0.5).length > 15,
);
claim(
  'stuck 3',
  'the ring stays spread out',
  NEARLY_ALWAYS,
  (a, b) => total(b.series.spread) > 2 * total(a.series.spread),
);
claim('stuck 3', 'its best is still the worse one', MOSTLY, (a, b) => last(b, 'best') > last(a, 'best'));
study(['stuck 3', { iterations: 1000 }, 30], 'later the two are about level', ([a, b]) =>
  expect(winnerOf(a, b, 'best')).toBe('neither'),
);
study('stuck 4', 'the ring succeeds more often', ([a, b]) => expect(winnerOf(a, b, 'success')).toBe('B'));
study('stuck 5', 'in a bowl the ring is slower', ([a, b]) => expect(winnerOf(a, b, 'reached')).toBe('A'));

const endsAt = ({ latest }, [x, y], within = 0.02) =>
  Math.hypot(latest.bestPosition[0] - x, latest.bestPosition[1] - y) < within;
claim(
  'walls 1',
  'A leaves the box, and B finds the best point allowed',
  NEARLY_ALWAYS,
  (a, b) => endsAt(a, [7, 2]) && endsAt(b, [5, 2]),
);
claim(
  'walls 2',
  'A freezes on the wall, and B finds the minimum',
  MOSTLY,
  (a, b) => a.latest.bestPosition.includes(5) && endsAt(b, [4.9, 4.9]),
);
study('walls 3', '70 misses, about half, none and none', (walls) => {
  const [clamp, absorb, ...others] = walls.map((trials) => 100 - successesIn(trials));
  expect([clamp, ...others]).toEqual([70, 0, 0]);
  expect(Math.abs(absorb - 50)).toBeLessThan(10);
});
outcome(
  'walls 4',
  'only the large penalty brings the answer to the circle',
  NEARLY_ALWAYS,
  (a, b) =>
    Math.hypot(...a.position) > 1.5 &&
    b.position.every((x) => Math.abs(x + 0.707) < 0.05) &&
    Math.abs(Math.hypot(...b.position) - 1) < 0.001,
);

claim(
  'rivals 1',
  'gradient descent needs far fewer evaluations',
  ALWAYS,
  (a, b) => last(b, 'evaluations') < last(a, 'evaluations') / 3,
);
claim(
  'rivals 2',
  'no walker finds the deepest pit, and the swarm does',
  MOSTLY,
  (a, b) => last(a, 'best') < 0.5 && last(b, 'best') > 0.5,
);
outcome(
  'rivals 3',
  'the turned valley stalls the swarm',
  NEARLY_ALWAYS,
  (a, b) => a.error < 1 && b.error > 1000 * a.error,
);
study(['rivals 4', {}, 20], 'only differential evolution beats it', ([pso, ...rivals]) =>
  expect(rivals.map((rival) => winnerOf(pso, rival, 'best'))).toEqual(['B', 'A', 'A']),
);
study('rivals 5', 'off centre, the error is over a quarter larger', ([a, b]) => {
  expect(winnerOf(a, b, 'best')).toBe('A');
  expect(middleError(b) / middleError(a)).toBeGreaterThan(1.25);
});
