// A log does not say which values its program acted on, nor which of its moves can be trusted.
import type { Problem } from '../problems/problem';
import { rebuildBests, type LogWithBests } from './bests';
import { screen } from './contest';
import type { LogWithLimits } from './limits';
import { LEAST_MOVES, sampleMoves, type Filter } from './moves';
import { GUIDE_RULES } from './rules';
import type { RowValues } from './values';
import { clearOfWalls } from './walls';

/** A reading whose log-likelihood is this far behind the best, for each move, is not tried. */
const OUTCLASSED = 0.15;
const MOST_TRIED = 3;
const PLAIN_RULES = GUIDE_RULES.filter(
  ({ frozen, topology, order, guide }) =>
    order === 'sync' && (topology === 'global' || (topology === 'ring' && !frozen && guide === 'pbest')),
);

/** The values that the program may have acted on. */
export function readingsOf(log: LogWithLimits, problem?: Problem, exact?: RowValues): RowValues[] {
  const { values, population, positions, dim } = log;
  const readings: RowValues[] = [];
  if (values) {
    // Each may have been written one iteration late, after its particle had moved on.
    const earlier = new Float64Array(values.length).fill(NaN);
    earlier.set(values.subarray(population));
    readings.push({ values }, { values: earlier });
  }
  if (problem && exact) {
    const { low, high } = problem.box;
    const isOutside = (row: number): boolean =>
      low.some((_, d) => positions[row * dim + d] < low[d] || positions[row * dim + d] > high[d]);
    readings.push(exact, {
      ...exact,
      values: exact.values.map((value, row) => (isOutside(row) ? NaN : value)),
    });
  }
  // Some programs move before they first evaluate.
  return [...readings, { ...readings[0], values: readings[0].values.slice().fill(NaN, 0, population) }];
}

/** Of each reading, minimised and maximised, the few that explain the moves best. */
export function* likeliestBests(
  log: LogWithLimits,
  readings: RowValues[],
): Generator<undefined, LogWithBests[]> {
  const moves = yield* sampleMoves(rebuildBests(log, readings[0], 1), () => true);
  if (moves.length < LEAST_MOVES) return [];
  let ranked: { bests: LogWithBests; score: number }[] = [];
  for (const reading of readings)
    for (const sign of [1, -1] as const) {
      const bests = rebuildBests(log, reading, sign);
      const [{ fit }] = yield* screen(bests, moves, PLAIN_RULES);
      const score = fit.score / fit.scores.length;
      // Two readings often give the same bests.
      if (ranked.some((other) => other.score === score)) continue;
      ranked = [...ranked, { bests, score }].sort((a, b) => b.score - a.score).slice(0, MOST_TRIED);
    }
  return ranked.filter(({ score }) => score >= ranked[0].score - OUTCLASSED).map(({ bests }) => bests);
}

interface ChoiceOfMoves {
  filter: Filter;
  /** Whether these moves are enough to name a fault. */
  mayAccuse: boolean;
}

/** Which moves to trust, in the order tried. Later choices serve logs that the first cannot explain. */
export function choicesOfMoves(log: LogWithBests): ChoiceOfMoves[] {
  const { population, iterations, tied, pbest, costs } = log;
  const untied = (keeps: Filter, mayAccuse = true): ChoiceOfMoves => ({
    filter: (row, axis) => !tied[row] && !tied[row + population] && keeps(row, axis),
    mayAccuse,
  });
  const known = costs.subarray(0, population).toSorted()[population >> 3];
  return [
    untied(() => true),
    untied(clearOfWalls(log, 1, false)),
    // A pbest may be set in one way at the start, and in another when it is replaced.
    untied((row) => pbest[row] >= population),
    untied(clearOfWalls(log, 2, true)),
    // If the log begins after the start, a pbest is known only once it is better than any that went unlogged.
    untied((row) => pbest[row] >= 3 * population && costs[pbest[row]] < known, false),
    // A swarm that begins too fast to follow may slow down. By then its w or c1 may rightly be zero.
    untied((row) => row > 0.6 * iterations * population, false),
    // On a plateau, or where the values logged are the bests so far, nearly everything ties.
    { filter: () => true, mayAccuse: false },
  ];
}
