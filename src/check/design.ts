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
  /** The slots that have a share. */
  slots: number[];
  /** The moves at which the knots change, with the first and the end. */
  breaks: number[];
  /** Written by each round of a fit: the regressors, and one weight and one miss a move. */
  terms: Float64Array;
  weights: Float64Array;
  misses: Float64Array;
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
  const breaks: number[] = [];
  moves.forEach(({ v, step, least, most, noise, time }, index) => {
    numbers.set([v, step, least, most, noise], KNOT_SLOTS * index);
    for (let term = 0, offset = 0, at = KNOT_SLOTS * index; term < 3; offset += counts[term++], at += 2) {
      const count = counts[term];
      const place = placeAmong(count, time, span);
      const left = Math.max(0, Math.min(Math.floor(place), count - 2));
      columns[at] = offset + left;
      columns[at + 1] = offset + Math.min(left + 1, count - 1);
      shares[at] = 1 - (shares[at + 1] = place - left);
      averages[term][columns[at]] += shares[at] / moves.length;
      averages[term][columns[at + 1]] += shares[at + 1] / moves.length;
    }
    // c1 and c2 have at most two knots, so only those of w change.
    if (!index || columns[KNOT_SLOTS * index] !== columns[KNOT_SLOTS * (index - 1)]) breaks.push(index);
  });
  breaks.push(moves.length);
  const slots = counts.flatMap((count, term) => (count > 1 ? [2 * term, 2 * term + 1] : [2 * term]));
  const [weights, misses] = [new Float64Array(moves.length), new Float64Array(moves.length)];
  return { columns, shares, numbers, averages, slots, breaks, terms: shares.slice(), weights, misses };
}

/** The equations for a correction to the knots, from what the last round wrote into the design. */
export function normalEquations({ columns, averages, slots, breaks, terms, weights, misses }: FitDesign): {
  matrix: Float64Array;
  right: Float64Array;
} {
  const size = averages[0].length;
  const matrix = new Float64Array(size * size);
  const right = new Float64Array(size);
  // A faint prior keeps the system solvable when a term never varies.
  for (let i = 0; i < size; i++) matrix[i * size + i] = 0.1;
  for (let part = 1; part < breaks.length; part++) {
    const from = breaks[part - 1];
    const to = breaks[part];
    for (const i of slots) {
      const row = columns[from * KNOT_SLOTS + i];
      let sum = 0;
      for (let k = from, at = k * KNOT_SLOTS; k < to; k++, at += KNOT_SLOTS)
        sum += weights[k] * terms[at + i] * misses[k];
      right[row] += sum;
      for (const j of slots) {
        if (j > i) break;
        sum = 0;
        for (let k = from, at = k * KNOT_SLOTS; k < to; k++, at += KNOT_SLOTS)
          sum += weights[k] * terms[at + i] * terms[at + j];
        const column = columns[from * KNOT_SLOTS + j];
        matrix[column * size + row] = matrix[row * size + column] += sum;
      }
    }
  }
  return { matrix, right };
}
