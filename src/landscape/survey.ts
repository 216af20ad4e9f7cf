import { range, sum } from 'd3-array';
import { toBoxUnits, type Problem } from '../problems/problem';
import { fitHeightCurve, type HeightCurve } from './heightCurve';
import { BOX, costsIn, scatter, sliceOf, type Region, type Slice } from './slice';

/** A picture's heights, size × size, row by row from the top. */
export interface Terrain {
  size: number;
  /** 0 at the best value in sight and 1 at the worst; NaN where the function has no finite value. */
  tones: Float32Array;
  /** How far the tone strays within each cell, beyond what its slope explains: ripples too fine to draw. */
  ripples?: Float32Array;
}

export const PLAIN_TONE = 0.55;
const FITTED_POINTS = 6000;
/** A box with less of the picture than this is too small to show contours. */
const STAMP_SHARE = 0.02;

/** The same curve for every size of picture. In a wide view the box gets half the say, and so half the levels. */
export function heightCurveOf(problem: Problem, slice: Slice, region: Region): HeightCurve | undefined {
  const boxShare = 4 / (region.right - region.left) ** 2;
  const samplers = [region, boxShare > STAMP_SHARE && boxShare < 0.5 ? BOX : region].map((each) =>
    costsIn(problem, slice, each, 1),
  );
  const costs = range(FITTED_POINTS).map((point) => samplers[point % 2](...scatter(point)));
  // Where the optimum is known, its hollow is not cut off for having been missed.
  for (const point of problem.optimum?.points ?? []) {
    const [across, up] = slice.axes.map((axis) => toBoxUnits(problem.box, axis, point[axis]));
    if (across >= region.left && across <= region.right && up >= region.bottom && up <= region.top)
      costs.push(problem.sign * sliceOf(problem, slice)(across, up));
  }
  return fitHeightCurve(Float64Array.from(costs));
}

/** Weights that fall to nothing one cell from its middle: a plain average would let fine ripples through as moiré. */
function tent(samples: number): { weights: number[]; variance: number } {
  const offsets = range(2 * samples - (samples % 2)).map(
    (at, _, all) => (at - (all.length - 1) / 2) / samples,
  );
  const weights = offsets.map((offset) => (1 - Math.abs(offset)) / samples);
  return { weights, variance: sum(offsets, (offset, at) => weights[at] * offset * offset) };
}

/** Each cell is a weighted mean of samples × samples points in it, and of those around it. Yields after each row. */
export function* survey(
  costAt: (column: number, row: number) => number,
  toneOf: (cost: number) => number,
  size: number,
  samples: number,
): Generator<undefined, Terrain> {
  const { weights, variance } = tent(samples);
  const margin = (weights.length - samples) / 2;
  const count = size * samples + 2 * margin;
  const placeOf = (index: number): number => (index - margin + 0.5) / samples;
  const [tones, ripples] = [new Float32Array(size * size), new Float32Array(size * size)];
  const line = new Float64Array(count);
  // Sums in single precision would lose the small difference between a mean square and a squared mean.
  const [means, squares] = [new Float64Array(size * size), new Float64Array(size * size)];

  for (let down = 0; down < count; down++) {
    for (let along = 0; along < count; along++) line[along] = toneOf(costAt(placeOf(along), placeOf(down)));
    const [first, last] = [Math.ceil((down - weights.length + 1) / samples), Math.floor(down / samples)];
    for (let column = 0; column < size; column++) {
      let mean = 0;
      let square = 0;
      for (let tap = 0; tap < weights.length; tap++) {
        const tone = line[column * samples + tap];
        mean += weights[tap] * tone;
        square += weights[tap] * tone * tone;
      }
      for (let row = Math.max(0, first); row <= Math.min(size - 1, last); row++) {
        means[row * size + column] += weights[down - row * samples] * mean;
        squares[row * size + column] += weights[down - row * samples] * square;
      }
    }
    yield;
  }

  tones.set(means);
  for (let at = size; at < means.length - size; at++) {
    if (at % size === 0 || at % size === size - 1) continue;
    const slopeSquared =
      ((means[at + 1] - means[at - 1]) ** 2 + (means[at + size] - means[at - size]) ** 2) / 4;
    ripples[at] = Math.sqrt(Math.max(0, squares[at] - means[at] ** 2 - 2 * variance * slopeSquared)) || 0;
  }
  return { size, tones, ripples };
}
