import { frameAt } from '../../../flight/flight';
import { hearsEveryone, neighboursOf } from '../../../pso/topologies';
import { arrow, circle, contains, label, segment, stroke, type StrokeStyle } from './drawing';
import { paintBest, paintOptima } from './landmarks';
import { jumps, lineWidth, particleRadius, type PaneModel } from './paneInput';
import { paintTerms } from './terms';

/** Box units to pixels, by whichever camera. */
export interface Projection {
  (across: number, up: number): [x: number, y: number];
  /** On a curve: the height at which a gliding particle stands. */
  heightAt?(x: number): number;
}

function placeAll(pairs: Float64Array, place: Projection, count = pairs.length / 2): Float64Array {
  const pixels = new Float64Array(2 * count);
  for (let at = 0; at < pixels.length; at += 2)
    [pixels[at], pixels[at + 1]] = place(pairs[at], pairs[at + 1]);
  return pixels;
}

/** Where the particles are in the pane just now, as (x, y) pairs. */
export function particlePixels({ frame, next, glide }: PaneModel, place: Projection): Float64Array {
  const [from, to] = [placeAll(frame.x, place), placeAll(next.x, place)];
  const now = from.map((start, at) => start + glide * (to[at] - start));
  if (place.heightAt) for (let at = 0; at < now.length; at += 2) now[at + 1] = place.heightAt(now[at]);
  return now;
}

/** In a crowd, only this many particles get trails, links and the like. */
const DETAILED = 150;
/** The longest tail, in particle radii. */
const TAIL = 7;
/** This many of the inspected particle's last moves are drawn. */
const RECENT = 8;
const NUMBERED = 8;

class SwarmPainter {
  private readonly now: Float64Array;
  private readonly radius: number;
  private readonly unit: number;
  private readonly detailed: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly pane: PaneModel,
    private readonly place: Projection,
  ) {
    this.now = particlePixels(pane, place);
    this.radius = particleRadius(pane);
    this.unit = lineWidth(pane);
    this.detailed = Math.min(DETAILED, pane.flight.plan.population);
  }

  private at(i: number): [number, number] {
    return [this.now[2 * i], this.now[2 * i + 1]];
  }

  private bestOf(i: number): [number, number] {
    return this.place(this.pane.frame.pbest[2 * i], this.pane.frame.pbest[2 * i + 1]);
  }

  private isCovered(x: number, y: number): boolean {
    return this.pane.covered !== undefined && contains(this.pane.covered, x, y);
  }

  private each(trace: (i: number) => void): () => void {
    return () => {
      for (let i = 0; i < this.detailed; i++) trace(i);
    };
  }

  /** A short comet tail, along the way that the particle has just come. */
  trails(): void {
    const { context, pane, radius } = this;
    const { flight, frame, glide } = pane;
    const earlier = frameAt(flight, frame.t - 1);
    if (jumps(flight)) return this.departures();
    if (flight.plan.problem.dim === 1 || (frame.t === 0 && glide === 0)) return;
    const from = placeAll(
      (glide > 0 || !earlier || frame.t === 0 ? frame : earlier).x,
      this.place,
      this.detailed,
    );
    const before = context.globalAlpha;
    context.fillStyle = pane.noFunction ? pane.colour : '#ffffff';
    // Three nested wedges fade toward the tip, at a fraction of a gradient's cost.
    for (const share of [1, 0.7, 0.4]) {
      context.globalAlpha = before * (pane.particle === undefined ? 0.24 : 0.1);
      context.beginPath();
      for (let i = 0; i < this.detailed; i++) {
        const [x, y] = this.at(i);
        const [dx, dy] = [from[2 * i] - x, from[2 * i + 1] - y];
        const length = Math.hypot(dx, dy);
        if (!(length > radius) || this.isCovered(x, y)) continue;
        const [along, aside] = [(share * Math.min(length, TAIL * radius)) / length, (0.8 * radius) / length];
        context.moveTo(x + aside * dy, y - aside * dx);
        context.lineTo(x + along * dx, y + along * dy);
        context.lineTo(x - aside * dy, y + aside * dx);
      }
      context.fill();
    }
    context.globalAlpha = before;
  }

  /** Where members jump, a hollow ring marks each place that has just been given up. */
  private departures(): void {
    const { context, pane, radius } = this;
    const { flight, frame } = pane;
    const earlier = frame.t > 0 && frameAt(flight, frame.t - 1);
    if (!earlier) return;
    const from = placeAll(earlier.x, this.place, this.detailed);
    const trace = (i: number): void => circle(context, from[2 * i], from[2 * i + 1], 0.7 * radius);
    stroke(context, { colour: pane.bright, width: 1.2 * this.unit, alpha: 0.7 }, this.each(trace));
  }

  /** A swarm small enough to work by hand is numbered as in the worksheet. */
  numbers(): void {
    const { context, pane, radius } = this;
    for (let i = 0; i < this.detailed; i++) {
      const [x, y] = this.at(i);
      if (i !== pane.particle)
        label(context, pane, String(i + 1), x, y - radius - 0.8 * pane.em, {
          backed: true,
          bold: true,
          align: 'center',
          colour: pane.palette.ink,
        });
    }
  }

  /** With a global neighbourhood, everyone listens to the leader. */
  links(): void {
    const { context, pane } = this;
    if (pane.hideBests) return;
    const { network, gbestParticle } = pane.frame;
    const heard = (i: number): number[] =>
      !hearsEveryone(network, i)
        ? neighboursOf(network, i)
        : gbestParticle < 0 || gbestParticle >= pane.flight.plan.population
          ? []
          : [gbestParticle];
    const trace = (i: number): void =>
      heard(i).forEach((other) => segment(context, ...this.at(i), ...this.at(other)));
    stroke(context, { colour: pane.palette.ink, width: this.unit, alpha: 0.45 }, this.each(trace));
  }

  velocities(): void {
    const { context, pane } = this;
    const { x, v } = pane.frame;
    const trace = (i: number): void => {
      const [[x0, y0], from, to] = [
        this.at(i),
        this.place(x[2 * i], x[2 * i + 1]),
        this.place(x[2 * i] + v[2 * i], x[2 * i + 1] + v[2 * i + 1]),
      ];
      arrow(context, [x0, y0], [x0 + to[0] - from[0], y0 + to[1] - from[1]], 0.5 * pane.em);
    };
    stroke(context, { colour: pane.palette.backdrop, width: 3.2 * this.unit, alpha: 0.8 }, this.each(trace));
    stroke(context, { colour: pane.palette.inertia, width: 1.3 * this.unit }, this.each(trace));
  }

  bests(): void {
    const { context, pane } = this;
    if (pane.hideBests) return;
    const size = 0.42 * this.radius;
    const trace = (i: number): void => {
      const [x, y] = this.bestOf(i);
      if (!this.isCovered(x, y)) context.rect(x - size, y - size, 2 * size, 2 * size);
    };
    stroke(context, { colour: pane.palette.backdrop, width: 2.2 * this.unit }, this.each(trace));
    context.fillStyle = pane.palette.cognitive;
    context.fill();
  }

  particles(): void {
    const { context, pane, now, radius } = this;
    const crowd = now.length > 4 * DETAILED;
    Object.assign(context, {
      fillStyle: pane.bright,
      strokeStyle: pane.palette.outline,
      lineWidth: 1.1 * this.unit,
    });
    for (let at = 0; at < now.length; at += 2) {
      if (this.isCovered(now[at], now[at + 1])) continue;
      if (crowd) context.fillRect(now[at] - radius, now[at + 1] - radius, 2 * radius, 2 * radius);
      else {
        context.beginPath();
        circle(context, now[at], now[at + 1], radius);
        context.fill();
        context.stroke();
      }
    }
  }

  /** The inspected particle's last moves, and those that it listens to. */
  spotlight(particle: number): void {
    const { context, pane, radius } = this;
    const { flight, frame, palette, em } = pane;
    const points = flight.path?.particle === particle ? flight.path.points : new Float64Array();
    const path = (from: number, to: number) => (): void => {
      for (let t = Math.max(0, from); t <= Math.min(to, points.length / 2 - 1); t++)
        context.lineTo(...this.place(points[2 * t], points[2 * t + 1]));
    };
    const cased = (line: StrokeStyle, trace: () => void): void => {
      stroke(
        context,
        { ...line, colour: palette.outline, width: line.width + 1.8 * this.unit, alpha: 0.6 },
        trace,
      );
      stroke(context, line, trace);
    };
    if (!this.place.heightAt && !jumps(flight))
      cased({ colour: '#ffffff', width: 1.5 * this.unit }, path(frame.t - RECENT, frame.t));
    const heard = neighboursOf(frame.network, particle).slice(0, DETAILED);
    if (!hearsEveryone(frame.network, particle))
      cased({ colour: '#ffffff', width: this.unit, dash: [3, 3] }, () =>
        heard.forEach((other) => segment(context, ...this.at(particle), ...this.at(other))),
      );
    const [x, y] = this.at(particle);
    cased({ colour: '#ffffff', width: 2.2 * this.unit }, () => circle(context, x, y, radius + 0.3 * em));
    label(context, pane, String(particle + 1), x - radius - 0.9 * em, y, {
      backed: true,
      colour: palette.ink,
      bold: true,
      align: 'right',
    });
  }
}

export function paintSwarm(context: CanvasRenderingContext2D, pane: PaneModel, place: Projection): void {
  const painter = new SwarmPainter(context, pane, place);
  const { plan } = pane.flight;
  for (const layer of ['links', 'trails', 'bests', 'velocities'] as const)
    // A rival's members have no velocity, memory or neighbours.
    if (pane.view.layers.includes(layer) && (plan.method === 'pso' || layer === 'trails')) painter[layer]();
  paintOptima(context, pane, place);
  if ((plan.positions || pane.view.beside === 'worksheet') && plan.population <= NUMBERED) painter.numbers();
  painter.particles();
  paintBest(context, pane, place);
  if (pane.particle === undefined) return;
  painter.spotlight(pane.particle);
  paintTerms(context, pane, place);
}
