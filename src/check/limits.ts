import type { Log } from './log/log';
import { roundingOf, type Rounding } from './rounding';

/** A log with what may have cut its moves short. */
export interface LogWithLimits extends Log {
  rounding: Rounding;
  /** The farthest places on each axis: the walls, if there are any. */
  low: number[];
  high: number[];
  /** For each axis; Infinity where none shows. */
  vmax: number[];
  /** A limit on the length of a move; Infinity if none shows. */
  maxLength: number;
}

/** A speed limit shows early, and this bounds the sorting. */
const MOST_SPEEDS = 40_000;

/** The length of the move into `row`. */
export function moveLengthOf({ positions, population, dim }: Log, row: number): number {
  let sum = 0;
  for (let at = row * dim; at < (row + 1) * dim; at++)
    sum += (positions[at] - positions[at - population * dim]) ** 2;
  return Math.sqrt(sum);
}

/** The value at which speeds pile up, or Infinity. A few may exceed it, since a wall can throw a particle. */
function pileOf(speeds: number[], tolerance: number): number {
  const sorted = Float64Array.from(speeds).sort().reverse();
  const countAbove = (speed: number, from: number): number => {
    while (sorted[from] >= speed) from++;
    return from;
  };
  let pile = Infinity;
  let most = 3;
  for (let from = 0, to = 0; from < 0.3 * sorted.length && sorted[from] > 30 * tolerance; from++) {
    to = countAbove(sorted[from] - tolerance, to);
    const count = to - from;
    if (count <= most || count < from / 3) continue;
    // Rounding makes every speed repeat, so the pile must stand out from those just below it.
    if (countAbove(sorted[from] - 5 * tolerance, to) - to > count / 2) continue;
    [pile, most] = [sorted[(from + to) >> 1], count];
  }
  return pile;
}

export function* findLimits(log: Log): Generator<undefined, LogWithLimits> {
  const { positions, population, dim, iterations } = log;
  const rounding = roundingOf(positions);
  const low = Array<number>(dim).fill(Infinity);
  const high = Array<number>(dim).fill(-Infinity);
  positions.forEach((x, at) => {
    low[at % dim] = Math.min(low[at % dim], x);
    high[at % dim] = Math.max(high[at % dim], x);
  });
  const rows = Math.min(iterations * population, population + Math.ceil(MOST_SPEEDS / Math.sqrt(dim)));
  const tolerances = low.map((_, d) => 1.1 * rounding(Math.max(-low[d], high[d])) * 2);
  const tolerance = tolerances.reduce((a, b) => Math.max(a, b));

  const pooled: number[] = [];
  const piles: number[] = [];
  for (let d = 0; d < dim; d++) {
    const speeds: number[] = [];
    for (let row = population; row < rows; row++) {
      const [from, to] = [positions[(row - population) * dim + d], positions[row * dim + d]];
      // From wall to wall is the width of the box, not a speed limit.
      if (to > low[d] && to < high[d]) speeds.push(Math.abs(to - from));
    }
    piles.push(pileOf(speeds, tolerances[d]));
    for (const speed of speeds) pooled.push(speed);
    yield;
  }
  const common = pileOf(pooled, tolerance);
  const differ = piles.some((pile) => pile < Infinity && Math.abs(pile - common) > tolerance);
  const vmax = piles.map((pile) => (differ ? pile : common));
  const lengths = Array.from({ length: rows - population }, (_, row) => moveLengthOf(log, row + population));
  const longest = dim > 1 ? pileOf(lengths, tolerance * Math.sqrt(dim)) : Infinity;
  // Lengths also pile up under a limit on each axis, but at √2 times it or more.
  const maxLength = vmax.every((limit) => longest < 1.2 * limit) ? longest : Infinity;
  if (maxLength < Infinity) vmax.fill(Infinity);
  return { ...log, rounding, low, high, vmax, maxLength };
}
