import { range } from 'd3-array';
import { constrict } from '../../../pso/strategies';
import type { Point } from '../../kit/plot/marks';

/** What the map spans: w across, and c₁ + c₂ up. */
export const INERTIA: [number, number] = [-1, 1.25];
export const PULL: [number, number] = [0, 8];
/** Closer together near 4, where χ falls fastest. */
export const PHIS = range(0, 201).map((step) => Number((4 + (step / 50) ** 2).toFixed(3)));

export function constrictionPoint(phi: number, k = 1): Point {
  const { w, c1, c2 } = constrict({ phi, k, share: 0.5 });
  return [w, c1 + c2];
}
