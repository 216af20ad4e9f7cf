import { launch } from '../pso/launch';
import type { Plan } from '../pso/plan';
import { step } from '../pso/step';
import { copySwarm, isOver, type Swarm } from '../pso/swarm';

const BUDGET_BYTES = 6e6;
const CLOSEST_SPACING = 50;

/** Copies of a flight's state at even spacing, within a memory budget. Any iteration is replayed from one. */
export class Checkpoints {
  private readonly saved: Swarm[];
  private readonly spacing: number;
  /** Where the last replay stopped, so that playing on costs nothing extra. */
  private cursor?: Swarm;

  constructor(plan: Plan) {
    const bytes = plan.population * (24 * plan.problem.dim + 40) + 2000;
    this.spacing = Math.max(CLOSEST_SPACING, Math.ceil((plan.iterations * bytes) / BUDGET_BYTES));
    this.saved = [launch(plan)];
  }

  /** Keeps a copy if one is due at this iteration. */
  offer(swarm: Swarm): void {
    if (swarm.t === this.saved.length * this.spacing) this.saved.push(copySwarm(swarm));
  }

  /** A swarm of the caller's own at iteration `t`, or at its end if that is sooner. Yields after each step. */
  *seek(t: number): Generator<undefined, Swarm> {
    const nearest = this.saved[Math.min(Math.floor(t / this.spacing), this.saved.length - 1)];
    const { cursor } = this;
    const swarm = cursor && cursor.t <= t && cursor.t >= nearest.t ? cursor : copySwarm(nearest);
    if (swarm === cursor) this.cursor = undefined;
    while (swarm.t < t && !isOver(swarm)) {
      step(swarm);
      this.offer(swarm);
      yield;
    }
    return swarm;
  }

  leave(swarm: Swarm): void {
    this.cursor = swarm;
  }
}
