import { errorOf, xmaxOf, type Problem } from '../problems/problem';
import { stabilityOf } from '../pso/stability';
import { liesOutside } from './cautions';
import type { Flight } from './flight';
import type { Frame } from './frame';

export type Status =
  | 'nothing found yet'
  | 'exploring'
  | 'closing in'
  | 'at the optimum'
  | 'stuck in a local minimum'
  | 'stuck on a local peak'
  | 'stuck on a wall'
  | 'stalled on a slope'
  | 'settled'
  | 'settled on a wall'
  | 'exploding';

const SOLVED = 1e-6;
/** Cluster radii, in units of Xmax. */
const [CLOSING, CLOSED] = [0.12, 0.02];
/** A gain of less than this share, over this many iterations, is no gain. */
const [NO_GAIN, PATIENCE] = [1e-5, 30];
const EXPLODED_SPREAD = 5;

const PROBE_ROUNDS = 60;

/** How far a short pattern search (Hooke and Jeeves) gets downhill from `start`. It follows a curved valley too. */
function gainNear({ evaluate, dim, box, sign }: Problem, start: number[], walled: boolean): number {
  const costOf = (point: Float64Array): number =>
    walled && point.some((x, axis) => x < box.low[axis] || x > box.high[axis])
      ? Infinity
      : sign * evaluate(point, 0, dim);
  let base = Float64Array.from(start);
  const first = costOf(base);
  let [lowest, stride, point] = [first, 1e-3, base.slice()];
  for (let round = 0; round < PROBE_ROUNDS && stride > 1e-7; round++) {
    let cost = costOf(point);
    for (let axis = 0; axis < dim; axis++)
      for (const direction of [1, -1]) {
        const before = point[axis];
        point[axis] += direction * stride * xmaxOf(box, axis);
        const tried = costOf(point);
        if (tried < cost) cost = tried;
        else point[axis] = before;
      }
    if (cost < lowest) [base, point, lowest] = [point, point.map((x, axis) => 2 * x - base[axis]), cost];
    else [point, stride] = [base.slice(), stride / 3];
  }
  return first - lowest;
}

const probed = new WeakMap<Problem, { best: number; isHollow: boolean }>();

/** A swarm can stop on a slope too, so a local minimum is named only where a probe finds no way down. */
function isHollow({ problem, phases }: Flight['plan'], position: number[], best: number): boolean {
  const margin = 1e-3 * errorOf(problem, best);
  if (!(Math.abs((probed.get(problem)?.best ?? NaN) - best) < margin / 10)) {
    const walled = phases.at(-1)!.boundary !== 'free' && !liesOutside(problem, position);
    probed.set(problem, { best, isHollow: gainNear(problem, position, walled) < margin });
  }
  return probed.get(problem)!.isHollow;
}

/** A word for the swarm's state, from what is known by this frame. */
export function statusOf({ series, plan, diverged, latest }: Flight, { t, bestPosition }: Frame): Status {
  const { problem } = plan;
  const { box, optimum } = problem;
  const [best, clusterRadius] = [series.best[t], series.clusterRadius[t]];
  const calm =
    plan.method !== 'pso' ||
    stabilityOf({ w: series.w[t], c1: series.c1[t], c2: series.c2[t] }) === 'converges';
  if (
    (diverged && t === latest.t) ||
    (series.spread[t] > EXPLODED_SPREAD && !calm && series.reach[t] > 2 * series.reach[0])
  )
    return 'exploding';
  if (!bestPosition) return 'nothing found yet';
  const error = errorOf(problem, best);
  if (optimum && error <= SOLVED * Math.max(1, Math.abs(optimum.value))) return 'at the optimum';

  const gain = t < PATIENCE ? Infinity : Math.abs(series.best[t - PATIENCE] - best);
  const hasStopped =
    clusterRadius < CLOSED && gain <= NO_GAIN * (optimum ? error : Math.max(Math.abs(best), SOLVED));
  if (!hasStopped) return clusterRadius < CLOSING ? 'closing in' : 'exploring';
  const onWall = bestPosition.some((x, axis) => x === box.low[axis] || x === box.high[axis]);
  if (!optimum) return onWall ? 'settled on a wall' : 'settled';
  if (onWall) return 'stuck on a wall';
  if (!isHollow(plan, bestPosition, best)) return 'stalled on a slope';
  return problem.sign > 0 ? 'stuck in a local minimum' : 'stuck on a local peak';
}
