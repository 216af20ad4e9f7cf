import { INITIAL_VIEW, VIEW_KEYS, type View } from '../../../../scenario/view';
import { setView, useSession } from '../../../../state/session';

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** Rounded to well under a pixel, so that links stay short. */
const tidyPan = (pan: number[], zoom: number): number[] =>
  pan.map(
    (value) => Number(clamp(value, -1e6, 1e6).toFixed(clamp(Math.ceil(Math.log10(zoom)) + 4, 0, 20))) + 0,
  );

/** Pointer and keys both come through here, in units of half a pane, with y up. `about` stays where it is. */
export function zoomBy(factor: number, about = [0, 0]): void {
  const { zoom, pan, camera } = useSession.getState().view;
  const { min, max } = camera === 'surface' ? { min: 0.3, max: 8 } : VIEW_KEYS.zoom.codec.range!;
  const next = Number(clamp(zoom * factor, min, max).toPrecision(4));
  setView({
    zoom: next,
    pan:
      camera === 'surface'
        ? pan
        : tidyPan(
            pan.map((value, side) => value + about[side] * (1 / zoom - 1 / next)),
            next,
          ),
  });
}

const DEGREES_A_HALF_PANE = 90;

/** Drags the picture by this much; the 3-D surface turns instead. */
export function dragBy(across: number, up: number): void {
  const { zoom, pan, camera, orbit } = useSession.getState().view;
  if (camera !== 'surface')
    return setView({ pan: tidyPan([pan[0] - across / zoom, pan[1] - up / zoom], zoom) });
  const turned = [
    (orbit[0] - across * DEGREES_A_HALF_PANE) % 360,
    clamp(orbit[1] - up * DEGREES_A_HALF_PANE, 5, 89),
  ];
  setView({ orbit: turned.map((angle) => Number(angle.toFixed(1)) + 0) });
}

const { zoom, pan, orbit } = INITIAL_VIEW;
export const HOME = { zoom, pan, orbit };

/** Whether the picture has been zoomed, moved or turned. */
export const isAway = (view: View): boolean =>
  JSON.stringify([view.zoom, view.pan, view.orbit]) !== JSON.stringify([zoom, pan, orbit]);

export const resetCamera = (): void => setView(HOME);
