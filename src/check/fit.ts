import { dotProduct, solveSymmetric } from '../problems/linearAlgebra';
import { designOf, KNOT_SLOTS, type FitDesign } from './design';
import { coefficientAt, type Knots, type Model, type KnotShape } from './model';
import type { Pulls } from './moves';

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
/** In deviations, a little beyond the farthest that two uniform terms can reach. */
const EDGE = 2.5;

const ramp = (u: number, power: 2 | 3): number => (u <= 0 ? 0 : power === 2 ? u * u : u * u * u);

/**
 * The sum of two uniform numbers, within ±a and ±b, has a trapezoid for its density.
 * This is the chance that it is under z (`power` 2), or the integral of that chance up to z (`power` 3).
 */
function trapezoid(z: number, a: number, b: number, power: 2 | 3): number {
  const outer = ramp(z + a + b, power) + ramp(z - a - b, power);
  return (outer - ramp(z + a - b, power) - ramp(z - a + b, power)) / ((power === 2 ? 8 : 24) * a * b);
}

/** The normal equations for a correction to `knots`. With `scores`, it also scores each move. */
function weigh(
  { toP, toG }: Pulls,
  { columns, shares, numbers }: FitDesign,
  knots: Float64Array,
  jitter: number,
  scores?: Float64Array,
): { matrix: Float64Array; right: Float64Array; dispersion: number } {
  const size = knots.length;
  const matrix = new Float64Array(size * size);
  const right = new Float64Array(size);
  const entries = new Float64Array(KNOT_SLOTS);
  let squares = 0;
  let counted = 0;
  for (let index = 0, at = 0; index < toP.length; index++, at += KNOT_SLOTS) {
    const v = numbers[at];
    const step = numbers[at + 1];
    const least = numbers[at + 2];
    const most = numbers[at + 3];
    const noise = numbers[at + 4];
    const w = shares[at] * knots[columns[at]] + shares[at + 1] * knots[columns[at + 1]];
    const c1 = shares[at + 2] * knots[columns[at + 2]] + shares[at + 3] * knots[columns[at + 3]];
    const c2 = shares[at + 4] * knots[columns[at + 4]] + shares[at + 5] * knots[columns[at + 5]];
    const middle = w * v + (c1 * toP[index] + c2 * toG[index]) / 2;
    const own = Math.max(Math.abs(c1) / 2, LEAST_PULL) * Math.abs(toP[index]);
    const social = Math.max(Math.abs(c2) / 2, LEAST_PULL) * Math.abs(toG[index]);
    const variance = (own * own + social * social + jitter * jitter * v * v) / 3 + noise * noise;
    const scale = 1 / Math.sqrt(variance);
    const z = (step - middle) * scale;

    // The chance that this move was not cut, and its miss from the mean of those that are not.
    let inside = 1;
    let miss = z;
    const below = Math.max(-EDGE, (least - middle) * scale);
    const above = Math.min(EDGE, (most - middle) * scale);
    if (below > -EDGE || above < EDGE) {
      const a = Math.min(1.72, Math.max(1.22, Math.max(own, social) * scale));
      const b = Math.sqrt(3 - a * a);
      // The trapezoid is symmetric, so the upper tail is a lower one mirrored.
      let moment = 0;
      for (let side = -1; side < 2; side += 2) {
        const edge = side < 0 ? below : -above;
        if (edge === -EDGE) continue;
        const tail = trapezoid(edge, a, b, 2);
        inside -= tail;
        moment += side * (edge * tail - trapezoid(edge, a, b, 3));
      }
      inside = Math.max(0, inside);
      if (inside > 0.01) miss -= moment / inside;
    }

    const excess = Math.max(0, Math.abs(z) - EDGE);
    const weight = (inside * inside) / (1 + 2 * excess * excess);
    for (let i = 0; i < KNOT_SLOTS; i++) {
      entries[i] = shares[at + i] * scale * (i < 2 ? v : (i < 4 ? toP[index] : toG[index]) / 2);
      const weighted = weight * entries[i];
      if (weighted === 0) continue;
      const column = columns[at + i];
      right[column] += weighted * miss;
      for (let j = 0; j <= i; j++) matrix[column * size + columns[at + j]] += weighted * entries[j];
    }

    if (!scores) continue;
    const density = (0.4 * Math.exp((-z * z) / 2)) / Math.max(inside, 0.2) + OUTLIERS / (3 + 3 * z * z);
    scores[index] = Math.log(density * scale);
    // Only moves whose spread comes from r1 and r2 count: one that nothing pulls has none, whatever LEAST_PULL allows.
    const drawn = ((c1 * toP[index]) ** 2 + (c2 * toG[index]) ** 2) / 4;
    if (inside > 0.9 && excess < 1 && drawn > 2.5 * variance) {
      squares += z * z;
      counted++;
    }
  }
  for (let i = 0; i < size; i++) {
    // A faint prior keeps the system solvable when a term never varies.
    matrix[i * size + i] += 0.1;
    for (let j = 0; j < i; j++) matrix[j * size + i] = matrix[i * size + j];
  }
  return { matrix, right, dispersion: counted > 30 ? squares / counted : 1 };
}

/**
 * Regresses each step on v, p − x and g − x. r1 and r2 average one half, and their spread sets a move's weight,
 * so the fit is repeated with fresh weights. Cut moves are missing from the sample, and the mean allows for that.
 */
export function fitMoves(pulls: Pulls, shape: KnotShape, rounds: number, from?: Model): Fit {
  const { moves } = pulls;
  const span = moves.at(-1)!.time;
  const counts = [shape.wKnots, shape.cKnots, shape.cKnots];
  const design = designOf(moves, counts);
  const guess = (count: number, term: number): number[] =>
    Array.from({ length: count }, (_, k) => {
      const share = count > 2 ? (k / (count - 1)) ** 2 : count > 1 ? k : 1 / 3;
      return from ? coefficientAt(from.knots[term], share * span, from.span) : term ? 1.5 : 0.7;
    });
  let knots = Float64Array.from(counts.flatMap(guess));
  for (let round = 0; round < rounds; round++) {
    // Starting loose keeps a poor first guess from taking the telling moves for outliers.
    const jitter = from || round > 0 ? shape.jitter : 0.3;
    const { matrix, right } = weigh(pulls, design, knots, jitter);
    const change = solveSymmetric(matrix, right);
    knots = knots.map((knot, k) => knot + change[k]);
    if (dotProduct(change, right) < 0.3) break;
  }

  const scores = new Float64Array(moves.length);
  const { matrix, dispersion } = weigh(pulls, design, knots, shape.jitter, scores);
  const { averages } = design;
  const all = [...knots];
  return {
    shape,
    knots: counts.map((count) => all.splice(0, count)) as Knots,
    span,
    scores,
    score: scores.reduce((sum, score) => sum + score, 0) || -Infinity,
    means: averages.map((average) => dotProduct(average, knots)),
    errors: averages.map((average) => Math.sqrt(dotProduct(average, solveSymmetric(matrix, average)))),
    dispersion,
  };
}
