import type { Move, Pulls } from './moves';
import { solve, trapezoid } from './regression';

/** How the coefficients may change: each is a broken line in time, through so many knots. */
export interface Shape {
  wKnots: number;
  cKnots: number;
  /** How far w may stray from its line at random. */
  jitter: number;
}

/** The knots of w, c1 and c2. */
export type Knots = [w: number[], c1: number[], c2: number[]];

export interface Model {
  shape: Shape;
  knots: Knots;
  /** The time of the last knot. */
  span: number;
}

export interface Fit extends Model {
  /** The log-likelihood of each move, and their sum. */
  scores: Float64Array;
  score: number;
  /** w, c1 and c2 averaged over the moves, and the standard errors of those. */
  means: number[];
  errors: number[];
  /** The variance of the moves over what uniform r1 and r2 would give: near 1 when the rule is right. */
  dispersion: number;
}

/** No pull is taken as surer than this, or a coefficient near zero would give some moves all the weight. */
const LEAST_PULL = 0.02;
const OUTLIERS = 0.03;

/** Where a time falls among knots. Many knots crowd toward the start, where schedules bend. */
function placeAmong(count: number, time: number, span: number): number {
  const share = time / span;
  return count > 2 ? (count - 1) * Math.sqrt(Math.min(share, 1)) : (count - 1) * share;
}

export function valueAt(knots: number[], time: number, span: number): number {
  if (knots.length === 1) return knots[0];
  const place = placeAmong(knots.length, time, span);
  const left = Math.min(Math.floor(place), knots.length - 2);
  return knots[left] + (place - left) * (knots[left + 1] - knots[left]);
}

/** The middle of the steps that a model allows, and how far from it they may be, with room for its own error. */
export function rangeOf(model: Model, move: Move, toP: number, toG: number): [middle: number, reach: number] {
  const [w, c1, c2] = model.knots.map((knots) => valueAt(knots, move.time, model.span));
  const pull = (Math.abs(c1 * toP) + Math.abs(c2 * toG)) / 2;
  const slack = (model.shape.jitter + 0.03) * Math.abs(move.v) + 4 * move.noise;
  return [w * move.v + (c1 * toP + c2 * toG) / 2, 1.2 * pull + slack];
}

/** The share of moves that no r1 and r2 in [0, 1] can produce. */
export function impossibleShare(model: Model, moves: Move[], { toP, toG }: Pulls): number {
  const impossible = moves.filter((move, index) => {
    const [middle, reach] = rangeOf(model, move, toP[index], toG[index]);
    return Math.abs(move.step - middle) > reach;
  });
  return impossible.length / moves.length;
}

/**
 * Regresses each step on v, p − x and g − x. r1 and r2 average one half, and their spread sets a move's weight,
 * so the fit is repeated with fresh weights. Cut moves are missing from the sample, and the mean allows for that.
 */
export function fitMoves(
  moves: Move[],
  { toP, toG }: Pulls,
  shape: Shape,
  rounds: number,
  from?: Model,
): Fit {
  const span = moves.at(-1)!.time;
  const counts = [shape.wKnots, shape.cKnots, shape.cKnots];
  const offsets = [0, counts[0], counts[0] + counts[1]];
  const size = offsets[2] + counts[2];
  let knots = counts.map((count, term) =>
    Array<number>(count).fill(from ? valueAt(from.knots[term], span / 3, from.span) : term ? 1.5 : 0.7),
  ) as Knots;

  const scores = new Float64Array(moves.length);
  const matrix = new Float64Array(size * size);
  const shares = counts.map(() => new Float64Array(size));
  const columns = new Int32Array(6);
  const entries = new Float64Array(6);
  let dispersion = 0;
  for (let round = rounds; round >= 0; round--) {
    // A faint prior keeps the system solvable when a term never varies.
    matrix.fill(0);
    for (let k = 0; k < size; k++) matrix[k * size + k] = 0.1;
    const right = new Float64Array(size);
    // Starting loose keeps a poor first guess from taking the telling moves for outliers.
    const jitter = Math.max(shape.jitter, round > rounds - 2 ? 0.2 : 0.01);
    let [squares, counted] = [0, 0];
    for (let index = 0; index < moves.length; index++) {
      const { time, v, step, least, most, noise } = moves[index];
      const c1 = valueAt(knots[1], time, span) / 2;
      const c2 = valueAt(knots[2], time, span) / 2;
      const middle = valueAt(knots[0], time, span) * v + c1 * toP[index] + c2 * toG[index];
      const own = Math.max(Math.abs(c1), LEAST_PULL) * Math.abs(toP[index]);
      const social = Math.max(Math.abs(c2), LEAST_PULL) * Math.abs(toG[index]);
      const variance = (own * own + social * social + (jitter * v) ** 2) / 3 + noise * noise;
      const deviation = Math.sqrt(variance);
      const z = (step - middle) / deviation;

      let inside = 1;
      let miss = z;
      const below = Math.max(-2.5, (least - middle) / deviation);
      const above = Math.min(2.5, (most - middle) / deviation);
      if (below > -2.5 || above < 2.5) {
        const a = Math.min(1.72, Math.max(1.22, Math.max(own, social) / deviation));
        const b = Math.sqrt(3 - a * a);
        const [under, upTo] = [trapezoid(below, a, b, 2), trapezoid(above, a, b, 2)];
        inside = Math.max(0, upTo - under);
        const moment = above * upTo - below * under - trapezoid(above, a, b, 3) + trapezoid(below, a, b, 3);
        if (inside > 0.01) miss -= moment / inside;
      }

      const excess = Math.max(0, Math.abs(z) - 2.5);
      const weight = (inside * inside) / (1 + 2 * excess * excess);
      let used = 0;
      for (let term = 0; term < 3; term++) {
        const regressor = (term === 0 ? v : (term === 1 ? toP : toG)[index] / 2) / deviation;
        const place = placeAmong(counts[term], time, span);
        const left = Math.max(0, Math.min(Math.floor(place), counts[term] - 2));
        for (let side = 0; side < Math.min(2, counts[term]); side++) {
          const share = side ? place - left : 1 - place + left;
          columns[used] = offsets[term] + left + side;
          if (round === 0) shares[term][columns[used]] += share / moves.length;
          entries[used++] = share * regressor;
        }
      }
      for (let i = 0; i < used; i++) {
        right[columns[i]] += weight * entries[i] * miss;
        for (let j = 0; j < used; j++)
          matrix[columns[i] * size + columns[j]] += weight * entries[i] * entries[j];
      }

      if (round > 0) continue;
      const density = (0.4 * Math.exp((-z * z) / 2)) / Math.max(inside, 0.2) + OUTLIERS / (3 + 3 * z * z);
      scores[index] = Math.log(density / deviation);
      if (inside > 0.9 && excess < 1 && own * own + social * social > 2.5 * variance) {
        squares += z * z;
        counted++;
      }
    }
    dispersion = counted > 30 ? squares / counted : 1;
    if (round === 0) break;
    const change = solve(matrix, right);
    knots = knots.map((each, term) => each.map((knot, k) => knot + change[offsets[term] + k])) as Knots;
  }

  const dot = (a: Float64Array, b: ArrayLike<number>): number => a.reduce((sum, x, k) => sum + x * b[k], 0);
  return {
    shape,
    knots,
    span,
    scores,
    score: scores.reduce((sum, score) => sum + score) || -Infinity,
    means: shares.map((share) => dot(share, knots.flat())),
    errors: shares.map((share) => Math.sqrt(dot(share, solve(matrix, share)))),
    dispersion,
  };
}
