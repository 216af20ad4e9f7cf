import type { SolutionPicture } from '../../../problems/picture';
import type { Problem } from '../../../problems/problem';
import { showNumber } from '../../../scenario/format';
import { FONT } from '../../kit/palette';
import { layOutSolution, type SolutionStyle } from './layout';
import {
  paintChosen,
  paintData,
  paintDatum,
  paintGhosts,
  paintLines,
  paintSites,
  strokeLines,
  type SolutionDrawing,
} from './marks';

/** More would only be a haze, and slow. */
export const MOST_GHOSTS = 40;

/** Sets the context up for text, and returns it. */
function textIn(drawing: SolutionDrawing, align: CanvasTextAlign, bold = false): CanvasRenderingContext2D {
  const { context, em, palette } = drawing;
  context.font = bold ? `650 ${em}px ${FONT}` : `500 ${0.86 * em}px ${FONT}`;
  context.fillStyle = bold ? palette.ink : palette.muted;
  context.textAlign = align;
  context.textBaseline = 'middle';
  return context;
}

function paintAxes(drawing: SolutionDrawing, { across, up }: SolutionPicture): void {
  const { layout, em, palette, unit } = drawing;
  const [from, to] = across.range;
  const [right, foot] = [layout.left + layout.width, layout.top + layout.height];
  // prettier-ignore
  strokeLines(drawing, [[[from, 0], [to, 0]]], palette.edge, 0.4 * unit);
  for (const tick of layout.across.ticks(5)) {
    const align = tick === from ? 'left' : tick === to ? 'right' : 'center';
    textIn(drawing, align).fillText(showNumber(tick), layout.across(tick), foot + 0.8 * em);
  }
  textIn(drawing, 'right').fillText(across.label ?? '', right, foot + 2.1 * em);
  textIn(drawing, 'right').fillText(up.label ?? '', right - 0.5 * em, layout.top + 0.9 * em);
}

function paintCaptions(drawing: SolutionDrawing, picture: SolutionPicture, value?: number): void {
  const { dataLabel, measure } = picture;
  const { layout, em } = drawing;
  const { left, top, width, height, isMap } = layout;
  const key = top + height + (isMap ? 0.9 : 2.1) * em;
  paintDatum(drawing, [left + 0.4 * em, key]);
  textIn(drawing, 'left').fillText(dataLabel, left + em, key);
  if (value === undefined) return;
  const heading = `${measure.label} ${showNumber(value)} ${measure.unit ?? ''}`.trim();
  textIn(drawing, 'left', true).fillText(heading, left, top - 0.8 * em, width);
}

/** Positions on every axis, in problem coordinates. */
interface Solutions {
  best?: number[];
  ghosts: number[][];
  /** The inspected particle's. */
  chosen?: number[];
}

/** Draws what the positions stand for: the best boldly, and the others as ghosts. */
export function paintSolution(
  context: CanvasRenderingContext2D,
  style: SolutionStyle,
  { picture, evaluate, dim }: Problem,
  { best, ghosts, chosen }: Solutions,
): void {
  if (!picture) return;
  const { palette, em } = style;
  const layout = layOutSolution(style, picture);
  const unit = Math.max(0.13 * em, Math.sqrt(layout.width * layout.height) / 125);
  const drawing: SolutionDrawing = { ...style, context, layout, unit };
  const figure = best && picture.figureOf(best);
  const frame = new Path2D();
  frame.roundRect(layout.left, layout.top, layout.width, layout.height, 0.35 * em);

  context.save();
  context.lineJoin = context.lineCap = 'round';
  context.fillStyle = palette.page;
  context.fill(frame);
  context.strokeStyle = palette.edge;
  context.lineWidth = 1;
  context.stroke(frame);
  if (!layout.isMap) paintAxes(drawing, picture);

  context.save();
  context.clip(frame);
  paintGhosts(drawing, ghosts.map(picture.figureOf));
  if (figure) paintLines(drawing, figure, picture.data);
  paintData(drawing, picture.data);
  if (chosen) paintChosen(drawing, picture.figureOf(chosen));
  context.restore();

  if (figure) paintSites(drawing, figure);
  paintCaptions(drawing, picture, best && evaluate(Float64Array.from(best), 0, dim));
  context.restore();
}
