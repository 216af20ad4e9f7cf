import { blur2, quantileSorted } from 'd3-array';
import { fromBoxUnits, type Problem } from '../problems/problem';
import type { Axes } from './frame';

/** A rectangle in box units. */
export interface Region {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** A plane through a function: two axes vary, and the others stay at `through`. */
export interface Slice {
  axes: Axes;
  through: number[];
}

/** A slice sampled at the middles of size × size cells, row by row from the top. */
export interface Terrain {
  size: number;
  /** 0 at the best value in sight and 1 at the worst; NaN where the function has no finite value. */
  tones: Float64Array;
  /** The function has detail finer than a cell, which has been averaged out. */
  rough: boolean;
  flat: boolean;
}

/** The function's value at a point of the slice, given in box units. */
export function sliceOf(problem: Problem, { axes, through }: Slice): (across: number, up: number) => number {
  const point = Float64Array.from(through);
  return (across, up) => {
    point[axes[0]] = fromBoxUnits(problem.box, axes[0], across);
    point[axes[1]] = fromBoxUnits(problem.box, axes[1], up);
    return problem.evaluate(point, 0, problem.dim);
  };
}

/** Half of the picture lies below this tone: between two contour levels, so that a plateau draws no line. */
const MEDIAN_TONE = 0.55;

/** A power curve fitted to the values, which brings out a narrow valley and leaves a bowl a bowl. */
function toneCurve(costs: Float64Array): ((cost: number) => number) | undefined {
  const sorted = costs.filter(Number.isFinite).sort();
  const at = (share: number): number => quantileSorted(sorted as unknown as number[], share) ?? NaN;
  const middle = at(0.5);
  // A pole must not use up the whole scale.
  const isPole = middle - at(0) > 20 * (middle - at(0.01)) && at(1) - middle > middle - at(0.01);
  const [low, high] = [isPole ? at(0.02) : at(0), at(0.99) > middle ? at(0.99) : at(1)];
  if (!(high - low > 1e-14 * Math.abs(high))) return undefined;
  const median = (middle - low) / (high - low);
  const exponent = median > 0 && median < MEDIAN_TONE ? Math.log(MEDIAN_TONE) / Math.log(median) : 1;
  // A plateau at the very top would flicker around the last level.
  return (cost) =>
    Number.isFinite(cost) ? Math.min(1, Math.max(0, (cost - low) / (high - low))) ** exponent : NaN;
}

/** Evenly spread points of the unit square that line up with no grid. */
const scatter = (index: number): [number, number] => [
  (index * 0.7548776662466927) % 1,
  (index * 0.5698402909980532) % 1,
];

type CellSampler = (column: number, row: number) => number;

/** Compares the function between samples with what the samples predict. */
function isRough(toneAt: CellSampler, tones: Float64Array, size: number): boolean {
  const probes = 400;
  let misses = 0;
  for (let probe = 1; probe <= probes; probe++) {
    const [column, row] = scatter(probe).map((share) => share * (size - 1));
    const [a, b] = [column % 1, row % 1];
    const at = Math.floor(row) * size + Math.floor(column);
    const corners = [tones[at], tones[at + 1], tones[at + size], tones[at + size + 1]];
    const predicted =
      (1 - b) * ((1 - a) * corners[0] + a * corners[1]) + b * ((1 - a) * corners[2] + a * corners[3]);
    const miss = Math.abs(toneAt(column + 0.5, row + 0.5) - predicted);
    if (miss > 0.0008 && miss > 0.1 * (Math.max(...corners) - Math.min(...corners))) misses++;
  }
  return misses > 0.2 * probes;
}

/** Blurs without letting undefined cells spread. */
export function blurred(tones: Float64Array, size: number, radius: number): Float64Array {
  const sums = tones.map((tone) => tone || 0);
  const weights = tones.map((tone) => Number(!Number.isNaN(tone)));
  for (const data of [sums, weights]) blur2({ data, width: size, height: size }, radius);
  return tones.map((tone, at) => (Number.isNaN(tone) ? NaN : sums[at] / weights[at]));
}

const SAMPLES_WHEN_ROUGH = 5;

/** Yields after each row. */
export function* survey(
  problem: Problem,
  slice: Slice,
  region: Region,
  size: number,
): Generator<undefined, Terrain> {
  const f = sliceOf(problem, slice);
  const costAt: CellSampler = (column, row) =>
    problem.sign *
    f(
      region.left + ((region.right - region.left) * column) / size,
      region.top - ((region.top - region.bottom) * row) / size,
    );

  function* sample(cell: CellSampler): Generator<undefined, Float64Array> {
    const values = new Float64Array(size * size);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) values[row * size + column] = cell(column, row);
      yield;
    }
    return values;
  }

  const costs = yield* sample((column, row) => costAt(column + 0.5, row + 0.5));
  const toneOf = toneCurve(costs);
  if (!toneOf) {
    const tones = costs.map((cost) => (Number.isFinite(cost) ? MEDIAN_TONE : NaN));
    return { size, tones, rough: false, flat: costs.some(Number.isFinite) };
  }
  const tones = costs.map(toneOf);
  const toneAt: CellSampler = (column, row) => toneOf(costAt(column, row));
  if (!isRough(toneAt, tones, size)) return { size, tones, rough: false, flat: false };

  let drawn = 0;
  const averaged = yield* sample((column, row) => {
    let sum = 0;
    for (let count = 0; count < SAMPLES_WHEN_ROUGH; count++) {
      const [across, down] = scatter(++drawn);
      sum += toneAt(column + across, row + down);
    }
    return sum / SAMPLES_WHEN_ROUGH;
  });
  return { size, tones: averaged, rough: true, flat: false };
}
