import type { Plan } from './plan';
import type { Coefficients } from './strategies';
import { createStreams, type Streams } from './streams';
import type { Network } from './topologies';

/** A swarm whose coordinates pass this has diverged. */
export const DIVERGENCE = 1e150;

/** The cost of a given best where there is no function value. It attracts, and any finite value replaces it. */
export const NO_VALUE = Number.MAX_VALUE;

/** The streams in `Swarm.otherStreams`. */
export const STREAM = { inertia: 0, topology: 1, boundary: 2 } as const;

export const createOtherStreams = (seed: string): Streams =>
  createStreams(Object.keys(STREAM).map((name) => `${seed}/${name}`));

/** A run's whole state at iteration `t`. Axis d of particle i is at index i·dim + d. */
export class Swarm {
  readonly plan!: Plan;
  t!: number;
  x!: Float64Array;
  /** For a rival, the last displacement. */
  v!: Float64Array;
  /** sign × f at each x; Infinity where that is not finite or was not scored. */
  costs!: Float64Array;
  /** One number a member, for a rival's own use. */
  memory!: Float64Array;
  /** Personal best positions. A given gbest is one more row, after the last particle's. */
  pbest!: Float64Array;
  /** sign × f at each personal best; Infinity while a particle has none. */
  pbestCosts!: Float64Array;
  /** The row of `pbest` that is the global best: −1 while there is none, `population` while it is the given one. */
  gbestParticle!: number;
  /** The coefficients and neighbours of the next move. A rival's coefficients are NaN. */
  coefficients!: Coefficients;
  network!: Network;
  particleStreams!: Streams;
  otherStreams!: Streams;
  /** The farthest any particle has been from the centre of the box on any axis, in units of Xmax. */
  reach!: number;
  /** No coordinate smaller than this can extend the reach, which spares working it out for most. */
  withinReach!: number;
  evaluations!: number;
  /** How many velocity components Vmax cut in the last move. */
  cuts!: number;
  /** The iteration at which the goal was reached, and the evaluations spent by then. */
  reached!: number | null;
  evaluationsToGoal!: number | null;
  diverged!: boolean;

  // A class, so that launched and copied swarms share one shape: otherwise V8 discards the compiled update rule.
  constructor(state: Swarm) {
    Object.assign(this, state);
  }
}

export function copySwarm(swarm: Swarm): Swarm {
  return new Swarm({
    ...swarm,
    x: swarm.x.slice(),
    v: swarm.v.slice(),
    costs: swarm.costs.slice(),
    memory: swarm.memory.slice(),
    pbest: swarm.pbest.slice(),
    pbestCosts: swarm.pbestCosts.slice(),
    particleStreams: swarm.particleStreams.slice(),
    otherStreams: swarm.otherStreams.slice(),
  });
}

export const gbestCostOf = ({ gbestParticle, pbestCosts }: Swarm): number =>
  gbestParticle < 0 ? Infinity : pbestCosts[gbestParticle];

/** The best value so far, or null until a finite one has been seen. */
export const bestOf = (swarm: Swarm): number | null =>
  gbestCostOf(swarm) < NO_VALUE ? swarm.plan.problem.sign * gbestCostOf(swarm) : null;

/** Where the global best is, in problem coordinates. A given one need not be any particle's personal best. */
export function gbestOf({ pbest, gbestParticle, plan }: Swarm): number[] | undefined {
  const { dim } = plan.problem;
  return gbestParticle < 0 ? undefined : [...pbest.subarray(gbestParticle * dim, (gbestParticle + 1) * dim)];
}

export const isOver = ({ plan, t, diverged, reached }: Swarm): boolean =>
  t >= plan.iterations || diverged || (plan.stopAtGoal && reached !== null);
