import type { Problem } from '../problems/problem';
import type { Settings } from '../scenario/scenario';
import { rebuildBests, type Bests } from './bests';
import { contest, screen } from './contest';
import type { Diagnosis } from './diagnosis';
import { judge, REASONS, unclear } from './judge';
import { findLimits, type Limits } from './limits';
import type { Log } from './log/log';
import { sampleMoves, type Filter } from './moves';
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

const LEAST_MOVES = 100;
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

/** Each reading, minimised and maximised, with those that explain the moves best first. */
function* likeliestBests(log: Limits, readings: RowValues[]): Generator<undefined, Bests[]> {
  const all: Bests[] = [];
  for (const reading of readings)
    for (const sign of [1, -1] as const) {
      all.push(rebuildBests(log, reading, sign));
      yield;
    }
  const moves = yield* sample(log, all[0], () => true);
  if (moves.length < LEAST_MOVES) return [];
  const scores = new Map<Bests, number>();
  for (const bests of all) scores.set(bests, (yield* screen(log, bests, moves, PLAIN_RULES))[0].fit.score);
  return all.sort((a, b) => scores.get(b)! - scores.get(a)!);
}

/** Which moves to trust, in the order tried. Later filters serve logs that the first cannot explain. */
function filtersOf(log: Limits, bests: Bests): Filter[] {
  const { tied, pbest, costs } = bests;
  const { population } = log;
  const untied: Filter = (row) => !tied[row] && !tied[row + population];
  const clear = clearOfWalls(log, bests);
  // If the log begins after the start, a pbest is known only once it is better than any that went unlogged.
  const known = costs.subarray(0, population).toSorted()[population >> 3];
  return [
    untied,
    (row, axis) => untied(row, axis) && clear(row, axis),
    (row, axis) => untied(row, axis) && pbest[row] >= 3 * population && costs[pbest[row]] < known,
    () => true,
  ];
}

function* explain(log: Limits, bests: Bests, filter: Filter): Generator<undefined, Diagnosis> {
  const moves = yield* sample(log, bests, filter);
  if (moves.length < LEAST_MOVES) return unclear(REASONS.short);
  const candidates = yield* contest(log, bests, moves);
  const diagnosis = judge(candidates, moves);
  if (diagnosis.verdict === 'unclear') return diagnosis;
  const { faults } = diagnosis;
  const vmax = [...log.vmax, log.maxLength].filter(Number.isFinite);
  const wall = wallOf(log, bests, candidates[0]);
  return {
    ...diagnosis,
    vmax: vmax.length ? vmax.reduce((a, b) => Math.max(a, b)) : null,
    vmaxByNorm: log.maxLength < Infinity,
    wall,
    box: wall && log.low.map((low, axis) => [low, log.high[axis]]),
    direction: bests.sign > 0 ? 'min' : 'max',
    telling: faults.length ? tellingMove(log, bests, moves, candidates[0], faults) : null,
  };
}

/** A job that finds which update rule explains a log. Throws an InputError if the function has no such dimension. */
export function* diagnose({ log: raw, settings = {} }: CheckRequest): Generator<CheckProgress | undefined> {
  const problem = problemOf(settings, raw.dim);
  if (!problem && !raw.values) {
    const reason = 'The log has no values, so the function is needed. Name it, or log each value too.';
    return yield { done: 1, diagnosis: { ...unclear(reason), needsFunction: true } };
  }
  const log = yield* findLimits(raw);
  yield { done: 0.15 };
  const exact = problem && (yield* evaluateLog(log, problem));
  const disagreement = exact && log.values ? disagreementOf(log, log.values, exact) : null;
  yield { done: 0.3 };
  const tried = (yield* likeliestBests(log, readingsOf(log, problem, exact))).slice(0, 2);
  const attempts = tried.flatMap((bests) => filtersOf(log, bests).map((filter) => ({ bests, filter })));

  // A fault stands only if no other way of reading the log shows a right program.
  let diagnosis: Diagnosis | undefined;
  let settled: Bests | undefined;
  for (const [index, { bests, filter }] of attempts.entries()) {
    if (bests === settled) continue;
    yield { done: 0.45 + (0.55 * index) / attempts.length };
    const found = yield* explain(log, bests, filter);
    if (!diagnosis || found.verdict === 'standard' || (found.faults.length && !settled)) diagnosis = found;
    if (found.verdict === 'standard') break;
    if (found.verdict === 'fault') settled = bests;
  }
  yield { done: 1, diagnosis: { ...(diagnosis ?? unclear(REASONS.short)), disagreement } };
}

export function diagnoseAtOnce(request: CheckRequest): Diagnosis {
  return [...diagnose(request)].at(-1)!.diagnosis!;
}
