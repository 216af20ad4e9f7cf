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

/** The cost, sign × f, at a place in a region's picture of size × size cells, counted from its top left corner. */
export function costsIn(
  problem: Problem,
  slice: Slice,
  { left, right, bottom, top }: Region,
  size: number,
): (column: number, row: number) => number {
  const f = sliceOf(problem, slice);
  const [across, down] = [(right - left) / size, (top - bottom) / size];
  return (column, row) => problem.sign * f(left + across * column, top - down * row);
}

/** Evenly spread points of the unit square that line up with no grid. */
export const scatter = (index: number): [number, number] => [
  (index * 0.7548776662466927) % 1,
  (index * 0.5698402909980532) % 1,
];
