import { clamp } from '../../../problems/clamp';
import type { SolutionShape, PlanePoint } from '../../../problems/picture';
import type { SolutionStyle, Layout } from './layout';

/** What every mark is drawn with. `unit` is a length that grows with the picture. */
export interface SolutionDrawing extends SolutionStyle {
  context: CanvasRenderingContext2D;
  layout: Layout;
  unit: number;
}

/** Canvas drops a path whose points are very far off. */
const FAR = 1e5;
const pixelOf = ({ across, up }: Layout, [x, y]: PlanePoint): PlanePoint => [
  clamp(across(x), -FAR, FAR),
  clamp(up(y), -FAR, FAR),
];

export function strokeLines(
  { context, layout }: SolutionDrawing,
  lines: PlanePoint[][],
  colour: string,
  width: number,
): void {
  context.beginPath();
  for (const line of lines)
    line.forEach((point, index) => context[index ? 'lineTo' : 'moveTo'](...pixelOf(layout, point)));
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function paintDatum({ context, palette, unit }: SolutionDrawing, [x, y]: PlanePoint): void {
  context.beginPath();
  context.arc(x, y, 1.5 * unit, 0, 2 * Math.PI);
  context.strokeStyle = palette.backdrop;
  context.lineWidth = 0.9 * unit;
  context.stroke();
  context.fillStyle = palette.ink;
  context.fill();
}

export function paintData(drawing: SolutionDrawing, data: PlanePoint[]): void {
  for (const datum of data) paintDatum(drawing, pixelOf(drawing.layout, datum));
}

function traceTriangle(context: CanvasRenderingContext2D, [x, y]: PlanePoint, size: number): void {
  context.beginPath();
  context.moveTo(x, y - 1.15 * size);
  context.lineTo(x + 0.9 * size, y + 0.65 * size);
  context.lineTo(x - 0.9 * size, y + 0.65 * size);
  context.closePath();
}

export function paintGhosts(drawing: SolutionDrawing, ghosts: SolutionShape[]): void {
  const { context, layout, colour, unit } = drawing;
  // One by one, so that they darken where they agree.
  for (const { curve, sites = [] } of ghosts) {
    context.globalAlpha = Math.min(0.45, 0.9 / Math.sqrt(ghosts.length));
    if (curve) strokeLines(drawing, [curve], colour, 0.5 * unit);
    context.globalAlpha = 0.32;
    context.fillStyle = colour;
    for (const site of sites) {
      traceTriangle(context, pixelOf(layout, site), 1.7 * unit);
      context.fill();
    }
  }
  context.globalAlpha = 1;
}

/** One particle's whole solution, in ink. Its sites are joined, to show that they are one thing. */
export function paintChosen(drawing: SolutionDrawing, { curve, sites = [] }: SolutionShape): void {
  const { context, layout, palette, unit } = drawing;
  context.setLineDash([1.5 * unit, 1.5 * unit]);
  strokeLines(drawing, [curve ?? sites], palette.ink, 0.6 * unit);
  context.setLineDash([]);
  context.fillStyle = palette.backdrop;
  for (const site of sites) {
    traceTriangle(context, pixelOf(layout, site), 2.8 * unit);
    context.fill();
    context.stroke();
  }
}

/** The curve, and a line from each datum to where it is measured. */
export function paintLines(
  drawing: SolutionDrawing,
  { curve, ties }: SolutionShape,
  data: PlanePoint[],
): void {
  const { palette, colour, unit } = drawing;
  const misses = data.map((datum, index) => [datum, ties[index]]);
  if (curve) {
    strokeLines(drawing, [curve], palette.backdrop, 2.6 * unit);
    strokeLines(drawing, [curve], colour, 1.5 * unit);
  }
  strokeLines(drawing, misses, curve ? palette.ink : colour, (curve ? 0.5 : 0.75) * unit);
}

/** A site that has left the map waits at its edge, hollow. */
export function paintSites(
  { context, layout, palette, colour, unit }: SolutionDrawing,
  { sites = [] }: SolutionShape,
): void {
  const { left, top, width, height } = layout;
  const size = (sites.length > 8 ? 3.2 : 3.9) * unit;
  for (const site of sites) {
    const [x, y] = pixelOf(layout, site);
    const shown: PlanePoint = [clamp(x, left, left + width), clamp(y, top, top + height)];
    const isOff = shown[0] !== x || shown[1] !== y;
    traceTriangle(context, shown, isOff ? 0.7 * size : size);
    context.fillStyle = isOff ? palette.backdrop : colour;
    context.fill();
    context.strokeStyle = isOff ? colour : palette.ink;
    context.lineWidth = 0.65 * unit;
    context.stroke();
  }
}
