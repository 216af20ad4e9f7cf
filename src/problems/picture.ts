import type { Interval } from './problem';

export type Point = readonly [across: number, up: number];

/** One candidate solution, in the coordinates of the data. */
export interface Figure {
  curve?: Point[];
  /** Things that the solution places. */
  sites?: Point[];
  /** For each datum, the point that it is measured against. */
  ties: Point[];
}

export interface PictureAxis {
  range: Interval;
  /** With its unit. A map has none, and is drawn to one scale. */
  label?: string;
}

/** How a position is shown as what it stands for. Only data and geometry, so that one painter serves all. */
export interface Picture {
  across: PictureAxis;
  up: PictureAxis;
  data: Point[];
  /** What the data are, saying so if they are made up. */
  dataLabel: string;
  /** What the function's value is, and its unit. */
  measure: { label: string; unit?: string };
  /** What an axis of the search means, from 0. */
  axisName: (axis: number) => string;
  /** The body of f(x) in NumPy, where `data` has a row for each datum. */
  numpy: string[];
  figureOf: (position: ArrayLike<number>) => Figure;
}
