import { framedRadius } from '../../../flight/framing';
import type { LandscapeSource } from '../../../landscape/cache';
import { BOX, squareAround } from '../../../landscape/slice';
import { showNumber } from '../../../scenario/format';
import { MEANINGS } from '../meanings';
import { halfSpan, rectangleOf, type Camera, type Rectangle } from './camera';
import { label, ramp, segment, stroke, within } from './drawing';
import { ringOf, type HoverLabel } from './frames';
import { landscapeRequest } from './ground';
import { optimaOf } from './landmarks';
import { lineWidth, type PaneModel } from './paneInput';

/** Squares at 2, 5, 10, 20… × Xmax. Each fades in as it enters the picture, and out once its name no longer fits. */
export function paintSquares(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  camera: Camera,
): HoverLabel[] {
  const { em, palette, width, flight } = pane;
  const upright = flight.plan.problem.dim === 1;
  const room = upright ? width / 2 : halfSpan(pane);
  const decade = 10 ** Math.floor(Math.log10(room / camera.perUnit!));
  return [0.1, 0.2, 0.5, 1, 2, 5, 10].flatMap((factor) => {
    const distance = Number((factor * decade).toPrecision(1));
    const half = distance * camera.perUnit!;
    const text = `${showNumber(distance)} × Xmax`;
    const smallest = (upright ? 0.85 * text.length : Math.max(3, 0.3 * text.length)) * em;
    const alpha = ramp(half, smallest, 1.15 * smallest) * ramp(half, 1.04 * room, 0.98 * room);
    if (distance < 2 || !alpha) return [];
    const square = ringOf(pane, camera, distance);
    context.globalAlpha = alpha;
    stroke(context, { colour: palette.edge, width: lineWidth(pane), alpha: 0.55 }, () =>
      context.rect(...square),
    );
    // The short form keeps clear of the traces along the upright axis.
    const name = half > (1 + 0.5 * text.length) * em || distance === 2 ? text : text.replace(' Xmax', '');
    const place = label(context, pane, name, square[0] + 0.35 * em, square[1] + 0.75 * em);
    context.globalAlpha = 1;
    return [{ place, means: MEANINGS.square }];
  });
}

/** Faint contours round an optimum that lies outside the box. Returns false while they are on their way. */
export function paintFarOptimum(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  camera: Camera,
  source: LandscapeSource,
): boolean {
  const distances = optimaOf(pane).map((point) => Math.max(...point.map(Math.abs)));
  const nearest = Math.min(...distances);
  if (!(nearest > 1 && nearest < Infinity) || pane.view.layers.includes('fog')) return true;
  const region = squareAround(...optimaOf(pane)[distances.indexOf(nearest)], 0.5 * nearest);
  const landscape = source.get(landscapeRequest(pane, region, 256, 2));
  if (!landscape) return false;
  const [x, y, side] = rectangleOf(camera, region);
  context.save();
  // Discs of falling size add up to a patch that fades toward its rim.
  context.globalAlpha = 0.09;
  for (let share = 0; share < 0.25; share += 0.04) {
    const disc: Rectangle = [
      x + share * side,
      y + share * side,
      (1 - 2 * share) * side,
      (1 - 2 * share) * side,
    ];
    within(context, disc, () => context.drawImage(landscape.image, x, y, side, side), disc[2] / 2);
  }
  context.restore();
  return source.current;
}

/** The inset's side, as a share of the pane's shorter one. */
const INSET_SHARE = 0.37;
/** The inset shows while the camera frames more than this many Xmax. */
const INSET_FROM = 3.6;

/** From 0 to 1. It fades between whole iterations, so a paused picture never has half an inset. */
export function insetStrength(pane: PaneModel): number {
  const { flights, t, view } = pane;
  const [from, to] = [Math.floor(t), Math.ceil(t)].map((at) =>
    Number(framedRadius(flights, at, pane) / view.zoom > INSET_FROM),
  );
  return from + (t % 1) * (to - from);
}

/** The lower left corner, which leaves the lower right to the close-up. */
export function insetPlace({ width, height, em, flight }: PaneModel): Rectangle {
  const side = Math.round(INSET_SHARE * Math.min(width, height));
  const margin = Math.round(0.6 * em);
  // A curve's inset is wider, and stands clear of the axis.
  if (flight.plan.problem.dim === 1)
    return [
      margin,
      Math.round(height - side - 2.2 * em),
      Math.round(Math.min(1.5 * side, 0.4 * width)),
      side,
    ];
  return [margin, Math.round(height - side - margin), side, side];
}

/** Two lines from the small box to the inset. */
export function paintInsetLeaders(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
  const [from, to] = [rectangleOf(camera, BOX), insetPlace(pane)];
  stroke(context, { colour: pane.palette.edge, width: lineWidth(pane), alpha: 0.7 }, () => {
    for (const end of [0, 1])
      segment(
        context,
        from[0] + end * from[2],
        from[1] + end * from[3],
        to[0] + end * to[2],
        to[1] + end * to[3],
      );
  });
}
