import { DUST_STRIDE } from '../../../flight/dust';
import type { Scene } from './shot';

/** How one mark is drawn, and what lies under the first. */
export interface Brush {
  /** Equal for brushes that give the same picture. */
  key: string;
  prepare(context: CanvasRenderingContext2D): void;
  mark(context: CanvasRenderingContext2D, across: number, up: number): void;
}

/** Visited places only accumulate, so each is drawn once, and a late iteration costs no more than an early one. */
export class DustLayer {
  private readonly canvas = document.createElement('canvas');
  private drawn?: { key: string; marks: Float64Array; t: number; next: number };

  paint(
    target: CanvasRenderingContext2D,
    { width, height, ratio, frame }: Scene,
    marks: Float64Array,
    brush: Brush,
  ): void {
    const { canvas } = this;
    const context = canvas.getContext('2d')!;
    const key = `${brush.key} ${ratio}`;
    if (this.drawn?.key !== key || this.drawn.marks !== marks || this.drawn.t > frame.t) {
      Object.assign(canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
      context.scale(ratio, ratio);
      brush.prepare(context);
      this.drawn = { key, marks, t: 0, next: 0 };
    }
    const { drawn } = this;
    for (; drawn.next < marks.length && marks[drawn.next] <= frame.t; drawn.next += DUST_STRIDE)
      brush.mark(context, marks[drawn.next + 1], marks[drawn.next + 2]);
    drawn.t = frame.t;
    target.drawImage(canvas, 0, 0, canvas.width / ratio, canvas.height / ratio);
  }
}
