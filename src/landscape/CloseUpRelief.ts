import { clamp } from '../problems/clamp';
import type { Problem } from '../problems/problem';
import { paintRelief, type Look } from './relief';
import { gridOver, squareAround, type Region, type Slice } from './slice';
import { PLAIN_TONE } from './heightCurve';

/** Costs on a grid that is fixed in the landscape, so that a moving view does not shimmer. */
interface Patch {
  key: string;
  region: Region;
  size: number;
  costs: Float64Array;
}

/** Terms of a sum that can be worked out within one display frame. */
const WORK_BUDGET = 6e5;
const MOST_CELLS = 128;
const FEWEST_CELLS = 16;
/** A patch that takes longer than this, twice running, is surveyed more coarsely from then on. */
const SLOW_MS = 60;
/** Between this many contours and twice as many are in sight. */
const FEWEST_LEVELS = 5;

/**
 * Paints a close-up on the spot, for any middle and radius. Tints follow the values in sight, but contours stay at their
 * own values: as the view narrows they slide outward, and new ones fade in between them.
 */
export class CloseUpRelief {
  private patch?: Patch;
  private problem?: Problem;
  private cells = 0;
  private slowPatches = 0;
  private costs = new Float64Array();
  private tones = new Float32Array();

  paint(
    problem: Problem,
    work: number,
    slice: Slice,
    view: Region,
    look: Look,
    { width: size, data }: { width: number; data: Uint8ClampedArray },
  ): void {
    if (problem !== this.problem) {
      this.cells = clamp(Math.floor(Math.sqrt(WORK_BUDGET / work)), FEWEST_CELLS, MOST_CELLS);
      [this.problem, this.patch] = [problem, undefined];
    }
    if (this.costs.length !== size * size)
      [this.costs, this.tones] = [new Float64Array(size * size), new Float32Array(size * size)];
    const { costs, tones } = this;
    const [low, high] = resample(this.patchUnder(problem, slice, view), view, size, costs);

    const range = Math.sqrt(high - low);
    const flat = !(high - low > 1e-14 * Math.abs(high) && range < Infinity);
    for (let at = 0; at < costs.length; at++)
      tones[at] = !Number.isFinite(costs[at]) ? NaN : flat ? PLAIN_TONE : Math.sqrt(costs[at] - low) / range;
    const octave = flat ? 0 : Math.log2(range / FEWEST_LEVELS);
    const growth = octave - Math.floor(octave);
    paintRelief({ size, tones }, look, data, {
      step: 2 ** -growth / FEWEST_LEVELS,
      between: Math.min(1, 2 * (1 - growth)),
    });
  }

  private patchUnder(problem: Problem, slice: Slice, view: Region): Patch {
    const side = 2 ** (Math.ceil(2 * Math.log2(1.2 * (view.right - view.left))) / 2);
    const [across, up] = [view.left + view.right, view.bottom + view.top].map(
      (twice) => Math.round(twice / 2 / (side / 8)) * (side / 8),
    );
    const key = [across, up, side, slice.axes, slice.through].join();
    if (this.patch?.key === key) return this.patch;

    const began = performance.now();
    const [region, size] = [squareAround(across, up, side / 2), this.cells];
    const shares = new Float64Array(size).map((_, at) => at / (size - 1));
    const readRow = gridOver(problem, slice, region, shares);
    const costs = new Float64Array(size * size);
    for (let row = 0; row < size; row++) readRow(row, costs.subarray(row * size));
    this.slowPatches = performance.now() - began > SLOW_MS ? this.slowPatches + 1 : 0;
    if (this.slowPatches > 1) this.cells = Math.max(FEWEST_CELLS, size >> 1);
    return (this.patch = { key, region, size, costs });
  }
}

/** Fills `into` with the patch's costs over the view, and returns the lowest and highest finite one. */
function resample(
  { region, size: cells, costs }: Patch,
  view: Region,
  size: number,
  into: Float64Array,
): [number, number] {
  const perUnit = (cells - 1) / (region.right - region.left);
  const stride = ((view.right - view.left) * perUnit) / size;
  const [left, top] = [(view.left - region.left) * perUnit, (region.top - view.top) * perUnit];
  let low = Infinity;
  let high = -Infinity;
  for (let row = 0, at = 0; row < size; row++) {
    const y = top + (row + 0.5) * stride;
    const above = Math.floor(y);
    for (let column = 0; column < size; column++, at++) {
      const x = left + (column + 0.5) * stride;
      const before = Math.floor(x);
      const cell = above * cells + before;
      const upper = costs[cell] + (x - before) * (costs[cell + 1] - costs[cell]);
      const lower = costs[cell + cells] + (x - before) * (costs[cell + cells + 1] - costs[cell + cells]);
      const cost = (into[at] = upper + (y - above) * (lower - upper));
      if (cost < low && cost > -Infinity) low = cost;
      if (cost > high && cost < Infinity) high = cost;
    }
  }
  return [low, high];
}
