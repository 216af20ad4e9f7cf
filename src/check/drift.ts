import type { Bests } from './bests';
import { contest, type Candidate } from './contest';
import type { Diagnosis } from './diagnosis';
import { fitMoves } from './fit';
import { judge } from './judge';
import type { Limits } from './limits';
import { impossibleShare } from './model';
import { LEAST_MOVES, pullsUnder, sampleMoves, type Filter, type Move } from './moves';

const PARTICLES = 20;
const SHAPE = { wKnots: 2, cKnots: 1, jitter: 0.1 };
/** Each drift is a free number, so a model with them must win by this much log-likelihood for each. */
const DRIFT_PRICE = 2.5;

/**
 * A program that never stores its new velocity keeps the starting one. If that is not zero, each particle has a
 * constant drift where its inertia should be. This estimates the drifts, and puts them in place of the move before.
 */
export function* explainByDrift(
  log: Limits,
  bests: Bests,
  { rule, fit: usual }: Candidate,
  filter: Filter,
): Generator<undefined, { moves: Move[]; best: Candidate; found: Diagnosis } | undefined> {
  const { population } = log;
  const few: Filter = (row, axis) => row % population < PARTICLES && axis < 3 && filter(row, axis);
  const plain = yield* sampleMoves(log, bests, few);
  const groupOf = ({ row, axis }: Move): number => 3 * (row % population) + axis;
  const groups = new Set(plain.map(groupOf)).size;
  if (plain.length < Math.max(LEAST_MOVES, 8 * groups)) return;

  const pulls = pullsUnder({ ...rule, guide: 'pbest', frozen: false }, log, bests, plain);
  const rival = fitMoves(plain, pullsUnder(rule, log, bests, plain), usual.shape, 3, usual);
  let moves = plain;
  let fit = rival;
  for (let round = 0; round < 5; round++) {
    const sums = new Float64Array(3 * PARTICLES);
    const weights = new Float64Array(3 * PARTICLES);
    plain.forEach((move, index) => {
      const own = (fit.means[1] * pulls.toP[index]) / 2;
      const social = (fit.means[2] * pulls.toG[index]) / 2;
      // Where Vmax or a wall could cut a move, those that are left lean one way.
      const middle = own + social + (round ? moves[index].v : 0);
      const reach = Math.abs(own) + Math.abs(social);
      const trust = middle - reach > move.least && middle + reach < move.most ? 1 : 0.02;
      const weight = trust / (own ** 2 + social ** 2 + (0.1 * moves[index].v) ** 2 + move.noise ** 2);
      sums[groupOf(move)] += weight * (move.step - own - social);
      weights[groupOf(move)] += weight;
    });
    moves = plain.map((move) => ({ ...move, v: sums[groupOf(move)] / weights[groupOf(move)] }));
    fit = fitMoves(moves, pulls, SHAPE, 3);
    yield;
    if (round > 0 && fit.score < rival.score) return;
  }
  if (fit.score < rival.score + DRIFT_PRICE * groups || impossibleShare(fit, moves, pulls) > 0.1) return;

  const candidates = yield* contest(log, bests, moves);
  const [best] = candidates;
  const found = judge(candidates, moves);
  if (found.verdict === 'unclear' || impossibleShare(best.fit, moves, best.pulls) > 0.02) return;
  const faults = [...found.faults.filter((fault) => fault !== 'no-inertia'), 'no-inertia' as const];
  return { moves, best, found: { ...found, verdict: 'fault', faults, w: 0, wEnd: 0, wSpread: null } };
}
