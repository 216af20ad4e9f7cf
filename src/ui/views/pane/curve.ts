import { extent, range, ticks } from 'd3-array';
import { clamp } from '../../../problems/clamp';
import { BOX, sliceOf } from '../../../landscape/slice';
import { fromBoxUnits, toBoxUnits } from '../../../problems/problem';
import { showNumber } from '../../../scenario/format';
import { rampOf } from '../../kit/palette';
import type { Camera } from './camera';
import type { ConstraintLayer } from './constraints';
import { ringOf } from './frames';
import { sliceIn } from './ground';
import { label, segment, stroke, within } from './drawing';
import { lineWidth, type PaneModel } from './paneInput';
import type { Projection } from './swarm';

const SAMPLES = 500;

/** The values that the picture spans: the box's, without the tips of poles. */
function spanOf(values: number[]): [number, number] {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  if (sorted.length === 0) return [-1, 1];
  const [least, lower, upper, most] = [0, 0.03, 0.97, 1].map(
    (share) => sorted[Math.round(share * (sorted.length - 1))],
  );
  const bulk = upper - lower;
  const [low, high] = extent(
    [least, most].map((end) => (bulk > 0 ? clamp(end, lower - bulk, upper + bulk) : end)),
  ) as [number, number];
  const pad = 0.1 * (high - low) || Math.abs(high) || 1;
  return [low - pad, high + pad];
}

/** A function of one axis, as its graph. Returns how a particle is placed on it, and whether it has gaps in the box. */
export function paintCurve(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  camera: Camera,
  constraints?: ConstraintLayer,
): { place: Projection; hasGaps: boolean } {
  const { flight, palette, em, width } = pane;
  const { problem } = flight.plan;
  // Without a function the particles stand on a level line.
  const f = pane.noFunction ? (): number => 0 : sliceOf(problem, sliceIn(pane));
  const frame = ringOf(pane, camera, 1);
  const [top, bottom] = [frame[1], frame[1] + frame[3]];
  // At true scale the graph is scaled to all that the camera frames, so that far particles stand on it too.
  const framed = ringOf(pane, camera, camera.radius ?? 1);
  const seen = [Math.max(0, framed[0]), Math.min(width, framed[0] + framed[2])];
  // A camera that has left the box behind is scaled to what it does see.
  const [left, right] = seen[0] < seen[1] ? seen : [0, width];
  const valueAt = (x: number): number => f(camera.across(x), 0);
  const inBox = range(SAMPLES + 1).map((step) => valueAt(left + ((right - left) * step) / SAMPLES));
  const [low, high] = spanOf(inBox);
  const yOf = (value: number): number =>
    clamp(bottom - ((bottom - top) * (value - low)) / (high - low), top - em, bottom + em);

  const ramp = rampOf(palette);
  const tint = context.createLinearGradient(
    0,
    problem.sign > 0 ? bottom : top,
    0,
    problem.sign > 0 ? top : bottom,
  );
  ramp.slice(1, -1).forEach((colour, at, all) => tint.addColorStop(at / (all.length - 1), colour));
  const points = range(0, width + 1, 0.5).map((x) => [
    x,
    Number.isFinite(valueAt(x)) ? yOf(valueAt(x)) : NaN,
  ]);
  within(context, frame, () => {
    context.beginPath();
    for (const [x, y] of [[0, NaN], ...points, [width, NaN]])
      context.lineTo(x, Number.isNaN(y) ? bottom + em : y);
    context.fillStyle = pane.noFunction ? palette.sunken : tint;
    context.fill();
  });
  constraints?.paint(context, pane, BOX, frame);
  const line = { colour: palette.ink, width: lineWidth(pane) };
  within(context, [0, top, width, bottom - top], () =>
    stroke(context, { ...line, width: 1.6 * line.width }, () =>
      points.forEach(([x, y], at) =>
        context[Number.isNaN(points[at - 1]?.[1] ?? NaN) ? 'moveTo' : 'lineTo'](x, y),
      ),
    ),
  );
  stroke(context, line, () => context.rect(...frame));

  const [from, to] = [left, right].map((x) => fromBoxUnits(problem.box, 0, camera.across(x)));
  const digits = Math.min(12, 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(to) / (to - from))) || 0));
  for (const value of ticks(from, to, Math.max(2, (right - left) / ((to > 1e4 ? 6 : 4) * em)))) {
    const x = camera.x(toBoxUnits(problem.box, 0, value));
    stroke(context, line, () => segment(context, x, bottom, x, bottom + 0.3 * em));
    label(context, pane, showNumber(value, digits), x, bottom + 0.9 * em, { align: 'center', halo: false });
  }
  for (const value of ticks(low, high, Math.max(2, (bottom - top) / (5 * em)))) {
    if (pane.noFunction || Math.min(yOf(value) - top, bottom - yOf(value)) < 0.7 * em) continue;
    stroke(context, line, () => segment(context, left, yOf(value), left + 0.3 * em, yOf(value)));
    label(context, pane, showNumber(value), left + 0.7 * em, yOf(value), { backed: true });
  }

  // A particle whose value is off the scale, or undefined, waits at the edge.
  const heightAt = (x: number): number => clamp(yOf(valueAt(x)) || top, top, bottom);
  const place = (across: number): [number, number] => [camera.x(across), heightAt(camera.x(across))];
  return { place: Object.assign(place, { heightAt }), hasGaps: !inBox.every(Number.isFinite) };
}
