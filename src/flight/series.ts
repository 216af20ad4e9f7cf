import { centreOf, toBoxUnits, xmaxOf } from '../problems/problem';
import { isOutside } from '../pso/boundaries';
import { bestOf, gbestOf, type Swarm } from '../pso/swarm';
import type { Axes } from './frame';

/**
 * What is kept of every iteration. `best` is NaN while there is none. `spread` (root-mean-square distance from
 * the swarm's middle) and `speed` are per axis, in units of Xmax; `cut` and `outside` are shares. `farthest` is the
 * reach of this iteration alone. On the axes on show, in box units,
 * the best is at (`across`, `up`), and most particles are within `clusterRadius` of it.
 */
export const MEASURES = [
  'best',
  'reach',
  'w',
  'c1',
  'c2',
  'spread',
  'speed',
  'cut',
  'outside',
  'evaluations',
  'farthest',
  'across',
  'up',
  'clusterRadius',
] as const;

export type Measure = (typeof MEASURES)[number];
export type Series = Record<Measure, Float64Array>;

export const mapSeries = (column: (name: Measure) => Float64Array): Series =>
  Object.fromEntries(MEASURES.map((name) => [name, column(name)])) as Series;

const CLUSTER_SHARE = 0.7;
/** In a large swarm, only the first 40 particles are sampled. */
const distances = new Float64Array(40);

function clusterRadiusOf(
  { x, plan: { population, problem } }: Swarm,
  [a, b]: Axes,
  across: number,
  up: number,
): number {
  const { box, dim } = problem;
  const count = Math.min(population, distances.length);
  for (let i = 0; i < count; i++)
    distances[i] =
      Math.max(
        Math.abs(toBoxUnits(box, a, x[i * dim + a]) - across),
        Math.abs(toBoxUnits(box, b, x[i * dim + b]) - up),
      ) || 0;
  return distances.subarray(0, count).sort()[Math.floor(CLUSTER_SHARE * count)];
}

export function measure(swarm: Swarm, axes: Axes): Record<Measure, number> {
  const { x, v, plan } = swarm;
  const { dim, box } = plan.problem;
  let squares = 0;
  let speeds = 0;
  let farthest = 0;
  for (let d = 0; d < dim; d++) {
    let middle = 0;
    let speed = 0;
    let distance = 0;
    const centre = centreOf(box, d);
    for (let at = d; at < x.length; at += dim) {
      middle += x[at];
      speed += Math.abs(v[at]);
      if (Math.abs(x[at] - centre) > distance) distance = Math.abs(x[at] - centre);
    }
    middle /= plan.population;
    const unit = 1 / xmaxOf(box, d);
    for (let at = d; at < x.length; at += dim) squares += (x[at] - middle) * unit * ((x[at] - middle) * unit);
    speeds += speed * unit;
    farthest = Math.max(farthest, distance * unit);
  }
  let outside = 0;
  // With room for rounding: `isOutside` decides at the wall.
  if (farthest > 0.999) for (let i = 0; i < plan.population; i++) if (isOutside(swarm, i)) outside++;

  const { w, c1, c2 } = swarm.coefficients;
  const gbest = gbestOf(swarm);
  const across = gbest ? toBoxUnits(box, axes[0], gbest[axes[0]]) : 0;
  const up = gbest ? toBoxUnits(box, axes[1], gbest[axes[1]]) : 0;
  return {
    best: bestOf(swarm) ?? NaN,
    reach: swarm.reach,
    w,
    c1,
    c2,
    spread: Math.sqrt(squares / x.length),
    speed: speeds / x.length,
    cut: swarm.cuts / x.length,
    outside: outside / plan.population,
    evaluations: swarm.evaluations,
    farthest,
    across,
    up,
    clusterRadius: clusterRadiusOf(swarm, axes, across, up),
  };
}
