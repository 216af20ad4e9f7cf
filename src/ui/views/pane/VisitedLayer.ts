import { POINT_STRIDE } from '../../../flight/visitedPoints';
import type { PaneModel } from './paneInput';

/** How one mark is drawn, and what lies under the first. */
export interface PointStyle {
  /** Equal for styles that give the same picture. */
  key: string;
  prepare(context: CanvasRenderingContext2D): void;
  mark(context: CanvasRenderingContext2D, across: number, up: number): void;
}

/** Visited places only accumulate, so each is drawn once, and a late iteration costs no more than an early one. */
export class VisitedLayer {
  private readonly canvas = document.createElement('canvas');
  private drawn?: { key: string; marks: Float64Array; t: number; next: number };

  paint(
    target: CanvasRenderingContext2D,
    { width, height, ratio, frame }: PaneModel,
    marks: Float64Array,
    style: PointStyle,
  ): void {
    const { canvas } = this;
    const context = canvas.getContext('2d')!;
    const key = `${style.key} ${ratio}`;
    if (this.drawn?.key !== key || this.drawn.marks !== marks || this.drawn.t > frame.t) {
      Object.assign(canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
      context.scale(ratio, ratio);
      style.prepare(context);
      this.drawn = { key, marks, t: 0, next: 0 };
    }
    const { drawn } = this;
    for (; drawn.next < marks.length && marks[drawn.next] <= frame.t; drawn.next += POINT_STRIDE)
      style.mark(context, marks[drawn.next + 1], marks[drawn.next + 2]);
    drawn.t = frame.t;
    target.drawImage(canvas, 0, 0, canvas.width / ratio, canvas.height / ratio);
  }
}
