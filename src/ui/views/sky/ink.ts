import { FONT } from '../../kit/palette';
import type { Shot } from './shot';

export interface LabelStyle {
  colour?: string;
  align?: CanvasTextAlign;
  /** In ems. */
  size?: number;
  bold?: boolean;
  /** On a solid backing, for text that frames may run through. */
  backed?: boolean;
}

/** Text with a halo, so that it reads over contours and dust. `y` is its middle. */
export function label(
  context: CanvasRenderingContext2D,
  { em, palette }: Pick<Shot, 'em' | 'palette'>,
  text: string,
  x: number,
  y: number,
  style: LabelStyle = {},
): void {
  const { colour = palette.muted, align = 'left', size = 0.86, bold, backed } = style;
  context.font = `${bold ? 650 : 500} ${size * em}px ${FONT}`;
  context.textAlign = align;
  context.textBaseline = 'middle';
  if (backed) {
    const { actualBoundingBoxLeft: left, width } = context.measureText(text);
    context.fillStyle = palette.sky;
    context.fillRect(x - left - 0.3 * em, y - 0.55 * size * em, width + 0.6 * em, 1.1 * size * em);
  }
  context.lineJoin = 'round';
  context.lineWidth = 0.28 * em;
  context.strokeStyle = `${palette.sky}d9`;
  context.strokeText(text, x, y);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

export interface Pen {
  colour: string;
  width: number;
  alpha?: number;
  dash?: number[];
}

/** Strokes whatever `trace` adds to a fresh path. */
export function stroke(
  context: CanvasRenderingContext2D,
  { colour, width, alpha = 1, dash = [] }: Pen,
  trace: () => void,
): void {
  context.beginPath();
  trace();
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.globalAlpha = alpha;
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
  context.globalAlpha = 1;
}

export function segment(
  context: CanvasRenderingContext2D,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): void {
  context.moveTo(x0, y0);
  context.lineTo(x1, y1);
}

export function circle(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}
