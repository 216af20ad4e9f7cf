import { isOutside } from './boundaries';
import type { Boundary } from './plan';
import { noteReach } from './reach';
import type { Swarm } from './swarm';

/** Scores particle i where it stands. Only a finite, strictly better value replaces a best. */
export function evaluate(swarm: Swarm, i: number, boundary: Boundary): void {
  const { x, p, bestCosts, leader } = swarm;
  const { evaluate: f, dim, sign } = swarm.plan.problem;
  const offset = i * dim;
  noteReach(swarm, offset, dim);
  if (boundary === 'unscored' && isOutside(swarm, i)) return;

  const cost = sign * f(x, offset, dim);
  swarm.evaluations++;
  if (!Number.isFinite(cost) || cost >= bestCosts[i]) return;

  if (leader < 0 || cost < bestCosts[leader]) swarm.leader = i;
  bestCosts[i] = cost;
  for (let at = offset; at < offset + dim; at++) p[at] = x[at];
}
