import { isOutside } from './boundaries';
import type { Boundary } from './plan';
import { DIVERGENCE, type Swarm } from './swarm';

function noteExtremes(swarm: Swarm, offset: number): void {
  const { x, lowest, highest } = swarm;
  for (let d = 0; d < lowest.length; d++) {
    const here = x[offset + d];
    if (here < lowest[d] || here > highest[d]) {
      lowest[d] = Math.min(lowest[d], here);
      highest[d] = Math.max(highest[d], here);
      if (Math.abs(here) > DIVERGENCE) swarm.diverged = true;
    }
  }
}

/** Scores particle i where it stands. Only a finite, strictly better value replaces a best. */
export function evaluate(swarm: Swarm, i: number, boundary: Boundary): void {
  const { x, p, bestCosts, leader } = swarm;
  const { evaluate: f, dim, sign } = swarm.plan.problem;
  const offset = i * dim;
  noteExtremes(swarm, offset);
  if (boundary === 'unscored' && isOutside(swarm, i)) return;

  const cost = sign * f(x, offset, dim);
  swarm.evaluations++;
  if (!Number.isFinite(cost) || cost >= bestCosts[i]) return;

  if (leader < 0 || cost < bestCosts[leader]) swarm.leader = i;
  bestCosts[i] = cost;
  for (let at = offset; at < offset + dim; at++) p[at] = x[at];
}
