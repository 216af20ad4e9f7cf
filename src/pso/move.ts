import { drawIn, nextWord } from './streams';
import type { Swarm } from './swarm';

/** One axis of one move, term by term. */
export interface AxisMove {
  r1: number;
  r2: number;
  x: number;
  v: number;
  pbest: number;
  gbest: number;
  inertia: number;
  cognitive: number;
  social: number;
  /** The sum of the three, after Vmax. */
  velocity: number;
}

/**
 * The update rule, for particle i and each axis:
 *
 *     v ← w·v + c1·r1·(p − x) + c2·r2·(g − x),  limited to ±Vmax
 *     x ← x + v
 *
 * g is row `bestNeighbour` of the personal bests. With `record`, every term is written down there.
 * Returns whether the particle may have gone beyond the swarm's reach so far.
 */
export function move(
  swarm: Swarm,
  i: number,
  bestNeighbour: number,
  vmax: Float64Array,
  record?: AxisMove[],
): boolean {
  const { x, v, particleStreams: streams } = swarm;
  // The + unboxes it here, and not on every axis.
  const withinReach = +swarm.withinReach;
  const { w, c1, c2 } = swarm.coefficients;
  const dim = vmax.length;
  // Where there is no best yet, x stands in for it, and the pull is zero.
  const p = swarm.pbestCosts[i] < Infinity ? swarm.pbest : x;
  const g = bestNeighbour >= 0 ? swarm.pbest : x;
  const own = i * dim;
  const followed = bestNeighbour >= 0 ? bestNeighbour * dim : own;

  // The particle's random stream. Calling `draw` twice an axis would give the same numbers, half as fast.
  let oldest = streams[3 * i];
  let older = streams[3 * i + 1];
  let word = streams[3 * i + 2];

  const { draws, population } = swarm.plan;
  // Worked out once: testing an object's truth on every axis is slow.
  const given = draws !== undefined;
  const recording = record !== undefined;
  const firstDraw = given ? 2 * dim * (swarm.t * population + i) : 0;

  let far = false;
  let cuts = 0;
  for (let d = 0; d < dim; d++) {
    const between = nextWord(oldest, word);
    oldest = drawIn(word);
    word = nextWord(older, between);
    older = drawIn(between);
    let r1 = older;
    let r2 = drawIn(word);
    if (given) {
      r1 = draws[(firstDraw + 2 * d) % draws.length];
      r2 = draws[(firstDraw + 2 * d + 1) % draws.length];
    }

    const at = own + d;
    const here = x[at];
    const inertia = w * v[at];
    const cognitive = c1 * r1 * (p[at] - here);
    const social = c2 * r2 * (g[followed + d] - here);

    let velocity = inertia + cognitive + social;
    if (Math.abs(velocity) > vmax[d]) {
      velocity = velocity > 0 ? vmax[d] : -vmax[d];
      cuts++;
    }

    if (recording)
      record.push({
        r1,
        r2,
        x: here,
        v: v[at],
        pbest: p[at],
        gbest: g[followed + d],
        inertia,
        cognitive,
        social,
        velocity,
      });
    v[at] = velocity;
    x[at] = here + velocity;
    if (Math.abs(here + velocity) > withinReach) far = true;
  }

  streams[3 * i] = oldest;
  streams[3 * i + 1] = older;
  streams[3 * i + 2] = word;
  swarm.cuts += cuts;
  return far;
}
