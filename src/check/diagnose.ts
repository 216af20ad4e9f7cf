import type { Problem } from '../problems/problem';
import type { Settings } from '../scenario/scenario';
import { rebuildBests, type Bests } from './bests';
import { contest, screen, type Candidate } from './contest';
import type { Diagnosis } from './diagnosis';
import { explainByDrift } from './drift';
import { judge, REASONS, unclear } from './judge';
import { findLimits, type Limits } from './limits';
import type { Log } from './log/log';
import { sampleMoves, type Filter, type Move } from './moves';
import { RULES } from './rules';
import { tellingMove } from './tellingMove';
import { disagreementOf, evaluateLog, problemOf, writtenLate, type RowValues } from './values';
import { clearOfWalls, wallOf } from './walls';

export interface CheckRequest {
  log: Log;
  /** The function, if `fn` is set. Its dimension is the log's. */
  settings?: Settings;
}

export interface CheckProgress {
  /** From 0 to 1. */
  done: number;
  /** In the last report only. */
  diagnosis?: Diagnosis;
}

type Steps<Result> = Generator<CheckProgress | undefined, Result>;

const LEAST_MOVES = 100;
/** A reading whose log-likelihood is this far behind the best, for each move, is not tried. */
const OUTCLASSED = 0.15;
const MOST_MOVES = 3000;
/** Finding g costs a pass over the swarm, so a huge swarm gets fewer moves. */
const MOST_LOOKUPS = 3e6;
const PLAIN_RULES = RULES.filter(
  ({ frozen, topology, order, guide }) =>
    order === 'sync' && (topology === 'global' || (topology === 'ring' && !frozen && guide === 'pbest')),
);

function* sample(log: Limits, bests: Bests, filter: Filter): ReturnType<typeof sampleMoves> {
  return yield* sampleMoves(log, bests, filter, Math.min(MOST_MOVES, MOST_LOOKUPS / log.population));
}

/** The values that the program may have acted on. */
function readingsOf(log: Limits, problem?: Problem, exact?: RowValues): RowValues[] {
  const { values, population, positions, dim } = log;
  const readings: RowValues[] = values ? [{ values }, { values: writtenLate(values, population) }] : [];
  if (!problem || !exact) return readings;
  const { low, high } = problem.box;
  const scored = exact.values.map((value, row) =>
    low.some((_, d) => positions[row * dim + d] < low[d] || positions[row * dim + d] > high[d]) ? NaN : value,
  );
  return [...readings, exact, ...(scored.some(Number.isNaN) ? [{ ...exact, values: scored }] : [])];
}

/** Of each reading, minimised and maximised, the one or two that explain the moves best. */
function* likeliestBests(log: Limits, readings: RowValues[]): Generator<undefined, Bests[]> {
  const all: Bests[] = [];
  for (const reading of readings)
    for (const sign of [1, -1] as const) {
      all.push(rebuildBests(log, reading, sign));
      yield;
    }
  const moves = yield* sample(log, all[0], () => true);
  if (moves.length < LEAST_MOVES) return [];
  const ranked: { bests: Bests; score: number }[] = [];
  for (const bests of all) {
    const [{ fit }] = yield* screen(log, bests, moves, PLAIN_RULES);
    // Logged and computed values mostly give the same bests.
    const score = fit.score / fit.scores.length;
    if (!ranked.some((other) => other.score === score)) ranked.push({ bests, score });
  }
  return ranked
    .sort((a, b) => b.score - a.score)
    .filter(({ score }, index) => index < 2 && score >= ranked[0].score - OUTCLASSED)
    .map(({ bests }) => bests);
}

/** Which moves to trust, in the order tried. Later filters serve logs that the first cannot explain. */
function filtersOf(log: Limits, bests: Bests): Filter[] {
  const { tied, pbest, costs } = bests;
  const { population, iterations } = log;
  const untied: Filter = (row) => !tied[row] && !tied[row + population];
  // If the log begins after the start, a pbest is known only once it is better than any that went unlogged.
  const known = costs.subarray(0, population).toSorted()[population >> 3];
  const narrowings: Filter[] = [
    clearOfWalls(log, bests, 1, false),
    clearOfWalls(log, bests, 2, true),
    (row) => pbest[row] >= 3 * population && costs[pbest[row]] < known,
    // A swarm that begins too fast to follow may slow down.
    (row) => row > 0.6 * iterations * population,
  ];
  return [
    untied,
    ...narrowings.map(
      (keeps): Filter =>
        (row, axis) =>
          untied(row, axis) && keeps(row, axis),
    ),
    () => true,
  ];
}

/** Adds what a settled verdict says about limits, walls and direction. */
function described(log: Limits, bests: Bests, moves: Move[], best: Candidate, found: Diagnosis): Diagnosis {
  const vmax = [...log.vmax, log.maxLength].filter(Number.isFinite);
  const wall = wallOf(log, bests, best);
  return {
    ...found,
    vmax: vmax.length ? vmax.reduce((a, b) => Math.max(a, b)) : null,
    vmaxByNorm: log.maxLength < Infinity,
    wall,
    box: wall && log.low.map((low, axis) => [low, log.high[axis]]),
    direction: bests.sign > 0 ? 'min' : 'max',
    telling: found.faults.length ? tellingMove(log, bests, moves, best, found.faults) : null,
  };
}

/** The first verdict that some choice of moves supports. */
function* explain(log: Limits, bests: Bests, report: (done: number) => CheckProgress): Steps<Diagnosis> {
  const filters = filtersOf(log, bests);
  const sizes = new Set<number>();
  let first: Diagnosis | undefined;
  for (const [index, filter] of filters.entries()) {
    yield report(index / filters.length);
    const moves = yield* sample(log, bests, filter);
    if (moves.length < LEAST_MOVES || sizes.has(moves.length)) continue;
    sizes.add(moves.length);
    const candidates = yield* contest(log, bests, moves);
    const found = judge(candidates, moves);
    if (index === 0 && found.verdict === 'unclear') {
      const drifting = yield* explainByDrift(log, bests, candidates[0], filter);
      if (drifting)
        return {
          ...described(log, bests, drifting.moves, drifting.best, drifting.found),
          wall: null,
          box: null,
        };
    }
    if (found.verdict !== 'unclear') return described(log, bests, moves, candidates[0], found);
    first ??= found;
  }
  return first ?? unclear(REASONS.short);
}

/** A job that finds which update rule explains a log. Throws an InputError if the function has no such dimension. */
export function* diagnose({ log: raw, settings = {} }: CheckRequest): Steps<void> {
  const problem = problemOf(settings, raw.dim);
  if (!problem && !raw.values) {
    const reason = 'The log has no values, so the function is needed. Name it, or log each value too.';
    return yield { done: 1, diagnosis: { ...unclear(reason), needsFunction: true } };
  }
  const log = yield* findLimits(raw);
  yield { done: 0.15 };
  const exact = problem && (yield* evaluateLog(log, problem));
  yield { done: 0.3 };
  const tried = yield* likeliestBests(log, readingsOf(log, problem, exact));

  // A fault stands only if no other way of reading the log shows a right program.
  let diagnosis = unclear(REASONS.short);
  for (const [index, bests] of tried.entries()) {
    const found = yield* explain(log, bests, (done) => ({ done: 0.5 + (index + done) / (2 * tried.length) }));
    if (index === 0 || found.verdict === 'standard' || (found.faults.length && diagnosis.reason))
      diagnosis = found;
    if (found.verdict === 'standard') break;
  }
  const disagreement =
    problem && exact ? disagreementOf(log, exact, problem.sign, diagnosis.direction) : null;
  yield { done: 1, diagnosis: { ...diagnosis, disagreement } };
}

export function diagnoseAtOnce(request: CheckRequest): Diagnosis {
  return [...diagnose(request)].at(-1)!.diagnosis!;
}
