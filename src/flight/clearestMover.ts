import { greatest, range } from 'd3-array';
import { toBoxUnits } from '../problems/problem';
import type { Flight } from './flight';
import type { Frame } from './frame';

/** The particle whose next move has the most of its three terms, and the most alike in length. */
export function clearestMover({ plan, axes }: Flight, { x, v, pbest, bestPosition }: Frame): number {
  const g = axes.map((axis) => toBoxUnits(plan.problem.box, axis, bestPosition?.[axis] ?? NaN));
  return greatest(range(plan.population), (i) => {
    const [across, up] = [2 * i, 2 * i + 1];
    const lengths = [
      Math.hypot(v[across], v[up]),
      Math.hypot(pbest[across] - x[across], pbest[up] - x[up]),
      Math.hypot(g[0] - x[across], g[1] - x[up]),
      // Apart from the terms: p and g should not coincide.
      Math.hypot(g[0] - pbest[across], g[1] - pbest[up]),
    ].filter((length) => length > 0 && length < Infinity);
    return lengths.length && lengths.length + Math.min(...lengths) / Math.max(...lengths);
  })!;
}
