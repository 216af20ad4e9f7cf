import { toBoxUnits } from '../../../problems/problem';
import { circle, segment, star, stroke } from './drawing';
import { lineWidth, particleRadius, type PaneModel } from './paneInput';
import type { Projection } from './swarm';

const COMPASS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Where the known optima lie on the axes on show, in box units. */
export function optimaOf({ flight: { plan, axes }, noFunction }: PaneModel): [number, number][] {
  if (noFunction) return [];
  const { box, optimum } = plan.problem;
  const [a, b] = axes;
  return (optimum?.points ?? []).map((point) => [toBoxUnits(box, a, point[a]), toBoxUnits(box, b, point[b])]);
}

export function bestPlaceOf({ frame: { bestPosition }, flight }: PaneModel): [number, number] | undefined {
  const { box } = flight.plan.problem;
  const [a, b] = flight.axes;
  return bestPosition && [toBoxUnits(box, a, bestPosition[a]), toBoxUnits(box, b, bestPosition[b])];
}

/** A crosshair on each optimum. The swarm cannot see these, so the fog hides them. */
export function paintOptima(context: CanvasRenderingContext2D, pane: PaneModel, place: Projection): void {
  const { palette, view, markScale = 1 } = pane;
  const em = pane.em * markScale;
  if (view.layers.includes('fog')) return;
  const trace = (): void => {
    for (const [x, y] of optimaOf(pane).map((optimum) => place(...optimum))) {
      circle(context, x, y, 0.42 * em);
      for (const [dx, dy] of COMPASS)
        segment(context, x + 0.42 * em * dx, y + 0.42 * em * dy, x + 0.75 * em * dx, y + 0.75 * em * dy);
    }
  };
  stroke(context, { colour: palette.outline, width: 3.2 * lineWidth(pane), alpha: 0.55 }, trace);
  stroke(context, { colour: '#ffffff', width: 1.4 * lineWidth(pane) }, trace);
}

export function paintBest(context: CanvasRenderingContext2D, pane: PaneModel, place: Projection): void {
  const best = bestPlaceOf(pane);
  if (!best || pane.hideBests) return;
  context.lineJoin = 'round';
  stroke(context, { colour: pane.palette.outline, width: 2.4 * lineWidth(pane) }, () =>
    star(
      context,
      ...place(...best),
      Math.max(0.5 * pane.em * (pane.markScale ?? 1), 1.75 * particleRadius(pane)),
    ),
  );
  context.fillStyle = pane.palette.star;
  context.fill();
}
