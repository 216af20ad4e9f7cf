import { DUST_STRIDE, type Dust } from '../../../flight/dust';
import type { Camera } from './camera';
import { segment } from './ink';
import { lineWidth, type Scene } from './shot';

const SPARSE_MARKS = 300;
/** However thick the dust, particles stand out from it. */
const OPACITY = 0.7;

/** Dust only accumulates, so each mark is drawn once, and a late iteration costs no more than an early one. */
export class DustLayer {
  private readonly canvas = document.createElement('canvas');
  private drawn?: { key: string; dust: Dust; t: number; inside: number; outside: number };

  paint(target: CanvasRenderingContext2D, scene: Scene, camera: Camera): void {
    const { width, height, ratio, colour, flight, frame } = scene;
    const context = this.canvas.getContext('2d')!;
    const key = `${camera.key} ${ratio} ${colour}`;
    if (this.drawn?.key !== key || this.drawn.dust !== flight.dust || this.drawn.t > frame.t) {
      Object.assign(this.canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
      context.scale(ratio, ratio);
      this.drawn = { key, dust: flight.dust, t: 0, inside: 0, outside: 0 };
    }
    const { drawn } = this;
    const unit = lineWidth(scene);

    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 0.8 * unit });

    for (const side of ['inside', 'outside'] as const) {
      const marks = flight.dust[side];
      // The more marks a flight leaves, the fainter each is, or they would bury the picture.
      const weight = Math.min(1, Math.sqrt((SPARSE_MARKS * DUST_STRIDE) / marks.length));
      const size = (side === 'inside' ? 1.5 : 1.3 + 1.3 * weight) * unit;
      let at = drawn[side];
      for (; at < marks.length && marks[at] <= frame.t; at += DUST_STRIDE) {
        const [x, y] = [camera.x(marks[at + 1]), camera.y(marks[at + 2])];
        context.globalAlpha = side === 'inside' ? 0.25 + 0.25 * weight : 0.8;
        context.fillRect(x - size / 2, y - size / 2, size, size);
        if (Number.isNaN(marks[at + 3]) || scene.view.camera === 'follow') continue;
        context.globalAlpha = 0.45 * weight ** 1.5;
        context.beginPath();
        segment(context, camera.x(marks[at + 3]), camera.y(marks[at + 4]), x, y);
        context.stroke();
      }
      drawn[side] = at;
    }
    drawn.t = frame.t;
    target.globalAlpha = OPACITY;
    target.drawImage(this.canvas, 0, 0, this.canvas.width / ratio, this.canvas.height / ratio);
    target.globalAlpha = 1;
  }
}
