import { errorOf } from '../problems/problem';
import type { MoveRecorder } from './method';
import { METHODS } from './methods';
import { phaseAt } from './plan';
import { STRATEGIES } from './strategies';
import { draw } from './streams';
import { gbestCostOf, bestOf, STREAM, type Swarm } from './swarm';
import { connect } from './topologies';

/** Ends an iteration: checks the goal, and sets the coefficients and neighbours of the next move. */
export function conclude(swarm: Swarm, gained: boolean): void {
  const { plan, t, otherStreams } = swarm;
  const best = bestOf(swarm);
  if (swarm.reached === null && best !== null && errorOf(plan.problem, best) < (plan.goal ?? -Infinity))
    [swarm.reached, swarm.evaluationsToGoal] = [t, swarm.evaluations];
  if (plan.method !== 'pso') return;

  const { strategy, tuning, topology } = phaseAt(plan, t);
  const chance = draw(otherStreams, STREAM.inertia);
  const next = STRATEGIES[strategy].coefficients(tuning, { t, T: plan.iterations, chance });
  // A typed schedule may fail at t = T, where no move follows, or for a draw that its check did not try.
  if (Number.isFinite(next.w + next.c1 + next.c2)) swarm.coefficients = next;
  else if (t < plan.iterations) swarm.diverged = true;
  if (topology !== swarm.network.topology || (topology === 'random' && !gained))
    swarm.network = connect(topology, plan.population, () => draw(otherStreams, STREAM.topology));
}

/** Takes the swarm from iteration t to t + 1. */
export function step(swarm: Swarm, recorder?: MoveRecorder): void {
  const before = gbestCostOf(swarm);
  swarm.cuts = 0;
  METHODS[swarm.plan.method].advance(swarm, phaseAt(swarm.plan, swarm.t), recorder);
  swarm.t++;
  conclude(swarm, gbestCostOf(swarm) < before);
}
