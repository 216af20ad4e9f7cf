import { clamp } from '../problems/clamp';
import { placeAmong } from './model';
import type { LoggedMove } from './moves';

/** Each move touches two knots of each of w, c1 and c2. */
export const KNOT_SLOTS = 6;

/** What a fit needs of the moves, whatever the rule. The flat arrays have `KNOT_SLOTS` entries a move. */
export interface FitDesign {
  /** For each slot, its knot and that knot's share in the coefficient. */
  columns: Int32Array;
  shares: Float64Array;
  /** v, step, least, most and noise, which are far quicker to read from here. */
  numbers: Float64Array;
  /** For w, c1 and c2, the share of each knot in the average over the moves. */
  averages: Float64Array[];
}

/** Many rules are fitted to the same moves. */
const known = new WeakMap<LoggedMove[], Record<string, FitDesign>>();

/** `counts` has the number of knots of w, c1 and c2. */
export function designOf(moves: LoggedMove[], counts: number[]): FitDesign {
  if (!known.has(moves)) known.set(moves, {});
  return (known.get(moves)![String(counts)] ??= layOut(moves, counts));
}

function layOut(moves: LoggedMove[], counts: number[]): FitDesign {
  const span = moves.at(-1)!.time;
  const columns = new Int32Array(KNOT_SLOTS * moves.length);
  const shares = new Float64Array(columns.length);
  const numbers = new Float64Array(columns.length);
  const averages = counts.map(() => new Float64Array(counts[0] + counts[1] + counts[2]));
  moves.forEach(({ v, step, least, most, noise, time }, index) => {
    numbers.set([v, step, least, most, noise], KNOT_SLOTS * index);
    for (let term = 0, offset = 0, at = KNOT_SLOTS * index; term < 3; offset += counts[term++], at += 2) {
      const count = counts[term];
      const place = placeAmong(count, time, span);
      const left = clamp(Math.floor(place), 0, count - 2);
      columns[at] = offset + left;
      columns[at + 1] = offset + Math.min(left + 1, count - 1);
      shares[at] = 1 - (shares[at + 1] = place - left);
      averages[term][columns[at]] += shares[at] / moves.length;
      averages[term][columns[at + 1]] += shares[at + 1] / moves.length;
    }
  });
  return { columns, shares, numbers, averages };
}
