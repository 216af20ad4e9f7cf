import { frameAt } from '../../../flight/flight';
import { toBoxUnits } from '../../../problems/problem';
import { hearsEveryone, neighboursOf } from '../../../pso/topologies';
import { circle, label, segment, stroke } from './ink';
import { lineWidth, particleRadius, type Scene } from './shot';

/** Box units to pixels, by whichever camera. */
export type Place = (across: number, up: number) => [x: number, y: number];

function placeAll(pairs: Float64Array, place: Place, count = pairs.length / 2): Float64Array {
  const pixels = new Float64Array(2 * count);
  for (let at = 0; at < pixels.length; at += 2)
    [pixels[at], pixels[at + 1]] = place(pairs[at], pairs[at + 1]);
  return pixels;
}

/** Where the particles are in the pane just now, as (x, y) pairs. */
export function particlePixels({ frame, next, glide }: Scene, place: Place): Float64Array {
  const [from, to] = [placeAll(frame.x, place), placeAll(next.x, place)];
  return from.map((start, at) => start + glide * (to[at] - start));
}

/** In a crowd, only this many particles get trails, links and the like. */
const DETAILED = 150;
const TRAIL = 3;
/** This many of the inspected particle's last moves stand out from the rest of its path. */
const RECENT = 12;
const COMPASS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

class SwarmPainter {
  private readonly now: Float64Array;
  private readonly radius: number;
  private readonly unit: number;
  private readonly detailed: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scene: Scene,
    private readonly place: Place,
  ) {
    this.now = particlePixels(scene, place);
    this.radius = particleRadius(scene);
    this.unit = lineWidth(scene);
    this.detailed = Math.min(DETAILED, scene.flight.plan.population);
  }

  private at(i: number): [number, number] {
    return [this.now[2 * i], this.now[2 * i + 1]];
  }

  private bestOf(i: number): [number, number] {
    return this.place(this.scene.frame.p[2 * i], this.scene.frame.p[2 * i + 1]);
  }

  private each(trace: (i: number) => void): () => void {
    return () => {
      for (let i = 0; i < this.detailed; i++) trace(i);
    };
  }

  trails(): void {
    const { context, scene } = this;
    let head = this.now;
    for (let back = 0; back <= TRAIL && back <= scene.frame.t; back++) {
      const earlier = frameAt(scene.flight, scene.frame.t - back);
      if (!earlier) return;
      const [from, to] = [head, (head = placeAll(earlier.x, this.place, this.detailed))];
      const freshness = Math.max(0, 1 - (back + scene.glide) / (TRAIL + 1));
      const pen = {
        colour: scene.colour,
        width: this.unit * (0.8 + freshness),
        alpha: 0.6 * freshness ** 2 * (scene.particle === undefined ? 1 : 0.3),
      };
      stroke(
        context,
        pen,
        this.each((i) => segment(context, from[2 * i], from[2 * i + 1], to[2 * i], to[2 * i + 1])),
      );
    }
  }

  /** With a global neighbourhood, everyone listens to the leader. */
  links(): void {
    const { context, scene } = this;
    const { network, leader } = scene.frame;
    const heard = (i: number): number[] =>
      !hearsEveryone(network, i) ? neighboursOf(network, i) : leader < 0 ? [] : [leader];
    const trace = (i: number): void =>
      heard(i).forEach((other) => segment(context, ...this.at(i), ...this.at(other)));
    stroke(context, { colour: scene.palette.ink, width: this.unit, alpha: 0.45 }, this.each(trace));
  }

  velocities(): void {
    const { context, scene } = this;
    const { x, v } = scene.frame;
    const trace = (i: number): void => {
      const [[x0, y0], from, to] = [
        this.at(i),
        this.place(x[2 * i], x[2 * i + 1]),
        this.place(x[2 * i] + v[2 * i], x[2 * i + 1] + v[2 * i + 1]),
      ];
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      const [angle, barb] = [Math.atan2(dy, dx), Math.min(0.5 * scene.em, Math.hypot(dx, dy) / 2)];
      segment(context, x0, y0, x0 + dx, y0 + dy);
      for (const turn of [-0.45, 0.45])
        segment(
          context,
          x0 + dx,
          y0 + dy,
          x0 + dx - barb * Math.cos(angle + turn),
          y0 + dy - barb * Math.sin(angle + turn),
        );
    };
    stroke(context, { colour: scene.palette.inertia, width: 1.3 * this.unit }, this.each(trace));
  }

  bests(): void {
    const { context, scene } = this;
    const size = 0.5 * this.radius;
    const trace = (i: number): void => {
      const [x, y] = this.bestOf(i);
      context.rect(x - size, y - size, 2 * size, 2 * size);
    };
    stroke(context, { colour: scene.palette.ownPull, width: 1.2 * this.unit }, this.each(trace));
  }

  particles(): void {
    const { context, scene, now, radius } = this;
    const crowd = now.length > 4 * DETAILED;
    Object.assign(context, {
      fillStyle: scene.colour,
      strokeStyle: scene.palette.sky,
      lineWidth: 1.1 * this.unit,
    });
    for (let at = 0; at < now.length; at += 2) {
      if (crowd) context.fillRect(now[at] - radius, now[at + 1] - radius, 2 * radius, 2 * radius);
      else {
        context.beginPath();
        circle(context, now[at], now[at + 1], radius);
        context.fill();
        context.stroke();
      }
    }
  }

  /** The inspected particle's whole path, and those that it listens to. */
  spotlight(particle: number): void {
    const { context, scene, radius } = this;
    const { flight, frame, palette, em } = scene;
    const points = flight.path?.particle === particle ? flight.path.points : new Float64Array();
    const path = (from: number, to: number) => (): void => {
      for (let t = Math.max(0, from); t <= Math.min(to, points.length / 2 - 1); t++)
        context.lineTo(...this.place(points[2 * t], points[2 * t + 1]));
    };
    const stretch = 2000;
    stroke(
      context,
      { colour: palette.ink, width: this.unit, alpha: 0.25 },
      path(frame.t - stretch, frame.t + stretch),
    );
    stroke(
      context,
      { colour: palette.ink, width: 1.6 * this.unit, alpha: 0.85 },
      path(frame.t - RECENT, frame.t),
    );
    const heard = neighboursOf(frame.network, particle).slice(0, DETAILED);
    stroke(context, { colour: palette.ink, width: 1.2 * this.unit }, () =>
      heard.forEach((other) => circle(context, ...this.at(other), radius + this.unit)),
    );
    if (!hearsEveryone(frame.network, particle))
      stroke(context, { colour: palette.ink, width: this.unit, dash: [3, 3] }, () =>
        heard.forEach((other) => segment(context, ...this.at(particle), ...this.at(other))),
      );
    const [x, y] = this.at(particle);
    stroke(context, { colour: palette.ink, width: 2.5 * this.unit }, () =>
      circle(context, x, y, radius + 0.3 * em),
    );
    label(context, scene, String(particle + 1), x - radius - 0.6 * em, y, {
      colour: palette.ink,
      bold: true,
      align: 'right',
    });
  }

  landmarks(): void {
    const { context, scene, unit } = this;
    const { flight, frame, palette, em } = scene;
    const { box, optimum } = flight.plan.problem;
    const outlined = (colour: string, trace: () => void): void => {
      stroke(context, { colour: palette.sky, width: 4 * unit, alpha: 0.8 }, trace);
      stroke(context, { colour, width: 1.8 * unit }, trace);
    };
    const optima = (optimum?.points ?? []).map((point) =>
      this.place(
        toBoxUnits(box, flight.axes[0], point[flight.axes[0]]),
        toBoxUnits(box, flight.axes[1], point[flight.axes[1]]),
      ),
    );
    const best = frame.leader < 0 ? undefined : this.bestOf(frame.leader);
    // The two names go on the sides that face away from each other.
    const side = best && optima[0] && best[1] > optima[0][1] + 0.3 * em ? 1 : -1;
    for (const [x, y] of optima)
      outlined(palette.ink, () => {
        for (const [dx, dy] of COMPASS)
          segment(context, x + 0.2 * em * dx, y + 0.2 * em * dy, x + 0.7 * em * dx, y + 0.7 * em * dy);
      });
    if (optima[0])
      label(context, scene, 'optimum', optima[0][0] + 0.7 * em, optima[0][1] - side * em, {
        colour: palette.ink,
        size: 0.8,
      });
    if (!best) return;
    const [x, y] = best;
    outlined(palette.swarmPull, () => {
      for (const [dx, dy] of COMPASS) context.lineTo(x + 0.6 * em * dx, y + 0.6 * em * dy);
      context.closePath();
    });
    label(context, scene, 'best', x + 0.7 * em, y + side * 0.9 * em, {
      colour: palette.swarmPull,
      size: 0.8,
      bold: true,
    });
  }
}

export function paintSwarm(context: CanvasRenderingContext2D, scene: Scene, place: Place): void {
  const painter = new SwarmPainter(context, scene, place);
  for (const layer of ['links', 'trails', 'bests', 'velocities'] as const)
    if (scene.view.layers.includes(layer)) painter[layer]();
  painter.particles();
  painter.landmarks();
  if (scene.particle !== undefined) painter.spotlight(scene.particle);
}
