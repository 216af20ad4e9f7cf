import { contours } from 'd3-contour';
import { clamp } from '../../../problems/clamp';
import { sliceOf, type Region } from '../../../landscape/slice';
import type { Constraint, Problem } from '../../../problems/problem';
import type { Rectangle } from './camera';
import { segment, stroke, within } from './drawing';
import { sliceIn } from './ground';
import { lineWidth, type PaneModel } from './paneInput';

/** Rings of points, in shares of a region from its top left corner. */
type Outline = number[][][];

/** Where `value` is positive. The grid overhangs the region, so that outlines close out of sight. */
function outlineOf(value: (across: number, up: number) => number, region: Region, cells: number): Outline {
  const size = cells + 4;
  const shareOf = (cell: number): number => (cell - 2) / cells;
  const values = Array.from({ length: size * size }, (_, at) => {
    const found = value(
      region.left + shareOf((at % size) + 0.5) * (region.right - region.left),
      region.top - shareOf(Math.floor(at / size) + 0.5) * (region.top - region.bottom),
    );
    // Where a constraint is undefined, it is not met.
    return Number.isNaN(found) ? 1 : clamp(found, -1e300, 1e300);
  });
  const { coordinates } = contours().size([size, size]).contour(values, Number.MIN_VALUE);
  return coordinates.flat().map((ring) => ring.map((point) => point.map(shareOf)));
}

/** Hatches the infeasible region and draws each equality as a line. */
export class ConstraintLayer {
  private found?: { problem: Problem; key: string; infeasible: Outline; equalities: Outline };

  /** `cells` along each side trade detail for speed. */
  constructor(private readonly cells: number) {}

  /** `place` is where `region` lies in the pane. */
  paint(context: CanvasRenderingContext2D, pane: PaneModel, region: Region, place: Rectangle): void {
    const { flight, palette, em, view, width, height } = pane;
    const { problem } = flight.plan;
    const { constraints } = problem;
    if (!constraints || view.layers.includes('fog')) return;
    const slice = sliceIn(pane);
    const key = JSON.stringify([region, slice]);
    if (this.found?.problem !== problem || this.found.key !== key) {
      const residualsOf = (equality: boolean): ReturnType<typeof sliceOf>[] =>
        constraints
          .filter((each: Constraint) => each.equality === equality)
          .map(({ residual }) => sliceOf(problem, slice, residual));
      const inequalities = residualsOf(false);
      const worst = (across: number, up: number): number =>
        inequalities.reduce((most, residual) => Math.max(most, residual(across, up)), -Infinity);
      this.found = {
        problem,
        key,
        infeasible: inequalities.length ? outlineOf(worst, region, this.cells) : [],
        equalities: residualsOf(true).flatMap((residual) => outlineOf(residual, region, this.cells)),
      };
    }
    const { infeasible, equalities } = this.found;
    const trace = (outline: Outline) => (): void =>
      outline.forEach((ring) =>
        ring.forEach(([x, y], at) =>
          context[at ? 'lineTo' : 'moveTo'](place[0] + x * place[2], place[1] + y * place[3]),
        ),
      );
    const unit = lineWidth(pane);
    within(context, place, () => {
      context.save();
      context.beginPath();
      trace(infeasible)();
      context.clip('evenodd');
      context.fillStyle = `${palette.backdrop}59`;
      context.fillRect(...place);
      stroke(context, { colour: palette.ink, width: unit, alpha: 0.5 }, () => {
        for (let x = 0; x < width + height; x += 0.7 * em) segment(context, x - height, 0, x, height);
      });
      context.restore();
      stroke(context, { colour: palette.ink, width: 1.6 * unit }, trace(infeasible));
      stroke(context, { colour: palette.backdrop, width: 4.6 * unit }, trace(equalities));
      stroke(context, { colour: palette.ink, width: 2.2 * unit }, trace(equalities));
    });
  }
}
