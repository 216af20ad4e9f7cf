import { centreOf, xmaxOf } from '../problems/problem';
import type { Plan } from '../pso/plan';
import type { Swarm } from '../pso/swarm';
import type { Axes } from './frame';

/**
 * Visited places in order of time, DUST_STRIDE numbers each: t, across, up, then where the particle came from.
 * That last pair is NaN unless the move was an excursion, that is, began or ended outside the box.
 */
export interface Dust {
  inside: Float64Array;
  outside: Float64Array;
}

export const DUST_STRIDE = 5;
const MOST_MARKS = 5000;

/** A bounded sample that favours early iterations, when most happens. */
class Sample {
  private marks: number[] = [];
  private ranks: number[] = [];
  /** Marks of this rank and above are dropped. */
  cutoff = Infinity;

  add(rank: number, ...mark: number[]): void {
    this.marks.push(...mark);
    if (this.ranks.push(rank) <= MOST_MARKS) return;
    this.cutoff = Float64Array.from(this.ranks).sort()[0.75 * MOST_MARKS];
    this.marks = this.marks.filter((_, at) => this.ranks[Math.floor(at / DUST_STRIDE)] < this.cutoff);
    this.ranks = this.ranks.filter((kept) => kept < this.cutoff);
  }

  toArray(): Float64Array {
    return Float64Array.from(this.marks);
  }
}

const GOLDEN = 0.6180339887498949;

export class DustCollector {
  private readonly inside = new Sample();
  private readonly outside = new Sample();
  /** The pair on show, then the other axes two by two. */
  private readonly pairs: Axes[];
  private readonly centres: Float64Array;
  private readonly units: Float64Array;
  private readonly previous: Float64Array;
  private lot = 0;

  constructor({ problem: { dim, box }, population }: Plan, shown: Axes) {
    const others = [...Array(dim).keys()].filter((axis) => !shown.includes(axis));
    this.pairs = [shown];
    for (let at = 0; at < others.length; at += 2) this.pairs.push([others[at], others[at + 1] ?? shown[1]]);
    this.centres = box.low.map((_, axis) => centreOf(box, axis));
    this.units = box.low.map((_, axis) => 1 / xmaxOf(box, axis));
    this.previous = new Float64Array(2 * population).fill(NaN);
  }

  collect({ x, t, plan }: Swarm): void {
    const { pairs, centres, units, previous } = this;
    for (let i = 0; i < plan.population; i++) {
      // Evenly spread lots, so that thinning favours no particle.
      this.lot = (this.lot + GOLDEN) % 1;
      const rank = this.lot * (t + 10);
      const wanted = rank < this.outside.cutoff;
      for (let pair = 0; pair < (wanted ? pairs.length : 1); pair++) {
        const [a, b] = pairs[pair];
        const across = (x[i * units.length + a] - centres[a]) * units[a];
        const up = (x[i * units.length + b] - centres[b]) * units[b];
        const out = isOut(across, up);
        if (pair > 0) {
          if (out) this.outside.add(rank, t, across, up, NaN, NaN);
          continue;
        }
        if (out || isOut(previous[2 * i], previous[2 * i + 1])) {
          if (wanted) this.outside.add(rank, t, across, up, previous[2 * i], previous[2 * i + 1]);
        } else if (rank < this.inside.cutoff) this.inside.add(rank, t, across, up, NaN, NaN);
        previous[2 * i] = across;
        previous[2 * i + 1] = up;
      }
    }
  }

  toDust(): Dust {
    return { inside: this.inside.toArray(), outside: this.outside.toArray() };
  }
}

/** With room for rounding, so that a particle held at the wall is not an excursion. */
const isOut = (across: number, up: number): boolean => Math.max(Math.abs(across), Math.abs(up)) > 1 + 1e-9;
