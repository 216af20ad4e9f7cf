import type { Box, Problem } from '../problems/problem';
import type { RivalTuning } from './method';
import type { MethodName } from './methods';
import type { StrategyName, Tuning } from './strategies';
import type { Topology } from './topologies';

export type Boundary = 'free' | 'clamp' | 'absorb' | 'reflect' | 'wrap' | 'random' | 'unscored';

/** How particles move, from iteration `from` until the next phase. */
export interface Phase {
  from: number;
  strategy: StrategyName;
  tuning: Tuning & RivalTuning;
  /** One limit an axis; Infinity for none. */
  vmax: Float64Array;
  update: 'sync' | 'async';
  topology: Topology;
  boundary: Boundary;
}

/** Everything that decides a run. */
export interface Plan {
  problem: Problem;
  method: MethodName;
  population: number;
  iterations: number;
  seed: string;
  start: Box;
  v0: 'range' | 'vmax' | 'zero';
  /** Given starting places and velocities, laid out as `Swarm.x` is. What is absent is drawn. */
  positions?: Float64Array;
  velocities?: Float64Array;
  /** Given starting bests: one row a particle, and one place. */
  pbest?: Float64Array;
  gbest?: Float64Array;
  /** Given r1 and r2, by iteration, particle and axis; the list repeats. */
  draws?: Float64Array;
  /** Reached once the error is below it. Absent when there is nothing to aim for. */
  goal?: number;
  stopAtGoal: boolean;
  /** In order; the first is from 0. */
  phases: Phase[];
}

export const phaseAt = (plan: Plan, t: number): Phase => plan.phases.findLast(({ from }) => from <= t)!;
