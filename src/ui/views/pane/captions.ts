import type { Plan } from '../../../pso/plan';
import { axisName, showNumber } from '../../../scenario/format';
import type { Landscape } from '../../../landscape/jobs';
import { sliceIn } from './ground';
import type { PaneModel } from './paneInput';

function isOutOfBounds({ problem: { box, optimum }, phases }: Plan): boolean {
  const isOutside = (point: number[]): boolean =>
    point.some((x, axis) => x < box.low[axis] || x > box.high[axis]);
  return phases.every(({ boundary }) => boundary !== 'free') && (optimum?.points.every(isOutside) ?? false);
}

/** Says what is odd about an extreme case. */
export function remarkOn(
  { flight, frame, view }: PaneModel,
  landscape?: Pick<Landscape, 'flat' | 'hasGaps'>,
): string | undefined {
  const zoomed = view.camera === 'follow' || view.zoom > 1;
  if (flight.diverged && frame.t === flight.latest.t)
    return `Diverged at iteration ${showNumber(frame.t, 6)}: the swarm has flown off to infinity`;
  if (frame.gbestParticle < 0 && !flight.plan.problem.valueless)
    return 'No finite value found, so there is no best to follow';
  if (landscape?.flat)
    return zoomed ? 'Flat to the last digit at this scale' : 'Flat: no place is better than another';
  if (flight.plan.population === 1) return 'One particle: its personal best is the global best';
  if (isOutOfBounds(flight.plan)) return 'The optimum lies outside the walls';
  if (landscape?.hasGaps)
    return `Part of the box is undefined${flight.plan.problem.dim > 1 ? ' (hatched)' : ''}`;
}

/** The lines in a flat view's corner, which say how it departs from a plain map. */
export function scaleNote({ flight, view }: PaneModel): string[] {
  const { dim } = flight.plan.problem;
  if (view.camera === 'lens') return ['compressed', 'outside the box'];
  const overlaid = view.camera === 'true' && dim > 2 && view.layers.includes('dust');
  return overlaid ? [`${Math.ceil(dim / 2)} pairs of axes`, 'overlaid'] : [];
}

/** Above 2-D, what the picture is a picture of. */
export function projectionNote(pane: Pick<PaneModel, 'flight' | 'frame' | 'view'>): string {
  const { flight, view } = pane;
  const { dim } = flight.plan.problem;
  if (dim <= 2 || view.camera === 'parallel') return '';
  const [across, up] = flight.axes.map((axis) => axisName(axis, dim));
  const dust =
    view.layers.includes('dust') && view.camera !== 'surface'
      ? ` Outside the box, all ${Math.ceil(dim / 2)} pairs of axes are drawn on top of each other.`
      : '';
  return `Dots show only ${across} and ${up} of each particle’s ${dim} coordinates, over a slice through ${sliceIn(pane).name}.${dust}`;
}
