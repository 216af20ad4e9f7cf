import { blur2, quantileSorted, range, sum } from 'd3-array';
import { fromBoxUnits, type Problem } from '../problems/problem';
import type { Axes } from '../flight/frame';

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
  // Nor must a long tail: far from the bulk they are drawn in logarithmically.
  const bulk = Math.max(at(0.9) - at(0.1), 0.02 * (middle - low));
  const hasTail = bulk > 0 && (middle - low > 0.35 * (high - low) || high - middle > 8 * bulk);
  const squeezed = (cost: number): number =>
    hasTail ? Math.asinh((2 * (cost - middle)) / bulk) : cost - middle;
  const [floor, span] = [squeezed(low), squeezed(high) - squeezed(low)];
  const median = -floor / span;
  const exponent = median > 0 && median < MEDIAN_TONE ? Math.log(MEDIAN_TONE) / Math.log(median) : 1;
  return (cost) =>
    Number.isFinite(cost) ? Math.min(1, Math.max(0, (squeezed(cost) - floor) / span)) ** exponent : NaN;
}

/** Evenly spread points of the unit square that line up with no grid. */
const scatter = (index: number): [number, number] => [
  (index * 0.7548776662466927) % 1,
  (index * 0.5698402909980532) % 1,
];

/** A box with less of the picture than this is too small to show contours. */
const STAMP_SHARE = 0.02;

/** Thins out the costs from outside the box until they no longer outnumber those inside, so that it gets half the levels. */
function favouringBox(costs: Float64Array, columnsInBox: boolean[], rowsInBox: boolean[]): Float64Array {
  const share = (sum(columnsInBox, Number) * sum(rowsInBox, Number)) / costs.length;
  if (share < STAMP_SHARE || share > 0.5) return costs;
  const size = columnsInBox.length;
  return costs.filter(
    (_, cell) =>
      (columnsInBox[cell % size] && rowsInBox[Math.floor(cell / size)]) ||
      scatter(cell)[0] < share / (1 - share),
  );
}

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
    if (miss > 0.0008 && miss > 0.2 * (Math.max(...corners) - Math.min(...corners))) misses++;
  }
  return misses > 0.15 * probes;
}

/** Blurs without letting undefined cells spread. */
function blurred(tones: Float64Array, size: number, radius: number): Float64Array {
  const sums = tones.map((tone) => tone || 0);
  const weights = tones.map((tone) => Number(!Number.isNaN(tone)));
  for (const data of [sums, weights]) blur2({ data, width: size, height: size }, radius);
  return tones.map((tone, at) => (Number.isNaN(tone) ? NaN : sums[at] / weights[at]));
}

const NEARBY = 2;

/** Each cell takes the best tone within NEARBY cells of it. */
function bestNearby(tones: Float64Array, size: number): Float64Array {
  const along = (from: Float64Array, stride: number): Float64Array =>
    from.map((own, at) => {
      const place = Math.floor(at / stride) % size;
      let best = own;
      for (let step = -Math.min(NEARBY, place); step <= Math.min(NEARBY, size - 1 - place); step++)
        if (from[at + step * stride] < best) best = from[at + step * stride];
      return best;
    });
  return along(along(tones, 1), size);
}

/** Yields after each row. */
export function* survey(
  problem: Problem,
  slice: Slice,
  region: Region,
  size: number,
): Generator<undefined, Terrain> {
  const f = sliceOf(problem, slice);
  const acrossAt = (column: number): number => region.left + ((region.right - region.left) * column) / size;
  const upAt = (row: number): number => region.top - ((region.top - region.bottom) * row) / size;
  const costAt: CellSampler = (column, row) => problem.sign * f(acrossAt(column), upAt(row));
  const inBox = (unitsAt: (index: number) => number): boolean[] =>
    range(size).map((index) => Math.abs(unitsAt(index + 0.5)) <= 1);

  function* sample(cell: CellSampler): Generator<undefined, Float64Array> {
    const values = new Float64Array(size * size);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) values[row * size + column] = cell(column, row);
      yield;
    }
    return values;
  }

  const costs = yield* sample((column, row) => costAt(column + 0.5, row + 0.5));
  const toneOf = toneCurve(favouringBox(costs, inBox(acrossAt), inBox(upAt)));
  if (!toneOf) {
    const tones = costs.map((cost) => (Number.isFinite(cost) ? MEDIAN_TONE : NaN));
    return { size, tones, flat: costs.some(Number.isFinite) };
  }
  const tones = costs.map(toneOf);
  const toneAt: CellSampler = (column, row) => toneOf(costAt(column, row));
  if (!isRough(toneAt, tones, size)) return { size, tones, flat: false };

  // Ripples this fine would be moiré. Their troughs are what a swarm is after, so those are shown, sampled off the grid.
  let drawn = 0;
  const scattered = yield* sample((column, row) => {
    const [across, down] = scatter(++drawn);
    return Math.min(tones[row * size + column], toneAt(column + across, row + down));
  });
  return { size, tones: blurred(bestNearby(scattered, size), size, NEARBY + 1), flat: false };
}
