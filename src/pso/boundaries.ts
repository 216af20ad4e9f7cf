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
  const { dim, box } = swarm.plan.problem;
  for (let d = 0; d < dim; d++) {
    const x = swarm.x[i * dim + d];
    // A wall does not hide an exploded velocity: that particle stays out, and the run ends as diverged.
    if ((x < box.low[d] || x > box.high[d]) && Math.abs(x) <= DIVERGENCE)
      wall(swarm, i * dim + d, box.low[d], box.high[d]);
  }
}

export function isOutside({ x, plan }: Swarm, i: number): boolean {
  const { dim, box } = plan.problem;
  for (let d = 0; d < dim; d++) if (x[i * dim + d] < box.low[d] || x[i * dim + d] > box.high[d]) return true;
  return false;
}
