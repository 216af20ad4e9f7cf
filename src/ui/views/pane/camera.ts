import { clamp } from '../../../problems/clamp';
import { measureAt, type Flight } from '../../../flight/flight';
import { focusAt } from '../../../flight/focus';
import { FRAME_MARGIN, framedRadius } from '../../../flight/framing';
import type { Region } from '../../../landscape/slice';
import type { Size } from '../../kit/useSize';
import type { PaneModel } from './paneInput';

/** Box units to the unzoomed view, in halves of the pane's shorter side, and back. */
interface Warp {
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
  /** At true scale: the radius that is framed, in Xmax, and the pixels to one Xmax. */
  radius?: number;
  perUnit?: number;
  /** Equal for cameras that give the same picture. */
  key: string;
}

/** The two cameras that draw the landscape in the box alone. */
export const showsBox = ({ camera }: Pick<PaneModel['view'], 'camera'>): boolean =>
  camera === 'lens' || camera === 'true';

export type Rectangle = [x: number, y: number, width: number, height: number];

export const projectionOf =
  (camera: Camera) =>
  (across: number, up: number): [x: number, y: number] => [camera.x(across), camera.y(up)];

/** A region's place in the pane. */
export const rectangleOf = (camera: Camera, { left, right, bottom, top }: Region): Rectangle => [
  camera.x(left),
  camera.y(top),
  camera.x(right) - camera.x(left),
  camera.y(bottom) - camera.y(top),
];

/** In steps, so that a dragged slider shows its effect on the reach instead of rescaling the view. */
const RIMS = [1.2, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 13, 16, 20, 25, 35, 50];
export const [NARROWEST_RIM, WIDEST_RIM] = [RIMS[0], RIMS.at(-1)!];

export const reachBy = (flights: Flight[], t: number): number =>
  Math.max(1, ...flights.map((flight) => measureAt(flight, 'reach', t)));

/** Fixed for the whole flight, unless it explodes: then the view widens with it, so that its start stays readable. */
export function rimOf(flights: Flight[], t: number): number {
  const rim = RIMS.find((next) => next >= reachBy(flights, Infinity));
  if (rim) return rim;
  const logReach = (at: number): number => Math.log(reachBy(flights, at));
  const growing = Math.exp((1 - (t % 1)) * logReach(t + 1) + (t % 1) * logReach(t + 2));
  return Math.min(1e300, Math.max(WIDEST_RIM, growing || Infinity));
}

/** Linear up to `box`, and logarithmic from there to the rim, which lies at `edge`. */
export function lens(rim: number, box: number, edge = 1): Warp {
  const perLog = (edge - box) / Math.log(rim);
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

/** Room at the edge for the outline of the reach. */
const edgeOf = (em: number): number => 0.22 * em;

export const halfSpan = ({ width, height, em }: Size): number =>
  Math.max(10, Math.min(width, height) / 2 - edgeOf(em));

/** The box's share of the pane's shorter side. It takes few values, since each needs a landscape of its own size. */
export function boxShare({ width, height }: Size, rim: number, presenting = false): number {
  if (rim <= NARROWEST_RIM) return 0.94;
  // Where one side has plenty of room for the outside, the other can spare it.
  if (Math.max(width / height, height / width) > 1.35) return 0.88;
  if (rim <= 6) return presenting ? 0.76 : 0.83;
  return presenting ? 0.66 : 0.76;
}

/** In ems, with a gap to the box. */
const SWITCH_WIDTH = 6.3;
const SWITCH_HEIGHT = 4.6;
/** The box shrinks to this share of its size at most, to let the scale switch stand beside it. */
const LEAST_FOR_SWITCH = 0.85;

const shareBesideSwitch = (size: Size): number => (size.width / 2 - SWITCH_WIDTH * size.em) / halfSpan(size);

/** The left end of a label at this place, moved out from under the scale switch. */
export const clearOfSwitch = ({ scaleSwitch, em }: PaneModel, x: number, y: number): number =>
  scaleSwitch === 'beside' && y < SWITCH_HEIGHT * em ? Math.max(x, (SWITCH_WIDTH + 0.3) * em) : x;

export const hasRoomForSwitch = (picture: Size): boolean =>
  shareBesideSwitch(picture) >= LEAST_FOR_SWITCH * boxShare(picture, NARROWEST_RIM);

/** Far more room on one side than on the other would only stretch the picture. */
const LONGEST_SIDE = 1.9;

/** A canvas draws nothing of a line that ends absurdly far away. */
const FAR = 1e5;
const near = (pixel: number): number => clamp(pixel, -FAR, FAR);

function warpsOf(
  pane: PaneModel,
  radius?: number,
): { warps: Warp[]; rim?: number; radius?: number; key: unknown } {
  const { view, flight, flights, t, width, height, em, ratio } = pane;
  if (view.camera === 'follow') {
    const { across, up, radius } = focusAt(flight, t);
    return { warps: [linear(across, radius), linear(up, radius)], key: [across, up, radius] };
  }
  const span = halfSpan(pane);
  const [across, up] = [width, height].map((side) => Math.max(1, (side / 2 - edgeOf(em)) / span));
  // A whole number of device pixels, so that the landscape is drawn pixel for pixel.
  const snapped = (share: number, round = Math.round): number => round(share * span * ratio) / ratio / span;
  const clear = (share: number): number =>
    pane.scaleSwitch === 'beside'
      ? Math.min(share, Math.max(LEAST_FOR_SWITCH * share, shareBesideSwitch(pane)))
      : share;
  if (view.camera === 'true') {
    const framed = radius ?? framedRadius(flights, t, pane);
    const widest = (flight.plan.problem.dim === 1 ? across : 1) / FRAME_MARGIN;
    const home = snapped(clear(widest), Math.floor);
    const warp = linear(0, 1 / Math.min(home, widest / framed));
    return { warps: [warp, warp], radius: framed, key: [framed, warp.apply(1)] };
  }
  const rim = rimOf(flights, t);
  const box = snapped(clear(boxShare(pane, rim, view.present === 'on')));
  // A 1-D curve need not be square.
  if (flight.plan.problem.dim === 1)
    return { warps: [lens(rim, 0.84 * across, across), lens(rim, box)], rim, key: rim };
  return {
    warps: [across, up].map((edge) => lens(rim, box, Math.min(LONGEST_SIDE, edge))),
    rim,
    key: [rim, box],
  };
}

/** At true scale, `framing` overrides the radius that the flights call for. */
export function cameraOf(pane: PaneModel, framing?: number): Camera {
  const { view, width, height, ratio } = pane;
  const {
    warps: [across, up],
    rim,
    radius,
    key,
  } = warpsOf(pane, framing);
  const scale = halfSpan(pane) * view.zoom;
  const [panX, panY] = view.pan;
  const [middleX, middleY] = [width, height].map((side) => Math.round((side * ratio) / 2) / ratio);
  return {
    x: (units) => near(middleX + scale * (across.apply(units) - panX)),
    y: (units) => near(middleY - scale * (up.apply(units) - panY)),
    across: (x) => across.invert((x - middleX) / scale + panX),
    up: (y) => up.invert((middleY - y) / scale + panY),
    rim,
    radius,
    perUnit: radius && scale * across.apply(1),
    key: [key, scale, view.pan, width, height].join(),
  };
}

/** A linear view of a region, in a square of the pane. */
export function cameraOnto({ left, right, top }: Region, [x, y, side]: Rectangle): Camera {
  const scale = side / (right - left);
  return {
    x: (across) => near(x + scale * (across - left)),
    y: (up) => near(y + scale * (top - up)),
    across: (pixel) => left + (pixel - x) / scale,
    up: (pixel) => top - (pixel - y) / scale,
    key: [left, top, x, y, scale].join(),
  };
}
