import { solveSymmetric } from '../problems/linearAlgebra';
import type { LogWithBests } from './bests';
import { LOOSE, rankRules, type Candidate } from './contest';
import type { Diagnosis } from './diagnosis';
import { fitMoves } from './fit';
import { judge } from './judge';
import { impossibleShare } from './model';
import { LEAST_MOVES, pullsUnder, sampleMoves, type Filter, type LoggedMove, type Pulls } from './moves';

const PARTICLES = 20;
/** Each drift is a free number, so a model with them must win by this much log-likelihood for each. */
const DRIFT_PRICE = 2.5;

/** Regresses steps on p − x and g − x, with a constant for each group of moves, and returns the constants. */
function driftsOf({ moves, toP, toG }: Pulls, groupOf: (move: LoggedMove) => number): Float64Array {
  let pull: ArrayLike<number> = [0.75, 0.75];
  let drifts = new Float64Array(3 * PARTICLES);
  for (let round = 0; round < 6; round++) {
    const sums = Array.from(drifts, () => [0, 0, 0, 1e-300]);
    const rows = moves.map((move, index) => {
      const group = groupOf(move);
      const [own, social] = [pull[0] * toP[index], pull[1] * toG[index]];
      const middle = own + social + drifts[group];
      const reach =
        Math.abs(own) + Math.abs(social) + 0.1 * Math.abs(drifts[group] || move.step) + move.noise;
      // Where Vmax or a wall could cut a move, those that are left lean one way.
      const isClear = middle - reach > move.least && middle + reach < move.most;
      const weight = (isClear ? 1 : 0.05) / Math.max(reach, round ? Math.abs(move.step - middle) : 0) ** 2;
      const terms = [toP[index], toG[index], move.step, 1];
      terms.forEach((term, k) => (sums[group][k] += weight * term));
      return { group, weight, terms };
    });
    const matrix = [0.1, 0, 0, 0.1];
    const right = [0, 0];
    for (const { group, weight, terms } of rows) {
      const centred = terms.map((term, k) => term - sums[group][k] / sums[group][3]);
      for (const i of [0, 1]) {
        right[i] += weight * centred[i] * centred[2];
        for (const j of [0, 1]) matrix[2 * i + j] += weight * centred[i] * centred[j];
      }
    }
    pull = solveSymmetric(matrix, right);
    drifts = Float64Array.from(sums, ([p, g, step, weight]) => (step - pull[0] * p - pull[1] * g) / weight);
  }
  return drifts;
}

/**
 * A program that never stores its new velocity keeps the starting one. If that is not zero, each particle has a
 * constant drift where its inertia should be. This estimates the drifts, and puts them in place of the move before.
 */
export function* explainByDrift(
  log: LogWithBests,
): Generator<undefined, { best: Candidate; found: Diagnosis } | undefined> {
  const { population } = log;
  const few: Filter = (row, axis) => row % population < PARTICLES && axis < 3 && !log.tied[row];
  const plain = yield* sampleMoves(log, few);
  const groupOf = ({ row, axis }: LoggedMove): number => 3 * (row % population) + axis;
  const groups = new Set(plain.map(groupOf)).size;
  if (plain.length < Math.max(LEAST_MOVES, 8 * groups)) return;

  const [{ pulls, drifting, fit }] = (['sync', 'async', 'late'] as const)
    .map((order) => {
      const pulls = pullsUnder({ order, guide: 'pbest', topology: 'global', frozen: false }, log, plain);
      const drifts = driftsOf(pulls, groupOf);
      const drifting = { ...pulls, moves: plain.map((move) => ({ ...move, v: drifts[groupOf(move)] })) };
      return { pulls, drifting, fit: fitMoves(drifting, LOOSE, 4) };
    })
    .sort((a, b) => b.fit.score - a.fit.score);
  const rival = fitMoves(pulls, LOOSE, 4);
  if (fit.score < rival.score + DRIFT_PRICE * groups || impossibleShare(fit, drifting) > 0.1) return;

  const candidates = yield* rankRules(log, drifting.moves);
  const [best] = candidates;
  const found = judge(candidates);
  if (found.verdict === 'unclear' || impossibleShare(best.fit, best.pulls) > 0.02) return;
  // The drifts were measured as whole steps, so a real one has a coefficient of 1 and needs little slack.
  if (Math.abs(best.fit.means[0] - 1) > 0.2 || best.fit.shape.jitter > 0.1) return;
  const faults = [...found.faults.filter((fault) => fault !== 'no-inertia'), 'no-inertia' as const];
  return { best, found: { ...found, verdict: 'fault', faults, w: 0, wEnd: 0, wSpread: null } };
}
