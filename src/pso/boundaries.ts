import type { Boundary } from './plan';
import { draw } from './streams';
import { DIVERGENCE, STREAM, type Swarm } from './swarm';

/** Deals with `swarm.x[at]`, which lies outside low…high. */
type Wall = (swarm: Swarm, at: number, low: number, high: number) => void;

const modulo = (value: number, period: number): number => ((value % period) + period) % period;

const clamp: Wall = ({ x }, at, low, high) => {
  x[at] = Math.min(Math.max(x[at], low), high);
};

const WALLS: Record<Boundary, Wall | undefined> = {
  free: undefined,
  unscored: undefined,
  clamp,
  absorb: (swarm, at, low, high) => {
    clamp(swarm, at, low, high);
    swarm.v[at] = 0;
  },
  reflect: ({ x, v }, at, low, high) => {
    // A long move bounces many times: there and back is one period.
    const width = high - low;
    const along = modulo(x[at] - low, 2 * width);
    x[at] = Math.min(low + (along > width ? 2 * width - along : along), high);
    if (along > width) v[at] = -v[at];
  },
  wrap: ({ x }, at, low, high) => {
    x[at] = Math.min(low + modulo(x[at] - low, high - low), high);
  },
  random: ({ x, otherStreams }, at, low, high) => {
    x[at] = low + draw(otherStreams, STREAM.boundary) * (high - low);
  },
};

export function confine(swarm: Swarm, i: number, boundary: Boundary): void {
  const wall = WALLS[boundary];
  if (!wall) return;
  const { x } = swarm;
  const { low, high } = swarm.plan.problem.box;
  for (let d = 0, at = i * low.length; d < low.length; d++, at++) {
    // A wall does not hide an exploded velocity: that particle stays out, and the run ends as diverged.
    if ((x[at] < low[d] || x[at] > high[d]) && Math.abs(x[at]) <= DIVERGENCE)
      wall(swarm, at, low[d], high[d]);
  }
}

export function isOutside({ x, plan }: Swarm, i: number): boolean {
  const { dim, box } = plan.problem;
  for (let d = 0; d < dim; d++) if (x[i * dim + d] < box.low[d] || x[i * dim + d] > box.high[d]) return true;
  return false;
}
