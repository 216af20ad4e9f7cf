import type { Axes } from '../flight/frame';
import { fromBoxUnits, type Problem } from '../problems/problem';

/** A rectangle in box units. */
export interface Region {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export const squareAround = (across: number, up: number, half: number): Region => ({
  left: across - half,
  right: across + half,
  bottom: up - half,
  top: up + half,
});

export const BOX = squareAround(0, 0, 1);

/** A plane through a function: two axes vary, and the others stay at `through`. */
export interface Slice {
  axes: Axes;
  through: number[];
}

/** The value at a point of the slice, in box units; in 1-D `up` has no effect. A penalty would flatten f's contours. */
export function sliceOf(
  problem: Problem,
  { axes, through }: Slice,
  evaluate = problem.unpenalised ?? problem.evaluate,
): (across: number, up: number) => number {
  const point = Float64Array.from(through);
  const [a, b] = axes;
  return (across, up) => {
    point[b] = fromBoxUnits(problem.box, b, up);
    point[a] = fromBoxUnits(problem.box, a, across);
    return evaluate(point, 0, problem.dim);
  };
}

/** Fills `into` with the costs, sign × f, along one row of a grid. */
export type RowReader = (row: number, into: Float64Array) => void;

/** A grid over a region, from its top left corner. `shares` are its lines' places along either side, from 0 to 1. */
export function gridOver(
  { box, dim, sign, evaluate, unpenalised = evaluate }: Problem,
  { axes: [a, b], through }: Slice,
  { left, right, bottom, top }: Region,
  shares: Float64Array,
): RowReader {
  const point = Float64Array.from(through);
  const xs = shares.map((share) => fromBoxUnits(box, a, left + share * (right - left)));
  return (row, into) => {
    point[b] = fromBoxUnits(box, b, top - shares[row] * (top - bottom));
    for (let column = 0; column < xs.length; column++) {
      point[a] = xs[column];
      into[column] = sign * unpenalised(point, 0, dim);
    }
  };
}

/** Evenly spread points of the unit square that line up with no grid. */
export const scatter = (index: number): [number, number] => [
  (index * 0.7548776662466927) % 1,
  (index * 0.5698402909980532) % 1,
];
