import { median, quantile } from 'd3-array';
import { frameAt, LOOK_BACK, measureAt, type Flight } from '../../../flight/flight';
import type { Scene } from './shot';

/** Box units to the unzoomed view's −1…1, and back. */
export interface Warp {
  apply(units: number): number;
  invert(normal: number): number;
}

/** Maps box units to a pane's pixels and back. */
export interface Camera {
  x(across: number): number;
  y(up: number): number;
  across(x: number): number;
  up(y: number): number;
  /** How far out the logarithmic outside goes, in Xmax; undefined for a linear view. */
  rim?: number;
  /** Equal for cameras that give the same picture. */
  key: string;
}

export const RINGS = [2, 5, 10, 20, 50];
const WIDEST_RING = RINGS.at(-1)!;

const finalReach = (flights: Flight[]): number =>
  Math.max(1, ...flights.map((flight) => measureAt(flight, 'reach', Infinity)));

/** Fixed for the whole flight, unless it explodes: then the view widens with it, so that its start stays readable. */
export function rimOf(flights: Flight[], t: number): number {
  const ring = RINGS.find((next) => next >= finalReach(flights));
  if (ring) return ring;
  const logReach = (at: number): number =>
    Math.log(Math.max(1, ...flights.map((flight) => measureAt(flight, 'reach', at))));
  return Math.min(
    1e300,
    Math.max(WIDEST_RING, Math.exp((1 - (t % 1)) * logReach(t + 1) + (t % 1) * logReach(t + 2)) || Infinity),
  );
}

/** Linear inside the box and logarithmic from there to the rim. */
export function lens(rim: number): Warp {
  const box = Math.max(0.52, 0.86 - 0.14 * Math.log(rim));
  const perLog = (1 - box) / Math.log(rim);
  return {
    apply: (units) =>
      Math.abs(units) <= 1 ? box * units : Math.sign(units) * (box + perLog * Math.log(Math.abs(units))),
    invert: (normal) =>
      Math.abs(normal) <= box
        ? normal / box
        : Math.sign(normal) * Math.exp((Math.abs(normal) - box) / perLog),
  };
}

const linear = (centre: number, radius: number): Warp => ({
  apply: (units) => (units - centre) / radius,
  invert: (normal) => centre + normal * radius,
});

const FOLLOWED_PARTICLES = 60;
const NARROWEST = 1e-12;

/** Where most of the swarm has lately been: averaged over a sliding window, so that the view moves smoothly. */
function followed({ flight, frame, glide }: Scene): { centre: number[]; radius: number } {
  const moments: { middle: number[]; spread: number; weight: number }[] = [];
  for (let back = -1; back <= LOOK_BACK; back++) {
    const { x } = frameAt(flight, Math.max(0, frame.t - back)) ?? frame;
    const sample = x.subarray(0, 2 * FOLLOWED_PARTICLES);
    const sides = [0, 1].map((side) => sample.filter((_, at) => at % 2 === side));
    const middle = sides.map((side) => median(side)!);
    const spread = quantile(
      sides[0].map((across, i) => Math.max(Math.abs(across - middle[0]), Math.abs(sides[1][i] - middle[1]))),
      0.8,
    )!;
    moments.push({
      middle,
      spread,
      weight: (back === -1 ? glide : back === LOOK_BACK ? 1 - glide : 1) / (LOOK_BACK + 1),
    });
  }
  const mean = (of: (moment: (typeof moments)[number]) => number): number =>
    moments.reduce((sum, moment) => sum + moment.weight * of(moment), 0);
  const first = moments[1].middle;
  const centre = [0, 1].map((side) => first[side] + mean(({ middle }) => middle[side] - first[side]));
  const drift = ({ middle }: { middle: number[] }): number =>
    Math.hypot(middle[0] - centre[0], middle[1] - centre[1]);
  const narrowest = NARROWEST * Math.max(1, ...centre.map(Math.abs));
  return {
    centre,
    radius: Math.exp(mean((moment) => Math.log(Math.max(narrowest, 1.7 * moment.spread + drift(moment))))),
  };
}

/** Room at the edge for a particle on the rim, and for the label above the reach frame. */
export const halfSpan = ({ width, height, em }: Pick<Scene, 'width' | 'height' | 'em'>): number =>
  Math.max(10, Math.min(width, height) / 2 - 0.75 * em);

/** A canvas draws nothing of a line that ends absurdly far away. */
const FAR = 1e5;
const near = (pixel: number): number => Math.max(-FAR, Math.min(FAR, pixel));

export function cameraOf(scene: Scene): Camera {
  const { view, flights, t, width, height } = scene;
  const rim = view.camera === 'true' || view.camera === 'follow' ? undefined : rimOf(flights, t);
  const { centre, radius } =
    view.camera === 'follow'
      ? followed(scene)
      : { centre: [0, 0], radius: Math.min(1e300, finalReach(flights)) };
  const [across, up] = centre.map((middle) => (rim ? lens(rim) : linear(middle, radius)));
  const scale = halfSpan(scene) * view.zoom;
  const [panX, panY] = view.pan;
  return {
    x: (units) => near(width / 2 + scale * (across.apply(units) - panX)),
    y: (units) => near(height / 2 - scale * (up.apply(units) - panY)),
    across: (x) => across.invert((x - width / 2) / scale + panX),
    up: (y) => up.invert((height / 2 - y) / scale + panY),
    rim,
    key: [rim ?? [centre, radius], scale, view.pan, width, height].join(),
  };
}
