import { expect, test } from 'vitest';
import { clearest, type Point } from '../../src/ui/kit/plot/clearing';

const high = { left: 40, top: 10, width: 20, height: 10 };
const low = { left: 40, top: 70, width: 20, height: 10 };
const line = (x0: number, y0: number, x1: number, y1: number): Point[] => [
  [x0, y0],
  [x1, y1],
];

test.each([
  ['level, with both ends outside it', line(0, 15, 100, 15), low],
  ['upright', line(50, 0, 50, 30), low],
  ['steep, and drawn from the right', line(52, 40, 48, 0), low],
  ['slanting past its corner', line(0, 0, 100, 100), high],
  ['ending short of it', line(0, 15, 39, 15), high],
])('a label leaves its first spot only if the curve runs through it: %s', (_, curve, spot) => {
  expect(clearest([high, low], [curve])).toBe(spot);
});

test('where no spot is free, a label takes the one with the fewest curves', () => {
  expect(clearest([high, low], [line(0, 12, 100, 12), line(0, 18, 100, 18), line(0, 75, 100, 75)])).toBe(low);
});
