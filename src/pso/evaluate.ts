import { isOutside } from './boundaries';
import type { Boundary } from './plan';
import type { Swarm } from './swarm';

/** sign × f where member i stands; Infinity if that is not finite, or the place is not scored. */
export function costOf(swarm: Swarm, i: number, boundary: Boundary): number {
  if (boundary === 'unscored' && isOutside(swarm, i)) return Infinity;
  const { evaluate: f, dim, sign } = swarm.plan.problem;
  const cost = sign * f(swarm.x, i * dim, dim);
  swarm.evaluations++;
  return Number.isFinite(cost) ? cost : Infinity;
}

/** Records that member i has come to a place of this cost. Only a strictly better one replaces a best. */
export function arrive(swarm: Swarm, i: number, cost: number): void {
  const { x, pbest, pbestCosts, gbestParticle } = swarm;
  const { dim } = swarm.plan.problem;
  const offset = i * dim;
  swarm.costs[i] = cost;
  if (cost >= pbestCosts[i]) return;

  if (gbestParticle < 0 || cost < pbestCosts[gbestParticle]) swarm.gbestParticle = i;
  pbestCosts[i] = cost;
  for (let at = offset; at < offset + dim; at++) pbest[at] = x[at];
}

export function evaluate(swarm: Swarm, i: number, boundary: Boundary): void {
  arrive(swarm, i, costOf(swarm, i, boundary));
}
