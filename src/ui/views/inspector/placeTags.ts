import { least, range, sum } from 'd3-array';
import { clamp } from '../../../problems/clamp';
import type { Point } from '../../kit/plot/clearing';
import type { Tag } from '../../kit/plot/marks';
import type { Size } from '../../kit/useSize';

/** Right, left, above, below, then the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

const pointsAlong = ([x0, y0]: Point, [x1, y1]: Point): Point[] =>
  range(17).map((step) => [x0 + (step / 16) * (x1 - x0), y0 + (step / 16) * (y1 - y0)]);

/** Gives each tag its middle, on the side of its point where it covers the least of the lines, points and other tags. */
export function placeTags(tags: Tag[], lines: Point[][], { width, height, em }: Size): Tag[] {
  const taken = [
    ...lines.flatMap(([from, to]) => pointsAlong(from, to)),
    ...tags.map(({ x, y }): Point => [x, y]),
  ];
  return tags.map((tag) => {
    const half = 0.29 * em * tag.text.length;
    const spots = [0.8, 1.7].flatMap((gap) =>
      SIDES.map(([across, down]): Point => [
        clamp(tag.x + across * (half + (down ? 0.5 : 1) * gap * em), half, width - half),
        clamp(tag.y + down * (gap + 0.4) * em, 0.6 * em, height - 0.6 * em),
      ]),
    );
    const [x, y] = least(spots, (spot) =>
      sum(taken, (point) =>
        Number(Math.abs(point[0] - spot[0]) < half + 0.5 * em && Math.abs(point[1] - spot[1]) < em),
      ),
    )!;
    taken.push(...pointsAlong([x - half, y], [x + half, y]));
    return { ...tag, x, y };
  });
}
