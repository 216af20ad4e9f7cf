import { launch } from './launch';
import type { Plan } from './plan';
import { step } from './step';
import { bestOf, isOver, type Swarm } from './swarm';

export interface Outcome {
  /** The first iteration with error below the goal; null if there was none. */
  reached: number | null;
  evaluationsToGoal: number | null;
  /** Null if no finite value was seen. */
  best: number | null;
  reach: number;
  diverged: boolean;
}

export const outcomeOf = (swarm: Swarm): Outcome => ({
  reached: swarm.reached,
  evaluationsToGoal: swarm.evaluationsToGoal,
  best: bestOf(swarm),
  reach: swarm.reach,
  diverged: swarm.diverged,
});

/** Runs a plan to its end and returns the last state. */
export function run(plan: Plan): Swarm {
  const swarm = launch(plan);
  while (!isOver(swarm)) step(swarm);
  return swarm;
}
