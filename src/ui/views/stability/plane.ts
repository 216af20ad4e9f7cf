import { range } from 'd3-array';
import { clamp } from '../../../problems/clamp';
import { constrict } from '../../../pso/strategies';
import type { Point } from '../../kit/plot/clearing';

type Span = [low: number, high: number];

/** What the map spans: w across, and c₁ + c₂ up. */
export const INERTIA_RANGE: Span = [-1, 1.25];
export const PULL_RANGE: Span = [0, 8];
export const MOST_MAGNIFIED = 40;

/** The part of the map in sight, for the view's `magnify` and `stretch`. */
export function windowOf(magnify: number[] | null, stretch = 1): { inertia: Span; pull: Span } {
  if (!magnify) return { inertia: INERTIA_RANGE, pull: PULL_RANGE };
  const times = clamp(magnify[2], 1, MOST_MAGNIFIED);
  const about = (middle: number, [low, high]: Span, more = 1): Span => {
    const half = (high - low) / (times * more) / 2;
    const kept = clamp(middle, low + half, high - half);
    return [kept - half, kept + half];
  };
  return { inertia: about(magnify[0], INERTIA_RANGE), pull: about(magnify[1], PULL_RANGE, stretch) };
}

/** Closer together near 4, where χ falls fastest. */
export const PHIS = range(0, 201).map((step) => Number((4 + (step / 50) ** 2).toFixed(3)));

export function constrictionPoint(phi: number, k = 1): Point {
  const { w, c1, c2 } = constrict({ phi, k, share: 0.5 });
  return [w, c1 + c2];
}
