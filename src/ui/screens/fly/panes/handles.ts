import { clamp } from '../../../../problems/clamp';
import { fromBoxUnits, repeatLast, xmaxOf } from '../../../../problems/problem';
import { launch } from '../../../../pso/launch';
import { MAX_GIVEN } from '../../../../scenario/givenNumbers';
import { isUsed } from '../../../../scenario/parameters';
import { valuesOf, type Settings } from '../../../../scenario/scenario';
import { editOrNotify } from '../../../../state/editing';
import { isAway } from '../../../../state/flyCamera';
import { usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { showsBox } from '../../../views/pane/camera';
import { contains } from '../../../views/pane/drawing';
import { optimaOf } from '../../../views/pane/landmarks';
import type { PaintedPane } from '../../../views/pane/PanePainter';
import { particleAt, type Pixel } from '../../../views/pane/pointing';

/** Something in a pane that a drag moves. */
export interface Handle {
  kind: 'particle' | 'optimum';
  hint: string;
  moveTo(pixel: Pixel): void;
}

const GESTURE = 'pane';
const inBox = (units: number): number => clamp(units, -1, 1);

/** The place under a pixel, kept within the box: pairs of an axis on show and box units along it. */
function placeUnder(
  { pane: { flight }, camera }: PaintedPane,
  [x, y]: Pixel,
): [axis: number, units: number][] {
  const units = [camera!.across(x), camera!.up(y)].map(inBox);
  return flight.axes.slice(0, flight.plan.problem.dim).map((axis, side) => [axis, units[side]]);
}

/** A value that the swarms share is edited for all of them, unless one swarm is selected. */
function editAlike({ pane }: PaintedPane, keys: (keyof Settings)[]): (settings: Settings) => void {
  const { scenario, target } = useSession.getState();
  const kinds = new Set(
    scenario.map(({ settings }) => JSON.stringify(keys.map((key) => valuesOf(settings)[key]))),
  );
  const swarm = target === null && kinds.size === 1 ? null : pane.swarm;
  return (settings) => editOrNotify(settings, { swarm, gesture: GESTURE });
}

function startHandle(picture: PaintedPane, pixel: Pixel, within?: number): Handle | undefined {
  const { t, playing } = usePlayback.getState();
  const { plan } = picture.pane.flight;
  const { box, dim } = plan.problem;
  const particle =
    t > 0 || playing || plan.population * dim > MAX_GIVEN ? undefined : particleAt(picture, pixel, within);
  if (particle === undefined) return undefined;
  const apply = editAlike(picture, ['positions', 'population', 'dim', 'seed', 'start', 'box']);
  const rounded = (x: number, axis: number): number =>
    Number(x.toFixed(clamp(3 - Math.ceil(Math.log10(xmaxOf(box, axis))), 0, 20))) + 0;
  return {
    kind: 'particle',
    hint: 'Drag to give it another start',
    moveTo(to) {
      const starts = plan.positions ?? launch(plan).x.map((x, at) => rounded(x, at % dim));
      const positions = Array.from({ length: plan.population }, (_, i) => [
        ...starts.subarray(i * dim, (i + 1) * dim),
      ]);
      for (const [axis, units] of placeUnder(picture, to))
        positions[particle][axis] = rounded(fromBoxUnits(box, axis, units), axis);
      apply({ positions });
    },
  };
}

function optimumHandle(picture: PaintedPane, [x, y]: Pixel): (Handle & { distance: number }) | undefined {
  const { pane, place } = picture;
  const { flight, view, em } = pane;
  const values = valuesOf(flight.spec.settings);
  if (isAway(view) || !showsBox(view) || view.layers.includes('fog') || !isUsed('shift', values))
    return undefined;
  const distanceTo = (optimum: [number, number]): number => {
    const [across, up] = place!(...optimum);
    return Math.hypot(across - x, up - y);
  };
  const held = optimaOf(pane).find((optimum) => distanceTo(optimum) < 0.9 * em);
  if (!held) return undefined;
  const apply = editAlike(picture, ['shift']);
  return {
    kind: 'optimum',
    distance: distanceTo(held),
    hint: 'Drag to move the optimum',
    moveTo(to) {
      // One entry past the axes on show, since the last stands for all the rest.
      const length = Math.max(values.shift.length, Math.max(...flight.axes) + 2);
      const shift = repeatLast(values.shift, Math.min(values.dim, length));
      placeUnder(picture, to).forEach(
        ([axis, units], side) => (shift[axis] = Number((shift[axis] + units - held[side]).toFixed(2)) + 0),
      );
      apply({ shift });
    },
  };
}

export function handleAt(picture: PaintedPane, pixel: Pixel): Handle | undefined {
  if (!picture.camera || picture.insets?.some(({ place }) => contains(place, ...pixel))) return undefined;
  const optimum = optimumHandle(picture, pixel);
  return startHandle(picture, pixel, optimum?.distance) ?? optimum;
}
