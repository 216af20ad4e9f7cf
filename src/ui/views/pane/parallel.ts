import { toBoxUnits } from '../../../problems/problem';
import { axisName, showNumber } from '../../../scenario/format';
import { rampOf } from '../../kit/palette';
import { lens, rimOf } from './camera';
import { label, segment, stroke } from './drawing';
import { lineWidth, type PaneModel } from './paneInput';

/** In units of Xmax: a swarm narrower than this has closed up, and a best farther than this is not at the optimum. */
const CLOSE = 0.02;

/** Axes on which most of the swarm has closed up: away from the optimum, where one is known. */
function stuckAxes({ flight, frame }: Pick<PaneModel, 'flight' | 'frame'>): number[] {
  const { box, dim, optimum } = flight.plan.problem;
  const { everyAxis, bestPosition } = frame;
  if (!everyAxis || !bestPosition) return [];
  return [...Array(dim).keys()].filter((axis) => {
    const best = toBoxUnits(box, axis, bestPosition[axis]);
    let near = 0;
    for (let at = axis; at < everyAxis.length; at += dim)
      near += Number(Math.abs(everyAxis[at] - best) < CLOSE);
    const isHome = optimum?.points.some(
      (point) => Math.abs(toBoxUnits(box, axis, point[axis]) - best) < CLOSE,
    );
    return near >= (0.8 * everyAxis.length) / dim && !isHome;
  });
}

/** Parallel coordinates: an upright line for each axis, and each particle as a line across them. Returns its headline. */
export function paintParallel(context: CanvasRenderingContext2D, pane: PaneModel): string {
  const { flight, frame, next, glide, width, height, em, palette, colour, particle, view } = pane;
  const { box, dim } = flight.plan.problem;
  const optimum = pane.noFunction ? undefined : flight.plan.problem.optimum;
  const rim = rimOf(pane.flights, pane.t);
  const warp = lens(rim, rim > 6 ? 0.6 : 0.75);
  const [left, right, top, bottom] = [4 * em, width - 1.2 * em, 2.2 * em, height - 2.6 * em];
  const x = (axis: number): number => left + ((right - left) * axis) / Math.max(1, dim - 1);
  const y = (units: number): number =>
    (top + bottom) / 2 - ((bottom - top) / 2) * view.zoom * (warp.apply(units) - view.pan[1]);
  const unit = lineWidth(pane);
  const axes = [...Array(dim).keys()];
  const across = (yOf: (axis: number) => number) => (): void =>
    axes.forEach((axis) => context.lineTo(x(axis), yOf(axis)));
  const through = (point: number[]): (() => void) => across((axis) => y(toBoxUnits(box, axis, point[axis])));

  context.save();
  context.beginPath();
  context.rect(0, top - 0.6 * em, width, bottom - top + 1.2 * em);
  context.clip();
  context.fillStyle = `${rampOf(palette)[2]}33`;
  context.fillRect(left, y(1), right - left, y(-1) - y(1));
  stroke(context, { colour: palette.edge, width: unit, alpha: 0.35 }, () =>
    axes.forEach((axis) => segment(context, x(axis), top, x(axis), bottom)),
  );
  const stuck = stuckAxes(pane);
  const column = Math.min(1.5 * em, 0.7 * (x(1) - x(0)));
  context.fillStyle = `${palette.social}26`;
  for (const axis of stuck) context.fillRect(x(axis) - column / 2, top, column, bottom - top);
  for (const [units, text] of [
    [1, 'Xmax'],
    [-1, '−Xmax'],
    [rim, `${showNumber(rim, 2)}×`],
  ] as const)
    label(context, pane, text, left - 0.4 * em, y(units), { align: 'right' });

  const [now, then] = [frame.everyAxis, next.everyAxis ?? frame.everyAxis];
  const line = (i: number): (() => void) =>
    across((axis) => (1 - glide) * y(now![i * dim + axis]) + glide * y(then![i * dim + axis]));
  const shown = (now?.length ?? 0) / dim;
  for (let i = 0; i < shown; i++)
    stroke(context, { colour, width: unit, alpha: shown > 100 ? 0.15 : 0.45 }, line(i));
  if (particle !== undefined && particle < shown)
    stroke(context, { colour: palette.ink, width: 2 * unit }, line(particle));
  if (optimum)
    stroke(context, { colour: palette.ink, width: 1.5 * unit, dash: [5, 4] }, through(optimum.points[0]));
  const best = pane.hideBests ? undefined : frame.bestPosition;
  if (best) stroke(context, { colour: palette.social, width: 2 * unit }, through(best));
  context.restore();

  for (const axis of stuck)
    label(context, pane, '▲', x(axis), bottom + 0.5 * em, {
      align: 'center',
      colour: palette.ink,
      size: Math.max(0.86, column / em),
    });
  const stride = [1, 2, 5, 10, 20, 50].find((step) => step * (x(1) - x(0)) > 2.4 * em) ?? 100;
  for (const axis of axes.filter((each) => each === 0 || (each + 1) % stride === 0))
    label(context, pane, axisName(axis, dim), x(axis), bottom + 1.7 * em, { align: 'center' });
  const verdict = `▲ ${optimum ? 'converged away from the optimum' : 'converged'} on ${stuck.length} of ${dim} axes`;
  label(context, pane, verdict, left, 0.8 * em, { colour: palette.ink, bold: true });
  if (best)
    label(context, pane, 'best', right, y(toBoxUnits(box, dim - 1, best[dim - 1])) - em, {
      colour: palette.social,
      bold: true,
      align: 'right',
    });
  if (optimum)
    label(context, pane, 'optimum', left + 0.3 * em, y(toBoxUnits(box, 0, optimum.points[0][0])) + em, {
      colour: palette.ink,
    });
  return verdict;
}
