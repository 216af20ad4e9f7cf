import type { LogWithLimits } from './limits';
import type { RowValues } from './values';

/** A log with every personal best rebuilt from its values. A row is iteration × population + particle. */
export interface LogWithBests extends LogWithLimits {
  sign: 1 | -1;
  /** sign × value; Infinity where there is none. */
  costs: Float64Array;
  /** For each row, the row of that particle's best so far. */
  pbest: Int32Array;
  /** For each iteration, the row of the best of all so far. */
  gbest: Int32Array;
  /** For each row, 1 if its pbest or the gbest rests on a tie, which the program may have broken otherwise. */
  tied: Uint8Array;
  /** Among personal bests, and among the places of one iteration. */
  ofPbests: Leaders;
  ofPlaces: Leaders;
}

/** For each row, the row of the best that the particles up to it hold, and those from it on. */
interface Leaders {
  upTo: Int32Array;
  from: Int32Array;
}

/** Of two rows with one cost, a strict comparison keeps the earlier. */
export const betterOf = (costs: Float64Array, a: number, b: number): number =>
  costs[b] < costs[a] || (costs[b] === costs[a] && b < a) ? b : a;

function leadersOf(held: Int32Array, costs: Float64Array, population: number): Leaders {
  const [upTo, from] = [held.slice(), held.slice()];
  for (let first = 0; first < held.length; first += population)
    for (let up = first + 1, down = first + population - 2; down >= first; up++, down--) {
      upTo[up] = betterOf(costs, upTo[up], upTo[up - 1]);
      from[down] = betterOf(costs, from[down], from[down + 1]);
    }
  return { upTo, from };
}

export function rebuildBests(log: LogWithLimits, { values, errors }: RowValues, sign: 1 | -1): LogWithBests {
  const { population, iterations, positions, dim, rounding } = log;
  const costs = values.map((value) => (Number.isFinite(value) ? sign * value : Infinity));
  const isApart = (a: number, b: number): boolean => {
    for (let d = 0; d < dim; d++)
      if (Math.abs(positions[a * dim + d] - positions[b * dim + d]) > 2 * rounding(positions[a * dim + d]))
        return true;
    return false;
  };
  const isTiedAfter = (wasTied: boolean, row: number, best: number): boolean => {
    const margin = errors ? errors[row] + errors[best] : 0;
    const gain = costs[best] - costs[row];
    return gain > margin ? false : wasTied || (gain >= -margin && isApart(row, best));
  };

  const pbest = new Int32Array(costs.length);
  const gbest = new Int32Array(iterations);
  const tied = new Uint8Array(costs.length);
  const ownTies = Array<boolean>(population).fill(false);
  let leader = 0;
  let leaderTied = false;
  for (let t = 0, row = 0; t < iterations; t++) {
    for (let i = 0; i < population; i++, row++) {
      const best = t ? pbest[row - population] : row;
      ownTies[i] = isTiedAfter(ownTies[i], row, best);
      pbest[row] = costs[row] < costs[best] ? row : best;
      leaderTied = isTiedAfter(leaderTied, row, leader);
      if (costs[row] < costs[leader]) leader = row;
    }
    gbest[t] = leader;
    for (let i = 0; i < population; i++) tied[t * population + i] = Number(leaderTied || ownTies[i]);
  }
  const [ofPbests, ofPlaces] = [pbest, pbest.map((_, row) => row)].map((held) =>
    leadersOf(held, costs, population),
  );
  return { ...log, sign, costs, pbest, gbest, tied, ofPbests, ofPlaces };
}
