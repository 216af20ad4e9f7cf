import { fromBoxUnits, type Problem } from '../../../problems/problem';
import type { View } from '../../../scenario/view';
import type { Size } from '../../kit/useSize';
import { MOST_GHOSTS, paintSolution } from '../solution/paintSolution';
import { showsBox, type Camera, type Rectangle } from './camera';
import { label } from './drawing';
import type { PaneModel, PaneInput } from './paneInput';

/** The landscape's share of a pane that also has a picture of the solution. */
const MAP_SHARE = { beside: 0.52, above: 0.58 };
/** Width over height, from which a map leaves room for a view of all axes. */
const WIDE = 1.6;
/** In ems. A smaller pane shows the solution alone. */
const ROOM_FOR_BOTH = 19;

/** Above 2-D a slice says little, so the solution takes its place until another camera is chosen. */
export const hidesLandscape = ({ picture, dim }: Problem, camera: View['camera']): boolean =>
  picture !== undefined && dim > 2 && showsBox({ camera });

/** Shares a pane between the landscape, which keeps the top left corner, and the picture of the solution. */
export function divide({ flights, swarm, view, width, height, em }: PaneInput): {
  map: Pick<Size, 'width' | 'height'>;
  solution?: Rectangle;
} {
  const { problem } = flights[swarm].plan;
  if (!problem.picture) return { map: { width, height } };
  if (hidesLandscape(problem, view.camera)) {
    const spare = width > WIDE * height && view.present === 'off' ? width - height : 0;
    return { map: { width: spare, height }, solution: [spare, 0, width - spare, height] };
  }
  if (Math.max(width, height) < ROOM_FOR_BOTH * em && showsBox(view))
    return { map: { width: 0, height }, solution: [0, 0, width, height] };
  const [across, down] = [MAP_SHARE.beside * width, MAP_SHARE.above * height].map(Math.round);
  return width > 1.1 * height
    ? { map: { width: across, height }, solution: [across, 0, width - across, height] }
    : { map: { width, height: down }, solution: [0, down, width, height - down] };
}

/** Where a particle is just now on every axis; undefined for one that the frame leaves out. */
function positionOf({ flight, frame, next, glide }: PaneModel, particle: number): number[] | undefined {
  const { box, dim } = flight.plan.problem;
  const [from, to] = [frame, next].map(({ everyAxis }) =>
    everyAxis?.subarray(particle * dim, (particle + 1) * dim),
  );
  if (!from?.length || !to) return undefined;
  return Array.from(from, (units, axis) => fromBoxUnits(box, axis, units + glide * (to[axis] - units)));
}

/** Returns what it shows, in words. */
export function paintSolutionIn(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  [x, y, width, height]: Rectangle,
): string {
  const { flight, frame, particle } = pane;
  const { problem, population } = flight.plan;
  const ghosts = Array.from(
    { length: Math.min(population, MOST_GHOSTS) },
    (_, i) => positionOf(pane, i) ?? [],
  );
  context.save();
  context.translate(x, y);
  paintSolution(context, { ...pane, width, height }, problem, {
    best: pane.hideBests ? undefined : frame.bestPosition,
    ghosts: ghosts.filter(({ length }) => length),
    chosen: particle === undefined ? undefined : positionOf(pane, particle),
  });
  context.restore();
  return `The best solution so far is drawn boldly among the ${problem.picture!.dataLabel}, and each particle’s faintly.`;
}

/** What the landscape's two axes stand for, along the box's lower and left edges. */
export function paintAxisNames(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
  const { flight, em, palette } = pane;
  const { picture } = flight.plan.problem;
  if (!picture || camera.x(1) - camera.x(-1) < 8 * em) return;
  const [across, up] = flight.axes.map(picture.axisName);
  const style = { align: 'center', backed: true, colour: palette.ink } as const;
  label(
    context,
    pane,
    across,
    // The close-up usually takes the lower right.
    camera.x(-1) + 0.3 * em,
    Math.min(pane.height - 0.7 * em, camera.y(-1) + 0.8 * em),
    { ...style, align: 'left' },
  );
  context.save();
  context.translate(Math.max(0.7 * em, camera.x(-1) - 0.8 * em), camera.y(0));
  context.rotate(-Math.PI / 2);
  label(context, pane, up, 0, 0, style);
  context.restore();
}
