import type { LogWithBests } from './bests';
import { fitMoves, type Fit } from './fit';
import type { KnotShape } from './model';
import { pullsUnder, type LoggedMove, type Pulls } from './moves';
import { faultsOf, GUIDE_RULES, type GuideRule } from './rules';

export interface Candidate {
  rule: GuideRule;
  pulls: Pulls;
  fit: Fit;
}

/** The shape to begin with, before anything is known of the coefficients. */
export const LOOSE: KnotShape = { wKnots: 2, cKnots: 1, jitter: 0.1 };
const SCREENED_MOVES = 400;
/** The log-likelihood that one more knot must gain. */
const KNOT_PRICE = 5;

const byScore = (a: Candidate, b: Candidate): number => b.fit.score - a.fit.score;

export const isRight = ({ rule }: Candidate): boolean => faultsOf(rule).length === 0;

/** A quick fit of these rules to some of the moves, likeliest first. */
export function* screen(
  log: LogWithBests,
  moves: LoggedMove[],
  rules: GuideRule[],
): Generator<undefined, Candidate[]> {
  // An irrational step spreads the picks evenly.
  const few = moves.filter((_, index) => (index * 0.7548776662) % 1 < SCREENED_MOVES / moves.length);
  const candidates: Candidate[] = [];
  for (const rule of rules) {
    const pulls = pullsUnder(rule, log, few);
    candidates.push({ rule, pulls, fit: fitMoves(pulls, LOOSE, 3) });
    yield;
  }
  return candidates.sort(byScore);
}

/** Finds how w, c1 and c2 change: the plainest shape that no other clearly beats. */
function* bestShape(pulls: Pulls, from: Fit): Generator<undefined, Fit> {
  const worth = ({ score, shape }: Fit): number =>
    score - KNOT_PRICE * (shape.wKnots + 2 * shape.cKnots + 4 * shape.jitter);
  let best = fitMoves(pulls, LOOSE, 6, from);
  const changes: Partial<KnotShape>[] = [
    { wKnots: 9 },
    { cKnots: 2 },
    { jitter: 0.25 },
    { jitter: 0.03 },
    { jitter: 0.01 },
    { wKnots: 9 },
    { wKnots: 2 },
    { wKnots: 1 },
    { cKnots: 1 },
  ];
  for (const change of changes) {
    const shape = { ...best.shape, ...change };
    if (JSON.stringify(shape) === JSON.stringify(best.shape)) continue;
    const fit = fitMoves(pulls, shape, 6, best);
    if (worth(fit) > worth(best)) best = fit;
    yield;
  }
  return best;
}

/** Screens every rule, then fits the best few to all the moves. Right and faulty rules are both among them. */
export function* rankRules(log: LogWithBests, moves: LoggedMove[]): Generator<undefined, Candidate[]> {
  const screened = yield* screen(log, moves, GUIDE_RULES);
  const right = screened.filter(isRight);
  const faulty = screened.filter((candidate) => !isRight(candidate));
  const shortlist = new Set([...screened.slice(0, 8), ...right.slice(0, 4), ...faulty.slice(0, 2)]);
  const finalists: Candidate[] = [];
  let first: Fit | undefined;
  for (const { rule, fit } of shortlist) {
    const pulls = pullsUnder(rule, log, moves);
    first ??= yield* bestShape(pulls, fit);
    finalists.push({ rule, pulls, fit: fitMoves(pulls, first.shape, 8, first) });
    yield;
  }
  return finalists.sort(byScore);
}

/** By how many standard errors the first fit is likelier than the second (Vuong's test); 0 if barely at all. */
export function leadOf(first: Fit, second: Fit): number {
  const lead = first.score - second.score;
  const mean = lead / first.scores.length;
  const squares = first.scores.reduce((sum, score, k) => sum + (score - second.scores[k] - mean) ** 2, 0);
  return lead < 3 ? 0 : lead / Math.sqrt(squares + 1);
}
