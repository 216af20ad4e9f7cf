import { least, sum } from 'd3-array';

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

/** Runs for every stretch of every curve on every display frame, so most stretches leave at the first test. */
function crosses(start: Point, end: Point, { left, top, width, height }: Spot): boolean {
  const from = Math.max(left, Math.min(start[0], end[0]));
  const to = Math.min(left + width, Math.max(start[0], end[0]));
  if (!(from <= to)) return false;
  const slope = (end[1] - start[1]) / (end[0] - start[0]);
  const first = start[0] === end[0] ? start[1] : start[1] + slope * (from - start[0]);
  const last = start[0] === end[0] ? end[1] : start[1] + slope * (to - start[0]);
  return Math.max(first, last) >= top && Math.min(first, last) <= top + height;
}

/** The first of the spots that the fewest curves run through. */
export function clearest(spots: Spot[], curves: Point[][]): Spot {
  const crossings = (spot: Spot): number =>
    sum(curves, (curve) => Number(curve.some((point, at) => at > 0 && crosses(curve[at - 1], point, spot))));
  return spots.find((spot) => crossings(spot) === 0) ?? least(spots, crossings)!;
}
