import type { Settings } from '../scenario/scenario';
import { rebuildBests, type LogWithBests } from './bests';
import { rankRules, type Candidate } from './contest';
import type { Diagnosis } from './diagnosis';
import { explainByDrift } from './drift';
import { judge, REASONS, unclear } from './judge';
import { findLimits } from './limits';
import type { Log } from './log/log';
import { LEAST_MOVES, sampleMoves } from './moves';
import { choicesOfMoves, likeliestBests, readingsOf } from './readings';
import { tellingMove } from './tellingMove';
import { disagreementOf, evaluateLog, givenProblemOf, plainDirection } from './values';
import { wallOf } from './walls';

interface CheckRequest {
  log: Log;
  /** The function, if `fn` is set. Its dimension is the log's. */
  settings?: Settings;
}

interface CheckProgress {
  /** From 0 to 1. */
  done: number;
  /** In the last report only. */
  diagnosis?: Diagnosis;
}

type Steps<Result> = Generator<CheckProgress | undefined, Result>;

/** Adds what a settled verdict says about limits, walls and direction. */
function described(log: LogWithBests, best: Candidate, found: Diagnosis): Diagnosis {
  const vmax = [...log.vmax, log.maxLength].filter(Number.isFinite);
  const wall = wallOf(log, best);
  return {
    ...found,
    vmax: vmax.length ? vmax.reduce((a, b) => Math.max(a, b)) : null,
    vmaxByNorm: log.maxLength < Infinity,
    wall,
    box: wall && log.low.map((low, axis) => [low, log.high[axis]]),
    direction: log.sign > 0 ? 'min' : 'max',
    telling: found.faults.length ? tellingMove(log, best, found) : null,
  };
}

/** The first verdict that some choice of moves supports. */
function* explain(log: LogWithBests, report: (done: number) => CheckProgress): Steps<Diagnosis> {
  const choices = choicesOfMoves(log);
  const sizes = new Set<number>();
  let reason: string | undefined;
  let sawInertia = false;
  for (const [index, { filter, mayAccuse }] of choices.entries()) {
    yield report(index / choices.length);
    const moves = yield* sampleMoves(log, filter);
    if (moves.length < LEAST_MOVES || sizes.has(moves.length)) continue;
    sizes.add(moves.length);
    const candidates = yield* rankRules(log, moves);
    const [best] = candidates;
    const found = judge(candidates);
    if (found.reason === REASONS.notRandom && !reason) return found;
    // Where more moves fitted a rule without accusing it, or showed inertia, fewer may not say otherwise.
    const isFair =
      mayAccuse &&
      (!reason || reason === REASONS.noRule) &&
      !(sawInertia && found.faults.includes('no-inertia'));
    if (found.verdict === 'standard' || (found.verdict === 'fault' && isFair))
      return described(log, best, found);
    sawInertia ||= best.fit.knots[0].some((w) => Math.abs(w) > 0.2);
    if (!reason || (reason === REASONS.noRule && found.reason === REASONS.alike))
      reason = found.reason ?? REASONS.short;
  }
  return unclear(reason ?? REASONS.short);
}

/** A job that finds which update rule explains a log. Throws an InputError if the function has no such dimension. */
export function* diagnose({ log: raw, settings = {} }: CheckRequest): Steps<void> {
  const problem = givenProblemOf(settings, raw.dim);
  if (!problem && !raw.values) {
    const reason = 'The log has no values, so the function is needed. Name it, or log each value too.';
    return yield { done: 1, diagnosis: { ...unclear(reason), needsFunction: true } };
  }
  const log = yield* findLimits(raw);
  yield { done: 0.15 };
  const exact = problem && (yield* evaluateLog(log, problem));
  yield { done: 0.3 };
  const readings = readingsOf(log, problem, exact);
  const tried = yield* likeliestBests(log, readings);

  // A fault stands only if no other way of reading the log shows a right program.
  let diagnosis = unclear(REASONS.short);
  for (const [index, bests] of tried.entries()) {
    const found = yield* explain(bests, (done) => ({ done: 0.5 + (index + done) / (2 * tried.length) }));
    if (
      index === 0 ||
      found.verdict === 'standard' ||
      (found.faults.length && diagnosis.reason === REASONS.noRule)
    )
      diagnosis = found;
    if (found.verdict === 'standard' || diagnosis.reason === REASONS.notRandom) break;
  }
  for (const sign of [1, -1] as const) {
    if (diagnosis.reason !== REASONS.noRule && diagnosis.reason !== REASONS.noPull) break;
    const bests = rebuildBests(log, readings[0], sign);
    const drift = yield* explainByDrift(bests);
    if (drift) diagnosis = { ...described(bests, drift.best, drift.found), wall: null, box: null };
  }
  const disagreement =
    problem && exact ? disagreementOf(log, exact, problem.sign, diagnosis.direction) : null;
  // The function comes first, since a program may log and minimise −f in order to maximise f.
  const direction =
    (exact && !disagreement && plainDirection(exact.values, log.population)) ||
    (diagnosis.direction ?? plainDirection(readings[0].values, log.population));
  yield { done: 1, diagnosis: { ...diagnosis, direction, disagreement } };
}

export function diagnoseAtOnce(request: CheckRequest): Diagnosis {
  return [...diagnose(request)].at(-1)!.diagnosis!;
}
