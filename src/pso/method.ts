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
export type MethodKey =
  keyof RivalTuning | 'strategy' | 'vmax' | 'v0' | 'velocities' | 'draws' | 'update' | 'topology';

/** Asks `step` to write down one particle's move. A rival has no terms to write. */
export interface Witness {
  particle: number;
  guide: number;
  axes: AxisMove[];
}

export interface CodeLine {
  /** Levels of indentation. */
  depth: number;
  text: string;
  /** Shown only when a wall is in use. */
  walled?: true;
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
  code: CodeLine[];
  /** Moves and scores every member once. */
  advance: (swarm: Swarm, phase: Phase, witness?: Witness) => void;
}
