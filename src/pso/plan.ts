import type { Box, Problem } from '../problems/problem';
import type { StrategyName, Tuning } from './strategies';
import type { Topology } from './topologies';

export type Boundary = 'free' | 'clamp' | 'absorb' | 'reflect' | 'wrap' | 'random' | 'unscored';

/** How particles move, from iteration `from` until the next phase. */
export interface Phase {
  from: number;
  strategy: StrategyName;
  tuning: Tuning;
  /** One limit an axis; Infinity for none. */
  vmax: Float64Array;
  update: 'sync' | 'async';
  topology: Topology;
  boundary: Boundary;
}

/** Everything that decides a run. */
export interface Plan {
  problem: Problem;
  population: number;
  iterations: number;
  seed: string;
  start: Box;
  v0: 'range' | 'vmax' | 'zero';
  /** Reached once the error is below it. Absent when there is nothing to aim for. */
  goal?: number;
  stopAtGoal: boolean;
  /** In order; the first is from 0. */
  phases: Phase[];
}

export const phaseAt = (plan: Plan, t: number): Phase => plan.phases.findLast(({ from }) => from <= t)!;
