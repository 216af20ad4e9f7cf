import type { Interval } from './problem';

export type PlanePoint = readonly [across: number, up: number];

/** One candidate solution, in the coordinates of the data. */
export interface SolutionShape {
  curve?: PlanePoint[];
  /** Things that the solution places. */
  sites?: PlanePoint[];
  /** For each datum, the point that it is measured against. */
  ties: PlanePoint[];
}

interface PictureAxis {
  range: Interval;
  /** With its unit. A map has none, and is drawn to one scale. */
  label?: string;
}

/** How a position is shown as what it stands for. Only data and geometry, so that one painter serves all. */
export interface SolutionPicture {
  across: PictureAxis;
  up: PictureAxis;
  data: PlanePoint[];
  /** What the data are, saying so if they are made up. */
  dataLabel: string;
  /** What the function's value is, and its unit. */
  measure: { label: string; unit?: string };
  /** What an axis of the search means, from 0. */
  axisName: (axis: number) => string;
  /** The body of f(x) in NumPy, where `data` has a row for each datum. */
  numpy: string[];
  figureOf: (position: ArrayLike<number>) => SolutionShape;
}
