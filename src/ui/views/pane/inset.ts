import { framedRadius } from '../../../flight/framing';
import type { LandscapeRequest } from '../../../landscape/jobs';
import { BOX } from '../../../landscape/slice';
import { cameraOnto, projectionOf, reachBy, rectangleOf, type Camera, type Rectangle } from './camera';
import type { Inset } from './CloseUp';
import { label, leaders, ramp, stroke, within } from './drawing';
import { landscapeRequest } from './ground';
import { paintBest } from './landmarks';
import { lineWidth, type PaneModel } from './paneInput';
import { paintSwarm } from './swarm';

/** The inset's side, as a share of the pane's shorter one. */
const INSET_SHARE = 0.36;
/** And of its longer one, which keeps it off the traces in a square pane. */
const INSET_SHARE_OF_LONGER = 0.3;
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

/** From 0 to 1: how far a box that its particles would bury is drawn over them. They are in the inset. */
export const boxCover = (pane: PaneModel, camera: Camera): number =>
  insetStrength(pane) * ramp(rectangleOf(camera, BOX)[2], 4 * pane.em, 3 * pane.em);

/** The lower left corner, which leaves the lower right to the close-up. */
export function insetPlace({ width, height, em, flight }: PaneModel): Rectangle {
  const side = Math.round(
    Math.min(INSET_SHARE * Math.min(width, height), INSET_SHARE_OF_LONGER * Math.max(width, height)),
  );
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

/** A picture of its own keeps the inset's contours crisp, and is quick to draw. */
export const insetRequest = (pane: PaneModel): LandscapeRequest => ({
  ...landscapeRequest(pane, BOX, Math.round(insetPlace(pane)[2] * pane.ratio), 3),
  sharpOnly: true,
});

export const mayNeedInset = ({ flights, draft }: PaneModel): boolean =>
  !draft && reachBy(flights, Infinity) > INSET_FROM;

/** The box, enlarged in a corner while it is too small to read. */
export function paintInset(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  outer: Camera,
  strength: number,
  paintGround: (camera: Camera, fog?: 'insetFog') => void,
): Inset {
  const { palette, em, draft } = pane;
  const place = insetPlace(pane);
  const camera = cameraOnto(BOX, place);
  const outline = { colour: palette.ink, width: 1.3 * lineWidth(pane) };
  context.globalAlpha = strength;
  stroke(context, { colour: palette.edge, width: lineWidth(pane), alpha: 0.45 }, () =>
    leaders(context, rectangleOf(outer, BOX), place),
  );
  context.globalAlpha = boxCover(pane, outer);
  if (context.globalAlpha) {
    paintGround(outer);
    stroke(context, outline, () => context.rect(...rectangleOf(outer, BOX)));
    paintBest(context, { ...pane, markScale: 0.55 }, projectionOf(outer));
  }
  context.globalAlpha = strength;
  within(context, place, () => {
    paintGround(camera, 'insetFog');
    paintSwarm(context, { ...pane, markScale: 0.65 }, projectionOf(camera));
  });
  stroke(context, outline, () => context.rect(...place));
  if (!draft && place[2] > 6.5 * em)
    label(context, pane, 'Solar System', place[0] + 0.45 * em, place[1] + 0.75 * em, {
      colour: palette.ink,
      bold: true,
      backed: true,
    });
  context.globalAlpha = 1;
  return { place, camera };
}
