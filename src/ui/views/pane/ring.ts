import type { Camera, Rectangle } from './camera';
import { reachNow, ringOf } from './frames';
import { stroke } from './drawing';
import { bestPlaceOf, optimaOf } from './landmarks';
import type { PaneModel } from './paneInput';
import type { Projection } from './swarm';

/** Rings the thing that the view's `ring` names, if it is in the picture. */
export function paintRing(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  camera: Camera,
  place: Projection,
  closeUp?: Rectangle,
): void {
  const { em, palette, view } = pane;
  const around = (point?: [number, number]): Rectangle | undefined => {
    if (!point) return undefined;
    const [x, y] = place(...point);
    return [x - 1.3 * em, y - 1.3 * em, 2.6 * em, 2.6 * em];
  };
  const things = new Map([
    ['best', () => around(bestPlaceOf(pane))],
    ['optimum', () => around(optimaOf(pane)[0])],
    ['box', () => ringOf(pane, camera, 1)],
    ['reach', () => ringOf(pane, camera, Math.max(1, reachNow(pane)))],
    ['close-up', () => closeUp],
  ]);
  const ring = things.get(view.ring ?? '')?.();
  if (!ring) return;
  const aroundPoint = view.ring === 'best' || view.ring === 'optimum';
  const trace = (): void =>
    context.roundRect(...ring, aroundPoint ? ring[2] / 2 : Math.min(ring[2] / 20, 0.4 * em));
  stroke(context, { colour: palette.backdrop, width: 0.42 * em }, trace);
  stroke(context, { colour: palette.social, width: 0.24 * em }, trace);
}
