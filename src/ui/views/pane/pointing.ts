import { clamp } from '../../../problems/clamp';
import { sliceOf } from '../../../landscape/slice';
import { fromBoxUnits, type Interval, repeatLast } from '../../../problems/problem';
import { axisName, showNumber } from '../../../scenario/format';
import { MAX_COORDINATE } from '../../../scenario/intervals';
import { valuesOf } from '../../../scenario/scenario';
import { projectionOf, type Camera } from './camera';
import { sliceIn } from './ground';
import { contains } from './drawing';
import type { PaintedPane } from './PanePainter';
import { particlePixels } from './swarm';

export type Pixel = [x: number, y: number];

/** The camera of the inset or close-up that a pixel lies in. */
const closeUpAt = ({ insets }: PaintedPane, pixel: Pixel): Camera | undefined =>
  insets?.find(({ place }) => contains(place, ...pixel))?.camera;

export function particleAt(picture: PaintedPane, [x, y]: Pixel, within = Infinity): number | undefined {
  const { pane } = picture;
  const inner = closeUpAt(picture, [x, y]);
  const place = inner ? projectionOf(inner) : picture.place;
  const pixels = place ? particlePixels(pane, place) : [];
  let found: number | undefined;
  let nearest = Math.min(within, 1.3 * pane.em);
  for (let at = 0; at < pixels.length; at += 2) {
    const distance = Math.hypot(pixels[at] - x, pixels[at + 1] - y);
    if (distance < nearest) [found, nearest] = [at / 2, distance];
  }
  return found;
}

/** "x = 1.2   y = −0.4   f = 17.3", or what the words under the pointer mean. */
export function describePoint(picture: PaintedPane, [x, y]: Pixel): string {
  const { pane } = picture;
  const inner = closeUpAt(picture, [x, y]);
  const explained = !inner && picture.explained?.find(({ place }) => contains(place, x, y));
  if (explained) return explained.means;
  const camera = inner ?? picture.camera;
  if (!camera) return '';
  const {
    axes,
    plan: { problem },
  } = pane.flight;
  const units = [camera.across(x), camera.up(y)];
  const value = sliceOf(problem, sliceIn(pane))(units[0], units[1]);
  const digits = Math.min(
    12,
    3 + Math.max(0, Math.round(-Math.log10(Math.abs(camera.across(x + 100) - units[0]) || 1e-12))),
  );
  const coordinates = axes
    .slice(0, problem.dim)
    .map(
      (axis, side) =>
        `${problem.picture?.axisName(axis) ?? axisName(axis, problem.dim)} = ${showNumber(fromBoxUnits(problem.box, axis, units[side]), digits)}`,
    );
  if (pane.noFunction) return coordinates.join('   ');
  return [
    ...coordinates,
    Number.isFinite(value) ? `f = ${showNumber(value, digits + 1)}` : 'f is undefined',
  ].join('   ');
}

/** The start region with the axes on show set to a dragged rectangle; undefined if that has no area. */
export function draggedStart({ pane, camera }: PaintedPane, from: Pixel, to: Pixel): Interval[] | undefined {
  if (!camera) return undefined;
  const {
    axes,
    spec,
    plan: { problem },
  } = pane.flight;
  const start = repeatLast(valuesOf(spec.settings).start, Math.min(problem.dim, Math.max(...axes) + 2));
  axes.slice(0, problem.dim).forEach((axis, side) => {
    const ends = [from, to].map((pixel) =>
      fromBoxUnits(problem.box, axis, side ? camera.up(pixel[1]) : camera.across(pixel[0])),
    );
    const [low, high] = ends
      .map((end) => Number(clamp(end, -MAX_COORDINATE, MAX_COORDINATE).toPrecision(3)))
      .sort((a, b) => a - b);
    start[axis] = [low, high];
  });
  return start.every(([low, high]) => high - low > 1e-9) ? start : undefined;
}
