import { measureAt } from '../../../flight/flight';
import type { Region } from '../../../landscape/terrain';
import { toBoxUnits, xmaxOf } from '../../../problems/problem';
import { axisName, showNumber, showReach } from '../../../scenario/format';
import { RINGS, type Camera } from './camera';
import { BOX, rectangleOf } from './ground';
import { label, segment, stroke } from './ink';
import { lineWidth, type Scene } from './shot';

const square = (reach: number): Region => ({ left: -reach, right: reach, bottom: -reach, top: reach });

/** 2×, 5×, 10×… while there is room for them, then a few powers of ten. */
function ringsWithin(rim = 0): number[] {
  if (rim <= RINGS.at(-1)!) return RINGS.filter((ring) => ring <= rim);
  const decades = Math.log10(rim);
  const stride = [1, 2, 5, 10, 20, 50, 100].find((step) => decades / step < 5)!;
  return Array.from({ length: Math.floor(decades / stride) }, (_, index) => 10 ** ((index + 1) * stride));
}

function boxName({ flight }: Scene): string {
  const { box, dim } = flight.plan.problem;
  const [a, b] = flight.axes;
  if (box.low[a] === -box.high[a] && box.low[b] === box.low[a] && box.high[b] === box.high[a])
    return `Solar System ±${showNumber(box.high[a], 4)}`;
  return flight.axes
    .map((axis) => `${axisName(axis, dim)} ${showNumber(box.low[axis])}…${showNumber(box.high[axis])}`)
    .join(',  ');
}

function startRegion({ flight: { plan, axes } }: Scene): Region {
  const [[left, right], [bottom, top]] = axes.map((axis) =>
    [plan.start.low, plan.start.high].map((ends) => toBoxUnits(plan.problem.box, axis, ends[axis])),
  );
  return { left, right, bottom, top };
}

/** The box, the rings around it, and the start region: what lies under the swarm. */
export function paintFrames(context: CanvasRenderingContext2D, scene: Scene, camera: Camera): void {
  const { palette, em, flight } = scene;
  const width = lineWidth(scene);
  for (const ring of ringsWithin(camera.rim))
    stroke(context, { colour: palette.edge, width, alpha: 0.45 }, () =>
      context.rect(...rectangleOf(camera, square(ring))),
    );
  stroke(context, { colour: palette.ink, width: 1.5 * width }, () =>
    context.rect(...rectangleOf(camera, BOX)),
  );
  if (!flight.spec.settings.start) return;
  const [x, y, ...size] = rectangleOf(camera, startRegion(scene));
  stroke(context, { colour: palette.ink, width, dash: [2, 3] }, () => context.rect(x, y, ...size));
  label(context, scene, 'start', x + 0.3 * em, y + 0.7 * em, { colour: palette.ink });
}

function paintReach(context: CanvasRenderingContext2D, scene: Scene, camera: Camera): void {
  const { em, flight, frame, colour } = scene;
  const reach = Math.min(measureAt(flight, 'reach', frame.t), 1e300);
  if (reach <= 1 + 1e-9) return;
  const [left, top, ...size] = rectangleOf(camera, square(reach));
  stroke(context, { colour, width: 1.5 * lineWidth(scene), dash: [0.45 * em, 0.35 * em] }, () =>
    context.rect(left, top, ...size),
  );
  if (left < 0 || top < 0) return;
  const text = `${scene.width - left > 14 * em ? 'farthest so far: ' : ''}${showReach(reach)}`;
  label(
    context,
    scene,
    text,
    left + (top < 1.3 * em ? 0.3 * em : 0),
    top + (top < 1.3 * em ? 0.75 : -0.65) * em,
    {
      colour,
      bold: true,
      size: 0.95,
    },
  );
}

/** The reach frame and the frames' names: what lies over the dust. */
export function paintFrameLabels(context: CanvasRenderingContext2D, scene: Scene, camera: Camera): void {
  const { palette, em } = scene;
  paintReach(context, scene, camera);
  const [x, y, width, height] = rectangleOf(camera, BOX);
  if (width > 11 * em)
    label(context, scene, boxName(scene), x + 0.35 * em, y + height - 0.75 * em, { colour: palette.ink });

  let lastLabel = camera.y(-1) - 0.5 * em;
  for (const ring of ringsWithin(camera.rim)) {
    const middle = camera.y(-ring) - 0.55 * em;
    if (middle - lastLabel < 0.95 * em) continue;
    label(context, scene, `${showNumber(ring)}×`, camera.x(ring) - 0.2 * em, middle, {
      align: 'right',
      size: 0.8,
    });
    lastLabel = middle;
  }
}

/** A round length in problem units, along the across axis. */
export function paintScaleBar(context: CanvasRenderingContext2D, scene: Scene, camera: Camera): void {
  const { em, height, palette, flight } = scene;
  const unit = xmaxOf(flight.plan.problem.box, flight.axes[0]);
  const middle = Math.max(-1, Math.min(1, camera.across(scene.width / 2)));
  const from = camera.rim ? camera.x(middle - Math.sign(middle) * 1e-9) : 0;
  const perPixel =
    Math.abs(camera.across(from - (camera.rim ? Math.sign(middle) || 1 : 1)) - camera.across(from)) * unit;
  const decade = 10 ** Math.floor(Math.log10(7 * em * perPixel));
  const length = [5, 2, 1].map((factor) => factor * decade).find((next) => next <= 7 * em * perPixel);
  if (!length) return;
  const [x, y, end] = [em, height - 0.9 * em, em + length / perPixel];
  stroke(context, { colour: palette.ink, width: 2 * lineWidth(scene) }, () => {
    segment(context, x, y, end, y);
    for (const tick of [x, end]) segment(context, tick, y - 0.3 * em, tick, y + 0.3 * em);
  });
  label(context, scene, showNumber(length), end + 0.5 * em, y, { colour: palette.ink, bold: true });
}
