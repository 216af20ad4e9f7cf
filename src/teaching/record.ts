import type { MoveRecorder, Turn } from '../pso/method';
import type { AxisMove } from '../pso/move';
import { step } from '../pso/step';
import type { Coefficients } from '../pso/strategies';
import { copySwarm, NO_VALUE, type Swarm } from '../pso/swarm';

/** Where one particle stands. A value is NaN where there is none. */
export interface Standing {
  x: number[];
  v: number[];
  value: number;
  pbest: number[];
  bestValue: number;
}

export function standingOf(swarm: Swarm, i: number): Standing {
  const { dim, sign } = swarm.plan.problem;
  const own = (all: Float64Array): number[] => [...all.subarray(i * dim, (i + 1) * dim)];
  const valueOf = (cost: number): number => (cost < NO_VALUE ? sign * cost : NaN);
  const bestValue = valueOf(swarm.pbestCosts[i]);
  const pbest = own(swarm.pbest).map((at) => (swarm.pbestCosts[i] < Infinity ? at : NaN));
  return { x: own(swarm.x), v: own(swarm.v), value: valueOf(swarm.costs[i]), pbest, bestValue };
}

/** One particle's move, as the kernel wrote it down. */
export interface Move {
  coefficients: Coefficients;
  /** The particle whose best it followed; −1 for none, `population` for a given gbest. */
  bestNeighbour: number;
  axes: AxisMove[];
  /** A rival's, instead. */
  turn?: Turn;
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
  return { coefficients: from.coefficients, ...recorder, before, after, swarm };
}

export const wasCut = (axis: AxisMove): boolean =>
  axis.inertia + axis.cognitive + axis.social !== axis.velocity;

export const hitWall = ({ axes, after }: Move, axis: number): boolean =>
  axes[axis].x + axes[axis].velocity !== after.x[axis];

export const improved = ({ before, after }: Move): boolean => !Object.is(before.bestValue, after.bestValue);
