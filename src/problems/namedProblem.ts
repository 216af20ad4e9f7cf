import type { SolutionPicture } from './picture';
import type { Interval, Objective } from './problem';

/** The dimensions in which a problem is defined. */
export interface Dims {
  min: number;
  max: number;
  step?: number;
  /** What each `step` axes stand for, where people count those instead. */
  unit?: string;
  /** Follows the problem's name in a refusal. */
  rule: string;
}

export const PLANAR: Dims = { min: 2, max: 2, rule: 'is defined in two dimensions only' };

/** An entry of the Function menu. */
export interface NamedProblem {
  label: string;
  /** One plain sentence, where the name is not enough. */
  help?: string;
  evaluate: Objective;
  xmax: number;
  /** Where the box is not ±xmax. */
  box?: Interval[];
  minimum?: number;
  /** Where the minimum is; the last coordinate repeats. */
  at?: number[];
  /** Absent when any will do. */
  dims?: Dims;
  /** The dimension when none is set, if that is not 2. */
  usualDim?: number;
  /** The error that counts as solved in 30-D, as in Eberhart & Shi where they give one. */
  goalIn30D?: number;
  /** For a problem whose positions stand for something that can be drawn. It cannot be moved or turned. */
  picture?: SolutionPicture;
}
