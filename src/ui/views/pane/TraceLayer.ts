import { clamp } from '../../../problems/clamp';
import { TRACE_STRIDE } from '../../../flight/traces';
import { reachBy, type Camera } from './camera';
import { circle, ramp } from './drawing';
import { Exposure, toneTable, type Rgba } from './exposure';
import { jumps, lineWidth, type PaneModel } from './paneInput';

/** The most that is drawn in a frame, newest first, in lengths of the pane's shorter side. */
const LENGTH_BUDGET = 400;
/** A larger pane is exposed at this many pixels and stretched, to hold the frame rate. */
const MOST_PIXELS = 6e5;
const HALATION = 0.3;
/** Fainter traces are thinned instead: some are drawn at this strength, and the rest not at all. */
const FAINTEST_DRAWN = 0.16;
/** 2³² over the golden ratio: its multiples give evenly spread lots. */
const GOLDEN = 0x9e3779b9;
/** In iterations: a trace starts to fade back at the first age, and has done so at the second. */
const [FRESH, OLD] = [12, 45];

const channelsOf = (hex: string): Rgba => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const mixed = (from: Rgba, to: Rgba, share: number): Rgba => [
  ...to.slice(0, 3).map((end, at) => from[at] + share * (end - from[at])),
  255,
];

/** On a dark ground dense traces burn toward white, and on a light one they deepen like ink. */
function tonesOf({ palette, colour, bright }: PaneModel): Uint32Array {
  const [ground, line, vivid, ink] = [palette.backdrop, colour, bright, palette.ink].map(channelsOf);
  if (ground[0] > 128)
    return toneTable([
      mixed(ground, vivid, 0),
      mixed(ground, mixed(vivid, line, 0.35), 0.6),
      mixed(vivid, line, 0.7),
      mixed(line, ink, 0),
      mixed(line, ink, 0.25),
      mixed(line, ink, 0.5),
    ]);
  const deep = line.map((channel) => 255 * (channel / 255) ** 1.6);
  return toneTable([
    mixed(ground, deep, 0),
    mixed(ground, deep, 0.58),
    mixed(deep, line, 0.3),
    mixed(line, [255, 255, 200], 0.35),
    mixed(line, [255, 255, 240], 0.8),
    mixed(line, [255, 255, 255], 1),
  ]);
}

/** The number of entries that belong to iterations up to `t`. */
function lengthBy(traces: Float64Array, t: number): number {
  let [low, high] = [0, traces.length / TRACE_STRIDE];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (traces[middle * TRACE_STRIDE] <= t) low = middle + 1;
    else high = middle;
  }
  return low * TRACE_STRIDE;
}

function sharedReach({ flights, t }: PaneModel): number {
  const [from, to] = [Math.floor(t), Math.ceil(t)].map((at) => Math.min(1e300, reachBy(flights, at)));
  return from + (t % 1) * (to - from);
}

/** The long exposure of every move outside the box. It is opaque, so it is painted first. */
export class TraceLayer {
  private readonly canvas = document.createElement('canvas');
  private plate?: { exposure: Exposure; image: ImageData };
  private tones?: { key: string; table: Uint32Array };
  private drawn?: { key: string; traces: Float64Array };

  paint(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
    const { flight, frame, glide, width, height, ratio, palette, colour } = pane;
    const { traces } = flight.visited;
    const t = frame.t + glide;
    const end = lengthBy(traces, Math.ceil(t));
    if (end === 0) return;
    const scale = Math.min(ratio, Math.sqrt(MOST_PIXELS / (width * height)));
    const [columns, rows] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
    const colours = palette.backdrop + colour;
    // Once the last trace is old and the camera is at rest, the picture no longer changes.
    const key = [
      camera.key,
      scale,
      colours,
      sharedReach(pane),
      Math.min(t, traces[end - TRACE_STRIDE] + OLD),
    ].join();
    if (this.drawn?.key !== key || this.drawn.traces !== traces) {
      if (this.plate?.image.width !== columns || this.plate.image.height !== rows) {
        this.plate = { exposure: new Exposure(columns, rows), image: new ImageData(columns, rows) };
      }
      if (this.tones?.key !== colours) this.tones = { key: colours, table: tonesOf(pane) };
      const { exposure, image } = this.plate;
      expose(exposure, pane, camera, scale, end);
      const box = [camera.x(0), camera.y(0), camera.perUnit!].map((pixels) => pixels * scale);
      exposure.develop(new Uint32Array(image.data.buffer), this.tones.table, HALATION, box);
      this.drawn = { key, traces };
    }
    const { image } = this.plate!;
    if (scale === ratio) return context.putImageData(image, 0, 0);
    if (this.canvas.width !== columns || this.canvas.height !== rows)
      Object.assign(this.canvas, { width: columns, height: rows });
    this.canvas.getContext('2d', { alpha: false })!.putImageData(image, 0, 0);
    context.drawImage(this.canvas, 0, 0, width, height);
  }
}

/** The share of the way from a point outside the box to another at which the box is entered; 1 if it is not. */
function entryOf(x0: number, y0: number, x1: number, y1: number): number {
  if (Math.abs(x1) > 1 || Math.abs(y1) > 1) return 1;
  return Math.max(
    Math.abs(x0) > 1 ? (Math.sign(x0) - x0) / (x1 - x0) : 0,
    Math.abs(y0) > 1 ? (Math.sign(y0) - y0) / (y1 - y0) : 0,
  );
}

function expose(exposure: Exposure, pane: PaneModel, camera: Camera, scale: number, end: number): void {
  const { flight, frame, glide, width, height } = pane;
  const { traces } = flight.visited;
  const t = frame.t + glide;
  const radius = camera.radius ?? 1;
  const [middleX, middleY, perUnit] = [camera.x(0) * scale, camera.y(0) * scale, camera.perUnit! * scale];
  const thickness = Math.max(1, scale * Math.min(1.5, 0.55 + Math.min(width, height) / 700));
  // Shared by all panes, so that equally far trips are equally bright.
  const reach = sharedReach(pane);
  const faded = Math.max(0.05, Math.min(1, radius / reach) ** 1.3);
  // A few traces must each be plain to see. Among thousands, only the far ones are.
  const faintest = clamp(7 / Math.sqrt(end / TRACE_STRIDE), 0.08, 0.85);
  const budget = LENGTH_BUDGET * Math.min(width, height) * scale;
  const brightestAt = Math.max(2, 0.8 * Math.min(radius, reach));
  const travels = !jumps(flight);
  for (let at = end - TRACE_STRIDE, spent = 0; at >= 0 && spent < budget; at -= TRACE_STRIDE) {
    const age = t - traces[at];
    const x0 = traces[at + 1];
    const y0 = traces[at + 2];
    const x1 = traces[at + 3];
    const y1 = traces[at + 4];
    const distance = Math.max(Math.abs(x0), Math.abs(y0), Math.abs(x1), Math.abs(y1));
    const far = ramp(distance, 1, brightestAt);
    const strength =
      (faintest + (1.1 - faintest) * far) *
      (age > OLD ? faded : 1 + (faded - 1) * ramp(age, FRESH, OLD)) *
      (spent < budget / 2 ? 1 : 2 - (2 * spent) / budget);
    const lot = (Math.imul(at, GOLDEN) >>> 0) / 2 ** 32;
    if (strength <= 0.85 * lot * FAINTEST_DRAWN) continue;
    const drawn =
      Math.max(strength, FAINTEST_DRAWN) * ramp(strength / FAINTEST_DRAWN, 0.85 * lot, 0.85 * lot + 0.15);
    // The part in the box will be covered, and the newest trace ends at its particle.
    const from = 1 - entryOf(x1, y1, x0, y0);
    const to = Math.min(1 + age, entryOf(x0, y0, x1, y1));
    if (to <= from) continue;
    const x = middleX + perUnit * (x0 + to * (x1 - x0));
    const y = middleY - perUnit * (y0 + to * (y1 - y0));
    const startX = middleX + perUnit * (x0 + from * (x1 - x0));
    const startY = middleY - perUnit * (y0 + from * (y1 - y0));
    spent += travels
      ? 1 + exposure.line(startX, startY, x, y, thickness * (1 + 0.3 * far), drawn)
      : 1 + exposure.line(x - thickness, y, x + thickness, y, 2 * thickness, drawn);
  }
}

/** Above 2-D, a small dot where a particle is outside the box on any of the overlaid pairs of axes. */
export function paintTraceTips(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
  const { flight, frame, glide, palette } = pane;
  const { traces } = flight.visited;
  const [t, shown] = glide ? [frame.t + 1, glide] : [frame.t, 1];
  const size = 2 * lineWidth(pane);
  Object.assign(context, {
    fillStyle: pane.bright,
    strokeStyle: palette.outline,
    lineWidth: 0.7 * lineWidth(pane),
  });
  for (let at = lengthBy(traces, t - 1); traces[at] === t; at += TRACE_STRIDE) {
    const [x, y] = [1, 2].map(
      (side) => traces[at + side] + shown * (traces[at + side + 2] - traces[at + side]),
    );
    // Those that crowd round a small box would bury it.
    if (Math.max(Math.abs(x), Math.abs(y)) < Math.max(1.5, 0.22 * camera.radius!)) continue;
    context.beginPath();
    circle(context, camera.x(x), camera.y(y), size);
    context.fill();
    context.stroke();
  }
}
