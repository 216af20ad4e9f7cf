import { xmaxOf } from '../problems/problem';
import { isOutside } from '../pso/boundaries';
import { bestOf, type Swarm } from '../pso/swarm';

/**
 * What is kept of every iteration. `best` is NaN while there is none. `spread` (root-mean-square distance from
 * the swarm's middle) and `speed` are per axis, in units of Xmax; `cut` and `outside` are shares.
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
] as const;

export type Measure = (typeof MEASURES)[number];
export type Series = Record<Measure, Float64Array>;

export const mapSeries = (column: (name: Measure) => Float64Array): Series =>
  Object.fromEntries(MEASURES.map((name) => [name, column(name)])) as Series;

export function measure(swarm: Swarm): Record<Measure, number> {
  const { x, v, plan } = swarm;
  const { dim, box } = plan.problem;
  let squares = 0;
  let speeds = 0;
  for (let d = 0; d < dim; d++) {
    let middle = 0;
    let speed = 0;
    for (let at = d; at < x.length; at += dim) {
      middle += x[at];
      speed += Math.abs(v[at]);
    }
    middle /= plan.population;
    const unit = 1 / xmaxOf(box, d);
    for (let at = d; at < x.length; at += dim) squares += (x[at] - middle) * unit * ((x[at] - middle) * unit);
    speeds += speed * unit;
  }
  let outside = 0;
  for (let i = 0; i < plan.population; i++) if (isOutside(swarm, i)) outside++;

  const { w, c1, c2 } = swarm.coefficients;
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
  };
}
