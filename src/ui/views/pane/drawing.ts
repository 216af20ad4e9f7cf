import { FONT } from '../../kit/palette';
import type { Rectangle } from './camera';
import type { PaneInput } from './paneInput';

export interface LabelStyle {
  colour?: string;
  align?: CanvasTextAlign;
  /** In ems. */
  size?: number;
  bold?: boolean;
  /** On a solid backing, for text over the landscape. */
  backed?: boolean;
  halo?: boolean;
}

/** Text with a halo, so that it reads over contours and traces. `y` is its middle. Returns the room that it takes. */
export function label(
  context: CanvasRenderingContext2D,
  { em, palette }: Pick<PaneInput, 'em' | 'palette'>,
  text: string,
  x: number,
  y: number,
  style: LabelStyle = {},
): Rectangle {
  const { colour = palette.muted, align = 'left', size = 0.86, bold, backed, halo = true } = style;
  context.font = `${bold ? 650 : 500} ${size * em}px ${FONT}`;
  context.textAlign = align;
  context.textBaseline = 'middle';
  const { width } = context.measureText(text);
  const left = x - width * (align === 'center' ? 0.5 : align === 'right' ? 1 : 0);
  const place: Rectangle = [left - 0.3 * em, y - 0.65 * size * em, width + 0.6 * em, 1.3 * size * em];
  if (backed) {
    context.beginPath();
    context.roundRect(...place, 0.25 * em);
    context.fillStyle = palette.backdrop;
    context.fill();
  } else if (halo) {
    context.lineJoin = 'round';
    context.lineWidth = 0.28 * em;
    context.strokeStyle = `${palette.backdrop}d9`;
    context.strokeText(text, x, y);
  }
  context.fillStyle = colour;
  context.fillText(text, x, y);
  return place;
}

export interface StrokeStyle {
  colour: string;
  width: number;
  alpha?: number;
  dash?: number[];
}

/** Strokes whatever `trace` adds to a fresh path. */
export function stroke(
  context: CanvasRenderingContext2D,
  { colour, width, alpha = 1, dash = [] }: StrokeStyle,
  trace: () => void,
): void {
  context.beginPath();
  trace();
  context.strokeStyle = colour;
  context.lineWidth = width;
  const before = context.globalAlpha;
  context.globalAlpha = before * alpha;
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
  context.globalAlpha = before;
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

/** `barb` is the length of its head, unless the arrow is too short for that. */
export function arrow(
  context: CanvasRenderingContext2D,
  [x0, y0]: number[],
  [x1, y1]: number[],
  barb: number,
): void {
  const [angle, head] = [Math.atan2(y1 - y0, x1 - x0), Math.min(barb, Math.hypot(x1 - x0, y1 - y0) / 2)];
  segment(context, x0, y0, x1, y1);
  for (const turn of [-0.45, 0.45])
    segment(context, x1, y1, x1 - head * Math.cos(angle + turn), y1 - head * Math.sin(angle + turn));
}

/** Two lines that join a square to its enlargement, at the corners where they cross neither. */
export function leaders(
  context: CanvasRenderingContext2D,
  [x0, y0, from]: Rectangle,
  [x1, y1, to]: Rectangle,
): void {
  const falling = (x1 - x0 + (to - from) / 2) * (y1 - y0 + (to - from) / 2) > 0;
  for (const across of [0, 1]) {
    const down = falling ? 1 - across : across;
    segment(context, x0 + across * from, y0 + down * from, x1 + across * to, y1 + down * to);
  }
}

export function circle(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

export function star(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  for (let corner = 0; corner < 10; corner++) {
    const [angle, reach] = [(corner * Math.PI) / 5, radius * (corner % 2 ? 0.46 : 1)];
    context.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
  }
  context.closePath();
}

/** Runs `paint` with everything outside the rectangle cut off. */
export function within(
  context: CanvasRenderingContext2D,
  rectangle: Rectangle,
  paint: () => void,
  rounding = 0,
): void {
  context.save();
  context.beginPath();
  if (rounding) context.roundRect(...rectangle, rounding);
  else context.rect(...rectangle);
  context.clip();
  paint();
  context.restore();
}

/** 0 up to `from`, 1 from `to` on, and straight between. */
export function ramp(value: number, from: number, to: number): number {
  const share = (value - from) / (to - from);
  return share > 0 ? (share < 1 ? share : 1) : 0;
}

export const contains = ([left, top, width, height]: Rectangle, x: number, y: number, margin = 0): boolean =>
  x >= left - margin && x <= left + width + margin && y >= top - margin && y <= top + height + margin;
