import type { LoggedMove, Pulls } from './moves';

/** How the coefficients may change: each is a broken line in time, through so many knots. */
export interface KnotShape {
  wKnots: number;
  cKnots: number;
  /** How far w may stray from its line at random. */
  jitter: number;
}

/** The knots of w, c1 and c2. */
export type Knots = [w: number[], c1: number[], c2: number[]];

export interface Model {
  shape: KnotShape;
  knots: Knots;
  /** The time of the last knot. */
  span: number;
}

/** Where a time falls among knots. Many knots crowd toward the start, where schedules bend. */
export function placeAmong(count: number, time: number, span: number): number {
  const share = time / span;
  return count > 2 ? (count - 1) * Math.sqrt(Math.min(share, 1)) : (count - 1) * share;
}

export function coefficientAt(knots: number[], time: number, span: number): number {
  if (knots.length === 1) return knots[0];
  const place = placeAmong(knots.length, time, span);
  const left = Math.min(Math.floor(place), knots.length - 2);
  return knots[left] + (place - left) * (knots[left + 1] - knots[left]);
}

/** The middle of the steps that a model allows, and how far from it they may be, with room for its own error. */
export function rangeOf(
  model: Model,
  move: LoggedMove,
  toP: number,
  toG: number,
): [middle: number, reach: number] {
  const [w, c1, c2] = model.knots.map((knots) => coefficientAt(knots, move.time, model.span));
  const pull = (Math.abs(c1 * toP) + Math.abs(c2 * toG)) / 2;
  const slack = (model.shape.jitter + Math.min(0.03, Math.abs(w))) * Math.abs(move.v) + 4 * move.noise;
  return [w * move.v + (c1 * toP + c2 * toG) / 2, 1.2 * pull + slack];
}

/** The moves that some r1 and r2 in [0, 1] can produce. */
export const possibleMoves = (model: Model, { moves, toP, toG }: Pulls): LoggedMove[] =>
  moves.filter((move, index) => {
    const [middle, reach] = rangeOf(model, move, toP[index], toG[index]);
    return !(Math.abs(move.step - middle) > reach);
  });

export const impossibleShare = (model: Model, pulls: Pulls): number =>
  (pulls.moves.length - possibleMoves(model, pulls).length) / pulls.moves.length;
