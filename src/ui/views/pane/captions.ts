import { clamp } from '../../../problems/clamp';
import { liesOutside } from '../../../flight/cautions';
import { infeasibleNote } from '../../../problems/feasibility';
import type { Plan } from '../../../pso/plan';
import { axisName, showNumber, wrapped } from '../../../scenario/format';
import type { Landscape } from '../../../landscape/jobs';
import { NARROWEST_RIM, type Camera } from './camera';
import { label } from './drawing';
import { sliceIn } from './ground';
import type { PaneModel } from './paneInput';

const isOutOfBounds = ({ problem, phases }: Plan): boolean =>
  phases.every(({ boundary }) => boundary !== 'free') &&
  (problem.optimum?.points.every((point) => liesOutside(problem, point)) ?? false);

/** The search is slow, and its answer outlasts changes to the swarm. */
const infeasibleNotes = new Map<string, string | undefined>();

function infeasibility(pane: PaneModel): string | undefined {
  const { problem } = pane.flight.plan;
  if (!problem.constraints) return undefined;
  const key = [problem.box.low, problem.box.high, pane.flight.spec.settings.subject].join('|');
  if (infeasibleNotes.size > 20) infeasibleNotes.clear();
  if (!infeasibleNotes.has(key)) infeasibleNotes.set(key, infeasibleNote(problem));
  return infeasibleNotes.get(key);
}

/** Says what is odd about an extreme case. */
export function remarkOn(
  pane: PaneModel,
  landscape?: Pick<Landscape, 'flat' | 'hasGaps'>,
): string | undefined {
  const { flight, frame, view } = pane;
  const zoomed = view.camera === 'follow' || view.zoom > 1;
  if (flight.diverged && frame.t === flight.latest.t)
    return `Diverged at iteration ${showNumber(frame.t, 6)}: the swarm has flown off to infinity`;
  if (pane.noFunction) return undefined;
  if (infeasibility(pane)) return infeasibility(pane);
  if (frame.gbestParticle < 0) return 'No finite value found, so there is no best to follow';
  if (landscape?.flat)
    return zoomed ? 'Flat to the last digit at this scale' : 'Flat: no place is better than another';
  if (flight.plan.population === 1) return 'One particle: its personal best is the global best';
  if (isOutOfBounds(flight.plan)) return 'The optimum lies outside the walls';
  if (landscape?.hasGaps)
    return `Part of the box is undefined${flight.plan.problem.dim > 1 ? ' (hatched)' : ''}`;
}

/** The lines in a flat view's corner, which say how it departs from a plain map. */
function scaleNote(
  { flight, view, blindUntil, width, em, scaleSwitch }: PaneModel,
  { rim = 0 }: Camera,
): string[] {
  const { dim } = flight.plan.problem;
  if (view.camera === 'lens' && scaleSwitch) return [];
  // A picture without labels says so only if there is something outside, which an open question must not give away.
  if (view.camera === 'lens' && (view.labels === 'on' || (rim > NARROWEST_RIM && blindUntil !== Infinity)))
    return [width > 24 * em ? 'compressed outside the box' : 'compressed'];
  const overlaid = view.camera === 'true' && dim > 2 && view.layers.includes('dust');
  return overlaid ? [`${Math.ceil(dim / 2)} pairs of axes`, 'overlaid'] : [];
}

export function paintScaleNote(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
  const { width, height, em, draft, swarm, flights } = pane;
  // Where panes are tiny, only the last has the note.
  if (draft || (height < 12 * em && swarm < flights.length - 1)) return;
  const meetsBox = (lines: number): boolean =>
    camera.y(1) < 1.3 * lines * em && camera.x(1) > width - (lines > 1 ? 8 : 12) * em;
  // At true scale the note is about the traces, which have no room until the camera pulls back.
  if (camera.radius && meetsBox(2)) return;
  // Where the box fills that corner, the note goes inside it: clear of the reach's outline, and under the box's own label.
  const isCurve = pane.flight.plan.problem.dim === 1;
  const inside = camera.rim && (isCurve || meetsBox(1));
  const right = Math.min(width, inside ? camera.x(1) : width) - 0.5 * em;
  const top = !inside ? 0.8 * em : isCurve ? em : Math.max(0, camera.y(1)) + 2 * em;
  scaleNote(pane, camera).forEach((line, index) =>
    label(context, pane, line, right, top + 1.05 * index * em, {
      align: 'right',
      backed: true,
    }),
  );
}

export function paintRemark(context: CanvasRenderingContext2D, pane: PaneModel, remark: string): void {
  const { width, height, em, palette } = pane;
  const style = { align: 'center', size: 0.93, bold: true, backed: true, colour: palette.ink } as const;
  wrapped(remark, clamp(Math.floor(width / (0.55 * em)), 8, 64)).forEach((line, index) =>
    label(context, pane, line, width / 2, Math.max(em, 0.09 * height) + (2.4 + 1.2 * index) * em, style),
  );
}

/** How the picture departs from a plain map, in full. */
export function projectionNote(pane: PaneModel): string {
  const { flight, view } = pane;
  const { dim } = flight.plan.problem;
  const scale = view.camera === 'lens' ? 'Distances outside the box are compressed. ' : '';
  if (dim <= 2 || view.camera === 'parallel') return scale.trim();
  const [across, up] = flight.axes.map((axis) => axisName(axis, dim));
  const ground = pane.noFunction ? '' : `, over a slice through ${sliceIn(pane).name}`;
  const overlay =
    view.layers.includes('dust') && view.camera !== 'surface'
      ? ` Outside the box, all ${Math.ceil(dim / 2)} pairs of axes are drawn on top of each other.`
      : '';
  return `${scale}Dots show only ${across} and ${up} of each particle’s ${dim} coordinates${ground}.${overlay}`;
}
