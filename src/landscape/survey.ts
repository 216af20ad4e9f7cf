import { range, sum } from 'd3-array';
import { toBoxUnits, type Problem } from '../problems/problem';
import { fitHeightCurve, toTones, type HeightCurve } from './heightCurve';
import { BOX, gridOver, scatter, sliceOf, type Region, type Slice } from './slice';

/** A picture's heights, size × size, row by row from the top. */
export interface Terrain {
  size: number;
  /** 0 at the best value in sight and 1 at the worst; NaN where the function has no finite value. */
  tones: Float32Array;
  /** How far the tone strays within each cell, beyond what its slope explains: ripples too fine to draw. */
  ripples?: Float32Array;
}

const FITTED_POINTS = 6000;
/** A box with less of the picture than this is too small to show contours. */
const STAMP_SHARE = 0.02;

/** The same curve for every size of picture. In a wide view the box gets half the say, and so half the levels. */
export function heightCurveOf(problem: Problem, slice: Slice, region: Region): HeightCurve | undefined {
  const boxShare = 4 / (region.right - region.left) ** 2;
  const regions = [region, boxShare > STAMP_SHARE && boxShare < 0.5 ? BOX : region];
  const f = sliceOf(problem, slice);
  const costs = range(FITTED_POINTS).map((point) => {
    const { left, right, bottom, top } = regions[point % 2];
    const place = scatter(point);
    return problem.sign * f(left + (right - left) * place[0], top - (top - bottom) * place[1]);
  });
  // Where the optimum is known, its hollow is not cut off for having been missed.
  for (const point of problem.optimum?.points ?? []) {
    const [across, up] = slice.axes.map((axis) => toBoxUnits(problem.box, axis, point[axis]));
    if (across >= region.left && across <= region.right && up >= region.bottom && up <= region.top)
      costs.push(problem.sign * f(across, up));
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

/** Adds a line of samples, each cell's under its weights, to a row of sums and a row of sums of squares. */
function addLine(
  line: Float64Array,
  weights: number[],
  samples: number,
  [means, squares]: Float64Array[],
): void {
  for (let column = 0; column < means.length; column++) {
    let mean = 0;
    let square = 0;
    for (let tap = 0; tap < weights.length; tap++) {
      const tone = line[column * samples + tap];
      mean += weights[tap] * tone;
      square += weights[tap] * tone * tone;
    }
    means[column] += mean;
    squares[column] += square;
  }
}

/** What is left of each cell's spread once its slope is accounted for. */
function ripplesOf([means, squares]: Float64Array[], size: number, variance: number): Float32Array {
  const ripples = new Float32Array(size * size);
  for (let row = 1; row < size - 1; row++)
    for (let at = row * size + 1; at < (row + 1) * size - 1; at++) {
      const across = means[at + 1] - means[at - 1];
      const down = means[at + size] - means[at - size];
      const spread = squares[at] - means[at] * means[at] - (variance * (across * across + down * down)) / 2;
      if (spread > 0) ripples[at] = Math.sqrt(spread);
    }
  return ripples;
}

/** Each cell is a weighted mean of samples × samples points in it, and of those around it. Yields after each line of points. */
export function* survey(
  problem: Problem,
  slice: Slice,
  region: Region,
  curve: HeightCurve | undefined,
  [size, samples]: [size: number, samples: number],
): Generator<undefined, Terrain> {
  const { weights, variance } = tent(samples);
  const margin = (weights.length - samples) / 2;
  const line = new Float64Array(size * samples + 2 * margin);
  const shares = line.map((_, at) => (at - margin + 0.5) / (samples * size));
  const readRow = gridOver(problem, slice, region, shares);
  // Sums in single precision would lose the small difference between a mean square and a squared mean.
  const sums = [new Float64Array(size * size), new Float64Array(size * size)];

  for (let down = 0; down < line.length; down++) {
    readRow(down, line);
    toTones(curve, line);
    const first = Math.max(0, Math.ceil((down - weights.length + 1) / samples));
    for (let row = first; row <= Math.min(size - 1, down / samples); row++)
      addLine(
        line,
        weights.map((weight) => weight * weights[down - row * samples]),
        samples,
        sums.map((all) => all.subarray(row * size, (row + 1) * size)),
      );
    yield;
  }
  return { size, tones: new Float32Array(sums[0]), ripples: ripplesOf(sums, size, variance) };
}
