import { quickselect } from 'd3-array';
import type { Axes } from './frame';

/** A trace is one move outside the box: the iteration at which it ends, then across and up before and after it. */
export const TRACE_STRIDE = 5;

/** With room for rounding, so that a particle held at the wall is not outside. */
export const BOX_EDGE = 1 + 1e-9;

/** The most traces kept up to iteration `t`: 160 an iteration at first, when most happens, and 32,000 in all. */
const allowanceBy = (t: number): number => Math.floor(32_000 * (1 - 1 / Math.sqrt(1 + t / 100)));

/**
 * Collects the moves outside the box, keeping each iteration's farthest. What is kept never depends on later
 * iterations, so a flight looks the same however much of it has been computed.
 */
export class TraceCollector {
  private traces = new Float64Array(1024 * TRACE_STRIDE);
  private length = 0;
  private distances = new Float64Array();

  constructor(
    private readonly pairs: Axes[],
    private readonly dim: number,
  ) {}

  /** `from` and `to` hold every coordinate of every particle, in box units. */
  collect(t: number, from: Float64Array, to: Float64Array): void {
    const { pairs, dim } = this;
    const allowed = allowanceBy(t) - allowanceBy(t - 1);
    if (allowed === 0) return;
    const moves = (to.length / dim) * pairs.length;
    if (this.distances.length !== 2 * moves) this.distances = new Float64Array(2 * moves);
    // The second half lists the distances beyond the box again, to be reordered.
    const { distances } = this;
    let outside = 0;
    for (let offset = 0, move = 0; offset < to.length; offset += dim)
      for (let pair = 0; pair < pairs.length; pair++, move++) {
        const a = offset + pairs[pair][0];
        const b = offset + pairs[pair][1];
        distances[move] = Math.max(Math.abs(from[a]), Math.abs(from[b]), Math.abs(to[a]), Math.abs(to[b]));
        if (distances[move] > BOX_EDGE) distances[moves + outside++] = distances[move];
      }
    if (outside === 0) return;
    const rank = moves + outside - allowed;
    const least = outside > allowed ? quickselect(distances, rank, moves, moves + outside - 1)[rank] : 0;
    for (let move = 0, kept = 0; move < moves && kept < allowed; move++) {
      if (!(distances[move] > BOX_EDGE && distances[move] >= least)) continue;
      const offset = dim * Math.floor(move / pairs.length);
      const [a, b] = pairs[move % pairs.length];
      this.add(t, from[offset + a], from[offset + b], to[offset + a], to[offset + b]);
      kept++;
    }
  }

  private add(t: number, x0: number, y0: number, x1: number, y1: number): void {
    if (this.length === this.traces.length) {
      const full = this.traces;
      (this.traces = new Float64Array(2 * full.length)).set(full);
    }
    const { traces } = this;
    traces[this.length++] = t;
    traces[this.length++] = x0;
    traces[this.length++] = y0;
    traces[this.length++] = x1;
    traces[this.length++] = y1;
  }

  toArray(): Float64Array {
    return this.traces.slice(0, this.length);
  }
}
