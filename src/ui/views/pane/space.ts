import type { LandscapeSource } from '../../../landscape/cache';
import { squareAround } from '../../../landscape/slice';
import { showNumber } from '../../../scenario/format';
import { MEANINGS } from '../meanings';
import { clearOfSwitch, halfSpan, rectangleOf, type Camera, type Rectangle } from './camera';
import { label, ramp, stroke, within } from './drawing';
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
    const name =
      half > (1 + 0.5 * text.length) * em || distance === 2 || distance > 500
        ? text
        : text.replace(' Xmax', '');
    // A half-faded name cannot be read over traces, so it fades more quickly than its square.
    context.globalAlpha = ramp(alpha, 0.2, 0.35);
    const y = square[1] + 0.75 * em;
    const place = label(context, pane, name, clearOfSwitch(pane, square[0] + 0.45 * em, y), y, {
      backed: true,
    });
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
