import type { Interval } from '../problems/problem';

export type ProgramFault = 'no-cognitive' | 'pbest-frozen' | 'gbest-moves' | 'gbest-forgets' | 'no-inertia';

/** With `late`, each particle is evaluated just before it moves. */
export type UpdateOrder = 'sync' | 'async' | 'late';

export type KnownTopology = 'global' | 'ring' | 'grid' | 'wheel';

/** A point or an arrow, on the two axes of a `TellingMove`. */
export type Pair = [across: number, up: number];

/** One logged move that shows a fault. Iteration, particle and axes count from 0, as in `Log.positions`. */
export interface TellingMove {
  /** The move is out of this iteration. */
  iteration: number;
  particle: number;
  /** The same axis twice in a 1-D log. */
  axes: [number, number];
  x: Pair;
  /** The move before. */
  v: Pair;
  /** Where standard PSO has its personal and global best. */
  p: Pair;
  g: Pair;
  /** The move that was made. */
  move: Pair;
  /** As found, or a usual value if the fault removed it. */
  w: number;
  /** On each of the two axes, the places that standard PSO could have reached. */
  region: [Interval, Interval];
  /** Whether the move ended outside that region. */
  outside: boolean;
}

/** What a log shows, as plain data. Null stands for what is unknown. */
export interface Diagnosis {
  verdict: 'standard' | 'fault' | 'unclear';
  faults: ProgramFault[];
  /** At the first and the last iteration; equal when w does not drift. */
  w: number | null;
  wEnd: number | null;
  /** w is drawn at random, within this distance of the values above. */
  wSpread: number | null;
  /** Averages, if they change. */
  c1: number | null;
  c2: number | null;
  /** The largest, if the axes differ. */
  vmax: number | null;
  /** Vmax limits the length of a move, not each axis. */
  vmaxByNorm: boolean;
  wall: 'clamp' | 'absorb' | 'reflect' | 'wrap' | null;
  /** Where the walls are on each axis, if any were seen. */
  box: Interval[] | null;
  update: UpdateOrder | null;
  topology: KnownTopology | null;
  /** Of the given function, or else of the logged values. It may be known when the verdict is unclear. */
  direction: 'min' | 'max' | null;
  /** Why the verdict is unclear, and what log would help. */
  reason: string | null;
  /** The log has no values and no function was given. */
  needsFunction: boolean;
  /** A sentence, when the logged values are not the given function's, or the swarm seeks its other extreme. */
  disagreement: string | null;
  /** How many moves, each along one axis, the verdict rests on. */
  moves: number;
  telling: TellingMove | null;
}

export const UNCLEAR: Diagnosis = {
  verdict: 'unclear',
  faults: [],
  w: null,
  wEnd: null,
  wSpread: null,
  c1: null,
  c2: null,
  vmax: null,
  vmaxByNorm: false,
  wall: null,
  box: null,
  update: null,
  topology: null,
  direction: null,
  reason: null,
  needsFunction: false,
  disagreement: null,
  moves: 0,
  telling: null,
};

/** What stands in for a coefficient that a fault removed or that was not found. */
export const USUAL = { w: 0.7, c1: 1.5, c2: 1.5 };
