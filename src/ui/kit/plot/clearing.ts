import { least, pairs, sum } from 'd3-array';

export type Point = [x: number, y: number];

/** The pixels that a label would cover. */
export interface Spot {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** About how wide a chart's text is. */
export const textWidth = (text: string, em: number): number => 0.5 * em * text.length;

function crosses([[x0, y0], [x1, y1]]: [Point, Point], { left, top, width, height }: Spot): boolean {
  const [from, to] = [Math.max(left, Math.min(x0, x1)), Math.min(left + width, Math.max(x0, x1))];
  const heights = x0 === x1 ? [y0, y1] : [from, to].map((x) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
  return from <= to && Math.max(...heights) >= top && Math.min(...heights) <= top + height;
}

/** The first of the spots that the fewest curves run through. */
export function clearest(spots: Spot[], curves: Point[][]): Spot {
  const stretches = curves.map((curve) => pairs(curve));
  return least(spots, (spot) =>
    sum(stretches, (curve) => Number(curve.some((stretch) => crosses(stretch, spot)))),
  )!;
}
