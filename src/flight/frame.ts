import { toBoxUnits, xmaxOf } from '../problems/problem';
import type { AxisMove } from '../pso/move';
import { gbestOf, type Swarm } from '../pso/swarm';
import type { Network } from '../pso/topologies';

/** The two axes on show, from 0. */
export type Axes = readonly [across: number, up: number];

/** A particle's move out of a frame, on the two axes on show, in problem coordinates. */
export interface ExplainedMove {
  particle: number;
  /** The particle whose best it follows; −1 for none. */
  bestNeighbour: number;
  axes: [AxisMove, AxisMove];
  /** Where it is after the boundary rule. */
  landed: [number, number];
}

/** One iteration as it is drawn. `x`, `v` and `pbest` hold an (across, up) pair a particle, in box units. */
export interface Frame {
  t: number;
  x: Float64Array;
  v: Float64Array;
  /** NaN for a particle with no best. */
  pbest: Float64Array;
  /** −1 while there is no global best, and the population for a given one, which is no particle's. */
  gbestParticle: number;
  /** The global best on every axis, in problem coordinates. */
  bestPosition?: number[];
  network: Network;
  /** Every coordinate in box units, when asked for or the problem is pictured; in a crowd, of the first particles only. */
  everyAxis?: Float32Array;
  move?: ExplainedMove;
}

/** A paused picture keeps this many frames before the playhead's, and after it. */
export const [LOOK_BACK, FRAMES_AHEAD] = [2, 3];

export const MOST_COORDINATES_DRAWN = 6000;

export function takeFrame(swarm: Swarm, axes: Axes, withEveryAxis = false): Frame {
  const { population, problem } = swarm.plan;
  const { dim, box } = problem;
  const all = new Float64Array(6 * population);
  const [x, v, pbest] = [0, 2, 4].map((part) => all.subarray(part * population, (part + 2) * population));
  for (let i = 0; i < population; i++)
    for (let side = 0; side < 2; side++) {
      const axis = axes[side];
      x[2 * i + side] = toBoxUnits(box, axis, swarm.x[i * dim + axis]);
      v[2 * i + side] = swarm.v[i * dim + axis] / xmaxOf(box, axis);
      pbest[2 * i + side] =
        swarm.pbestCosts[i] < Infinity ? toBoxUnits(box, axis, swarm.pbest[i * dim + axis]) : NaN;
    }
  const { t, gbestParticle, network } = swarm;
  return {
    t,
    x,
    v,
    pbest,
    gbestParticle,
    network,
    bestPosition: gbestOf(swarm),
    everyAxis:
      withEveryAxis || problem.picture
        ? new Float32Array(dim * Math.min(population, Math.floor(MOST_COORDINATES_DRAWN / dim))).map(
            (_, at) => toBoxUnits(box, at % dim, swarm.x[at]),
          )
        : undefined,
  };
}

/** The wanted axes (from 1) where this many dimensions have them, otherwise the first two; in 1-D, the one axis twice. */
export function usableAxes([across, up]: number[], dim: number): Axes {
  if (dim === 1) return [0, 0];
  return across === up || Math.max(across, up) > dim ? [0, 1] : [across - 1, up - 1];
}
