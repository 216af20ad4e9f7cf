import type { AxisMove } from './move';
import type { Phase } from './plan';
import type { Swarm } from './swarm';

/** The settings of the rival methods. */
export interface RivalTuning {
  scale: number;
  crossover: number;
  mutation: number;
}

/** A setting that only some methods read. `strategy` stands for the strategies' settings too. */
type MethodKey =
  | keyof RivalTuning
  | 'strategy'
  | 'vmax'
  | 'v0'
  | 'velocities'
  | 'draws'
  | 'pbest'
  | 'gbest'
  | 'update'
  | 'topology';

/** One member's turn under a rival method. */
export interface Turn {
  /** The members that it drew on. */
  parents: number[];
  /** What it worked out on the way, a number an axis: a slope, a mutant, a child. */
  draft: number[];
  /** The place that it tried, before any wall; absent if it sat the turn out. */
  trial?: number[];
  /** sign × f at the trial, after the wall. */
  cost?: number;
  taken?: boolean;
}

/** Asks `step` to write down one particle's move: the swarm's in `bestNeighbour` and `axes`, a rival's in `turn`. */
export interface MoveRecorder {
  particle: number;
  bestNeighbour: number;
  axes: AxisMove[];
  turn?: Turn;
}

export type TurnRole =
  | 'start'
  | 'loop'
  | 'each'
  | 'rests'
  | 'parents'
  | 'draft'
  | 'trial'
  | 'wall'
  | 'scored'
  | 'test'
  | 'taken'
  | 'refused'
  | 'end';

export interface CodeLine {
  /** Levels of indentation. */
  depth: number;
  text: string;
  /** Which part of a turn is shown beside it. A `wall` line is left out when there is no wall. */
  role: TurnRole;
}

/** A way to take a population from one iteration to the next. */
export interface Method {
  label: string;
  /** One plain sentence. */
  help: string;
  uses: MethodKey[];
  /** Whether a member travels to its next place, or is replaced by one that is there. */
  motion: 'glide' | 'jump';
  leastPopulation?: number;
  /** What one iteration costs, where no member goes unscored. */
  evaluations: (population: number, dim: number) => number;
  /** A rival's pseudocode. The swarm's depends on its settings, and is written from them. */
  code?: (tuning: RivalTuning) => CodeLine[];
  /** Moves and scores every member once. */
  advance: (swarm: Swarm, phase: Phase, recorder?: MoveRecorder) => void;
}
