import type { SolutionPicture } from './picture';

/** The value at the point whose `dim` coordinates start at `x[offset]`. */
export type Objective = (x: Float64Array, offset: number, dim: number) => number;

export type Interval = readonly [low: number, high: number];

/** One entry an axis. */
export interface Box {
  low: Float64Array;
  high: Float64Array;
}

interface Optimum {
  value: number;
  /** Every place that has this value. */
  points: number[][];
}

export interface Constraint {
  /** One comparison, such as "x + y ≤ 2". */
  text: string;
  equality: boolean;
  /** Signed: an inequality holds where this is at most 0, and an equality where it is 0. */
  residual: Objective;
}

export interface Problem {
  /** What the swarm searches: under constraints, the penalised value. */
  evaluate: Objective;
  dim: number;
  box: Box;
  /** The swarm minimises sign × f, so −1 maximises. */
  sign: 1 | -1;
  optimum?: Optimum;
  picture?: SolutionPicture;
  /** Both are absent without constraints. `unpenalised` is f itself. */
  constraints?: Constraint[];
  unpenalised?: Objective;
  /** A question with no function: nothing has a value, and the bests stay as given. */
  valueless?: boolean;
}

/** The last entry stands for all remaining axes. */
export function repeatLast<T>(entries: readonly T[], dim: number): T[] {
  return Array.from({ length: dim }, (_, axis) => entries[Math.min(axis, entries.length - 1)]);
}

export function makeBox(intervals: readonly Interval[], dim: number): Box {
  const all = repeatLast(intervals, dim);
  return { low: Float64Array.from(all, ([low]) => low), high: Float64Array.from(all, ([, high]) => high) };
}

export const centreOf = (box: Box, axis: number): number => (box.low[axis] + box.high[axis]) / 2;

export const xmaxOf = (box: Box, axis: number): number => (box.high[axis] - box.low[axis]) / 2;

/** A coordinate in units of Xmax from the centre: the box is −1 to 1. */
export const toBoxUnits = (box: Box, axis: number, x: number): number =>
  (x - centreOf(box, axis)) / xmaxOf(box, axis);

export const fromBoxUnits = (box: Box, axis: number, units: number): number =>
  centreOf(box, axis) + units * xmaxOf(box, axis);

/** How far a value falls short of the known optimum; with none known, of zero. */
export const errorOf = (problem: Problem, value: number): number =>
  problem.sign * (value - (problem.optimum?.value ?? 0));
