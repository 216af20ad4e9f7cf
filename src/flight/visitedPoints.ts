import { quickselect } from 'd3-array';
import { centreOf, xmaxOf } from '../problems/problem';
import type { Plan } from '../pso/plan';
import type { Swarm } from '../pso/swarm';
import type { Axes } from './frame';
import { BOX_EDGE, TraceCollector } from './traces';
import { METHODS } from '../pso/methods';

/** Visited places in order of time, POINT_STRIDE numbers each: t, across and up. */
export interface VisitedPoints {
  inside: Float64Array;
  outside: Float64Array;
  /** The moves outside the box, TRACE_STRIDE numbers each. */
  traces: Float64Array;
}

export const POINT_STRIDE = 3;
const MOST_MARKS = 5000;
const KEPT_MARKS = 0.75 * MOST_MARKS;

/** A bounded sample that favours early iterations, when most happens. */
class Sample {
  private readonly marks = new Float64Array(POINT_STRIDE * MOST_MARKS);
  private readonly ranks = new Float64Array(MOST_MARKS);
  private count = 0;
  /** Marks of this rank and above are dropped. */
  cutoff = Infinity;

  add(rank: number, t: number, across: number, up: number): void {
    const { marks } = this;
    const at = POINT_STRIDE * this.count;
    marks[at] = t;
    marks[at + 1] = across;
    marks[at + 2] = up;
    this.ranks[this.count++] = rank;
    if (this.count === MOST_MARKS) this.thin();
  }

  private thin(): void {
    const { marks, ranks } = this;
    this.cutoff = quickselect(ranks.slice(), KEPT_MARKS)[KEPT_MARKS];
    let kept = 0;
    for (let mark = 0; mark < MOST_MARKS; mark++) {
      if (ranks[mark] >= this.cutoff) continue;
      for (let part = 0; part < POINT_STRIDE; part++)
        marks[POINT_STRIDE * kept + part] = marks[POINT_STRIDE * mark + part];
      ranks[kept++] = ranks[mark];
    }
    this.count = kept;
  }

  toArray(): Float64Array {
    return this.marks.slice(0, POINT_STRIDE * this.count);
  }
}

const GOLDEN = 0.6180339887498949;

export class VisitedCollector {
  private readonly inside = new Sample();
  private readonly outside = new Sample();
  /** The pair on show, then the other axes two by two. */
  private readonly pairs: Axes[];
  private readonly centres: Float64Array;
  private readonly units: Float64Array;
  private readonly traces: TraceCollector;
  /** Every coordinate in box units, at this iteration and the one before. */
  private now: Float64Array;
  private before: Float64Array;
  /** Whether any particle is outside the box. For most of a flight none is, which saves most of the work. */
  private isOut = false;
  private lot = 0;

  constructor({ problem: { dim, box }, population }: Plan, shown: Axes) {
    const others = [...Array(dim).keys()].filter((axis) => !shown.includes(axis));
    this.pairs = [shown];
    for (let at = 0; at < others.length; at += 2) this.pairs.push([others[at], others[at + 1] ?? shown[1]]);
    this.centres = box.low.map((_, axis) => centreOf(box, axis));
    this.units = box.low.map((_, axis) => 1 / xmaxOf(box, axis));
    this.traces = new TraceCollector(this.pairs, dim);
    this.now = new Float64Array(population * dim);
    this.before = this.now.slice();
  }

  collect({ x, t, plan }: Swarm): void {
    [this.before, this.now] = [this.now, this.before];
    const { pairs, centres, units, now, before } = this;
    const dim = units.length;
    const wasOut = this.isOut;
    let isOut = false;
    for (let offset = 0; offset < now.length; offset += dim)
      for (let d = 0; d < dim; d++) {
        now[offset + d] = (x[offset + d] - centres[d]) * units[d];
        if (Math.abs(now[offset + d]) > BOX_EDGE) isOut = true;
      }
    this.isOut = isOut;
    if (t > 0 && dim > 1 && (isOut || wasOut))
      this.traces.collect(t, METHODS[plan.method].motion === 'jump' ? now : before, now);
    for (let i = 0; i < plan.population; i++) {
      // Evenly spread lots, so that thinning favours no particle.
      this.lot += this.lot + GOLDEN < 1 ? GOLDEN : GOLDEN - 1;
      const rank = this.lot * (t + 10);
      const wanted = isOut && rank < this.outside.cutoff;
      for (let pair = 0; pair < (wanted ? pairs.length : 1); pair++) {
        const across = now[i * dim + pairs[pair][0]];
        const up = now[i * dim + pairs[pair][1]];
        if (Math.max(Math.abs(across), Math.abs(up)) > BOX_EDGE) {
          if (wanted) this.outside.add(rank, t, across, up);
        } else if (pair === 0 && rank < this.inside.cutoff) this.inside.add(rank, t, across, up);
      }
    }
  }

  toPoints(): VisitedPoints {
    return { inside: this.inside.toArray(), outside: this.outside.toArray(), traces: this.traces.toArray() };
  }
}
