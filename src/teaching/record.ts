import type { MoveRecorder } from '../pso/method';
import type { AxisMove } from '../pso/move';
import { phaseAt, type Phase } from '../pso/plan';
import { step } from '../pso/step';
import type { Coefficients } from '../pso/strategies';
import { copySwarm, NO_VALUE, type Swarm } from '../pso/swarm';

/** Where one particle stands. A value is NaN where there is none. */
export interface Standing {
  x: number[];
  v: number[];
  f: number;
  pbest: number[];
  fbest: number;
}

export function standingOf(swarm: Swarm, i: number): Standing {
  const { dim, sign } = swarm.plan.problem;
  const own = (all: Float64Array): number[] => [...all.subarray(i * dim, (i + 1) * dim)];
  const valueOf = (cost: number): number => (cost < NO_VALUE ? sign * cost : NaN);
  const pbest = own(swarm.pbest).map((at) => (swarm.pbestCosts[i] < Infinity ? at : NaN));
  return {
    x: own(swarm.x),
    v: own(swarm.v),
    f: valueOf(swarm.costs[i]),
    pbest,
    fbest: valueOf(swarm.pbestCosts[i]),
  };
}

/** One particle's move, as the kernel wrote it down. Its `bestNeighbour` is −1 for none, and `population` for a given gbest. */
export interface Move extends MoveRecorder {
  phase: Phase;
  coefficients: Coefficients;
  before: Standing;
  after: Standing;
  /** The whole swarm, once the iteration is over. */
  swarm: Swarm;
}

/** The next move of one particle. `from` is left as it is. */
export function recordMove(from: Swarm, particle: number): Move {
  const swarm = copySwarm(from);
  const recorder: MoveRecorder = { particle, bestNeighbour: -1, axes: [] };
  step(swarm, recorder);
  const [before, after] = [from, swarm].map((each) => standingOf(each, particle));
  return {
    ...recorder,
    phase: phaseAt(from.plan, from.t),
    coefficients: from.coefficients,
    before,
    after,
    swarm,
  };
}

/** One quantity of a move, on each axis. */
export const alongAxes = ({ axes }: Move, name: keyof AxisMove): number[] => axes.map((axis) => axis[name]);

export const uncutVelocity = ({ inertia, cognitive, social }: AxisMove): number =>
  inertia + cognitive + social;

export const wasCut = (axis: AxisMove): boolean => uncutVelocity(axis) !== axis.velocity;

export const hitWall = ({ axes, after }: Move, axis: number): boolean =>
  axes[axis].x + axes[axis].velocity !== after.x[axis];

export const improved = ({ before, after }: Move): boolean => !Object.is(before.fbest, after.fbest);
