import { centreOf, toBoxUnits, xmaxOf } from '../problems/problem';
import { DIVERGENCE, type Swarm } from './swarm';

function extendReach(swarm: Swarm, offset: number): void {
  const { box, dim } = swarm.plan.problem;
  const before = swarm.reach;
  for (let d = 0; d < dim; d++) {
    swarm.reach = Math.max(swarm.reach, Math.abs(toBoxUnits(box, d, swarm.x[offset + d])));
    if (Math.abs(swarm.x[offset + d]) > DIVERGENCE) swarm.diverged = true;
  }
  if (swarm.reach === before) return;
  swarm.withinReach = DIVERGENCE;
  // A little short, so that rounding never hides a new record.
  for (let d = 0; d < dim; d++)
    swarm.withinReach = Math.min(
      swarm.withinReach,
      0.999999 * swarm.reach * xmaxOf(box, d) - Math.abs(centreOf(box, d)),
    );
}

/** Keeps `reach` and `diverged` up to date with member i's place. */
export function noteReach(swarm: Swarm, i: number): void {
  const { x, withinReach } = swarm;
  const { dim } = swarm.plan.problem;
  const offset = i * dim;
  for (let at = offset; at < offset + dim; at++)
    if (Math.abs(x[at]) > withinReach) return extendReach(swarm, offset);
}
