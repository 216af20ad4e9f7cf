import { clamp } from '../problems/clamp';
import { INITIAL_VIEW, VIEW_KEYS } from '../scenario/view';
import type { FlyView } from '../scenario/viewKeys/fly';
import { patchViews, useSession } from './session';

const moveCamera = (fly: Partial<FlyView>): void => patchViews({ fly });

/** Rounded to well under a pixel, so that links stay short. */
const tidyPan = (pan: number[], zoom: number): number[] =>
  pan.map(
    (value) => Number(clamp(value, -1e6, 1e6).toFixed(clamp(Math.ceil(Math.log10(zoom)) + 4, 0, 20))) + 0,
  );

/** Pointer and keys both come through here, in units of half a pane, with y up. `about` stays where it is. */
export function zoomBy(factor: number, about = [0, 0]): void {
  const { zoom, pan, camera } = useSession.getState().fly;
  const { min, max } = camera === 'surface' ? { min: 0.3, max: 8 } : VIEW_KEYS.zoom.codec.range!;
  const next = Number(clamp(zoom * factor, min, max).toPrecision(4));
  moveCamera({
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
  const { zoom, pan, camera, orbit } = useSession.getState().fly;
  if (camera !== 'surface')
    return moveCamera({ pan: tidyPan([pan[0] - across / zoom, pan[1] - up / zoom], zoom) });
  const turned = [
    (orbit[0] - across * DEGREES_A_HALF_PANE) % 360,
    clamp(orbit[1] - up * DEGREES_A_HALF_PANE, 5, 89),
  ];
  moveCamera({ orbit: turned.map((angle) => Number(angle.toFixed(1)) + 0) });
}

const { zoom, pan, orbit } = INITIAL_VIEW;
const HOME = { zoom, pan, orbit };

/** Whether the picture has been zoomed, moved or turned. */
export const isAway = (view: FlyView): boolean =>
  JSON.stringify([view.zoom, view.pan, view.orbit]) !== JSON.stringify([zoom, pan, orbit]);

export const resetCamera = (): void => moveCamera(HOME);

export const chooseCamera = (camera: FlyView['camera']): void => moveCamera({ camera, ...HOME });
