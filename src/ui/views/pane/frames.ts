import { clamp } from '../../../problems/clamp';
import { measureAt } from '../../../flight/flight';
import { BOX, squareAround, type Region } from '../../../landscape/slice';
import { toBoxUnits, xmaxOf } from '../../../problems/problem';
import { showNumber } from '../../../scenario/format';
import { MEANINGS } from '../meanings';
import { rectangleOf, WIDEST_RIM, type Camera, type Rectangle } from './camera';
import { projectionNote } from './captions';
import { label, segment, stroke } from './drawing';
import { lineWidth, type PaneModel } from './paneInput';

/** Words on the canvas that explain themselves when pointed at. */
export interface HoverLabel {
  place: Rectangle;
  means: string;
}

const RINGS = [2, 5, 10, 20, 50];

/** 2×, 5×, 10×… while there is room for them, then a few powers of ten. */
function ringsWithin({ blindUntil }: PaneModel, { rim = 0 }: Camera): number[] {
  if (blindUntil === Infinity) return [];
  if (rim <= WIDEST_RIM) return RINGS.filter((ring) => ring <= rim);
  const decades = Math.log10(rim);
  const stride = [1, 2, 5, 10, 20, 50, 100].find((step) => decades / step < 4) ?? 100;
  return Array.from({ length: Math.floor(decades / stride) }, (_, index) => 10 ** ((index + 1) * stride));
}

/** In 1-D a ring is a pair of upright lines. */
export function ringOf({ flight, height, em }: PaneModel, camera: Camera, reach: number): Rectangle {
  const [x, y, width, tall] = rectangleOf(camera, squareAround(0, 0, reach));
  return flight.plan.problem.dim === 1 ? [x, 0.2 * em, width, height - 1.7 * em] : [x, y, width, tall];
}

function startRegion({ flight: { plan, axes } }: PaneModel): Region {
  const [[left, right], [bottom, top]] = axes.map((axis) =>
    [plan.start.low, plan.start.high].map((ends) => toBoxUnits(plan.problem.box, axis, ends[axis])),
  );
  return { left, right, bottom, top };
}

/** It grows as the particles glide, so that none is ever seen beyond it. */
export function reachNow({ flight, frame, next, glide }: PaneModel): number {
  const [from, to] = [frame, next].map(({ t }) => Math.min(1e300, measureAt(flight, 'reach', t)));
  return from * (to / from) ** glide;
}

/** The outline of the reach, tinted where it is the subject, and the rings that measure it. */
export function paintReach(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
  const { palette, em, colour, view } = pane;
  const width = lineWidth(pane);
  const trace = (reach: number) => (): void => {
    const ring = ringOf(pane, camera, reach);
    context.roundRect(...ring, clamp(camera.x(-1) - ring[0], 0, 0.7 * em));
  };
  for (const ring of ringsWithin(pane, camera))
    stroke(context, { colour: palette.edge, width, alpha: 0.3 }, trace(ring));
  const reach = reachNow(pane);
  if (!(reach > 1 + 1e-9)) return;
  stroke(context, { colour, width: 1.8 * width }, trace(reach));
  if (view.ring !== 'reach' && view.chart !== 'reach' && String(view.readouts) !== 'reach') return;
  context.rect(...ringOf(pane, camera, 1));
  context.fillStyle = `${colour}26`;
  context.fill('evenodd');
}

function paintRingNames(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): HoverLabel[] {
  const { em } = pane;
  let edge = camera.x(-1);
  return ringsWithin(pane, camera).flatMap((ring) => {
    const [x, y] = ringOf(pane, camera, ring);
    const text = `${showNumber(ring)}×`;
    if (x + (0.35 + 0.56 * text.length) * em > edge) return [];
    edge = x;
    // Near the top, where there are few specks, but below the scale switch.
    const place = label(
      context,
      pane,
      text,
      x + 0.2 * em,
      Math.max(y + 0.9 * em, camera.y(1) + 0.9 * em, 5 * em),
      {
        halo: false,
      },
    );
    return [{ place, means: MEANINGS.ring }];
  });
}

/** The coordinates of the box's lower left and upper right corners; one number where both axes have it. */
function cornersOf({ flight: { plan, axes } }: PaneModel): string[] {
  const { low, high } = plan.problem.box;
  const [a, b] = axes;
  const alike = low[a] === low[b] && high[a] === high[b];
  if (alike && low[a] === -high[a]) return [showNumber(low[a], 4), `Xmax = ${showNumber(high[a], 4)}`];
  return [low, high].map((ends) =>
    alike ? showNumber(ends[a], 4) : `(${showNumber(ends[a], 4)}, ${showNumber(ends[b], 4)})`,
  );
}

/** The box's outline, name and coordinates, the rings' names, and the start region. */
export function paintFrames(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  camera: Camera,
): HoverLabel[] {
  const { palette, em, flight } = pane;
  const { dim } = flight.plan.problem;
  const line = { colour: palette.ink, width: 1.3 * lineWidth(pane) };
  const [x, y, width, height] = rectangleOf(camera, BOX);
  stroke(context, line, () => context.rect(x, y, width, height));
  if (flight.spec.settings.start && width > 4 * em) {
    const start = rectangleOf(camera, startRegion(pane));
    stroke(context, { ...line, colour: palette.backdrop }, () => context.rect(...start));
    stroke(context, { ...line, dash: [4, 4] }, () => context.rect(...start));
    label(context, pane, 'start', start[0] + start[2] / 2, start[1], {
      ...line,
      align: 'center',
      backed: true,
    });
  }
  const explained = paintRingNames(context, pane, camera);
  if (width < 10 * em || pane.view.labels === 'off') return explained;

  const style = { colour: palette.ink, backed: true };
  const [left, right, top, bottom] = [
    x + 0.5 * em,
    x + width - 0.5 * em,
    y + 0.78 * em,
    y + height - 0.78 * em,
  ];
  const [low, high] = cornersOf(pane);
  const name = dim > 2 ? `A slice: 2 of ${dim} axes` : 'Solar System';
  const roomy = !(camera.radius && dim > 2) && width > 0.5 * em * (name.length + high.length + 2);
  return [
    ...explained,
    {
      place: label(context, pane, name, left, top, { ...style, bold: true }),
      means: dim > 2 ? projectionNote(pane) : MEANINGS.solarSystem,
    },
    ...(roomy
      ? [
          label(context, pane, low, left, bottom, style),
          label(context, pane, high, right, top, { ...style, align: 'right' }),
        ].map((place) => ({ place, means: MEANINGS.corner }))
      : []),
  ];
}

/** A round length in problem units, along the across axis. */
export function paintScaleBar(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
  const { em, height, palette, flight } = pane;
  const unit = xmaxOf(flight.plan.problem.box, flight.axes[0]);
  const middle = clamp(camera.across(pane.width / 2), -1, 1);
  const from = camera.rim ? camera.x(middle - Math.sign(middle) * 1e-9) : 0;
  const perPixel =
    Math.abs(camera.across(from - (camera.rim ? Math.sign(middle) || 1 : 1)) - camera.across(from)) * unit;
  const decade = 10 ** Math.floor(Math.log10(7 * em * perPixel));
  const length = [5, 2, 1].map((factor) => factor * decade).find((next) => next <= 7 * em * perPixel);
  if (!length) return;
  const [x, y, end] = [em, height - 0.9 * em, em + length / perPixel];
  stroke(context, { colour: palette.ink, width: 2 * lineWidth(pane) }, () => {
    segment(context, x, y, end, y);
    for (const tick of [x, end]) segment(context, tick, y - 0.3 * em, tick, y + 0.3 * em);
  });
  label(context, pane, showNumber(length), end + 0.5 * em, y, { colour: palette.ink, bold: true });
}
