import { errorOf } from '../problems/problem';
import { confine } from './boundaries';
import { evaluate } from './evaluate';
import { move, type AxisMove } from './move';
import { phaseAt } from './plan';
import { STRATEGIES } from './strategies';
import { draw } from './streams';
import { bestCostOf, bestOf, STREAM, type Swarm } from './swarm';
import { connect, guideOf } from './topologies';

/** Asks `step` to write down one particle's move. */
export interface Witness {
  particle: number;
  guide: number;
  axes: AxisMove[];
}

/** Ends an iteration: checks the goal, and sets the coefficients and neighbours of the next move. */
export function conclude(swarm: Swarm, gained: boolean): void {
  const { plan, t, otherStreams } = swarm;
  const best = bestOf(swarm);
  if (swarm.reached === null && best !== null && errorOf(plan.problem, best) < (plan.goal ?? -Infinity))
    [swarm.reached, swarm.evaluationsToGoal] = [t, swarm.evaluations];

  const { strategy, tuning, topology } = phaseAt(plan, t);
  const chance = draw(otherStreams, STREAM.inertia);
  swarm.coefficients = STRATEGIES[strategy].coefficients(tuning, { t, T: plan.iterations, chance });
  if (topology !== swarm.network.topology || (topology === 'random' && !gained))
    swarm.network = connect(topology, plan.population, () => draw(otherStreams, STREAM.topology));
}

/** Takes the swarm from iteration t to t + 1. */
export function step(swarm: Swarm, witness?: Witness): void {
  const { population } = swarm.plan;
  const { vmax, boundary, update } = phaseAt(swarm.plan, swarm.t);
  const before = bestCostOf(swarm);
  swarm.cuts = 0;

  for (let i = 0; i < population; i++) {
    const guide = guideOf(swarm.network, i, swarm.bestCosts, swarm.leader);
    const watched = witness?.particle === i;
    if (watched) witness.guide = guide;
    move(swarm, i, guide, vmax, watched ? witness.axes : undefined);
    confine(swarm, i, boundary);
    if (update === 'async') evaluate(swarm, i, boundary);
  }
  if (update === 'sync') for (let i = 0; i < population; i++) evaluate(swarm, i, boundary);

  swarm.t++;
  conclude(swarm, bestCostOf(swarm) < before);
}
