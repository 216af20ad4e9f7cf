/** A colour and its opacity, from 0 to 255 each. */
export type Rgba = number[];

/** The light of one full-strength line. */
const UNIT = 256;
const BRIGHTEST = 24 * UNIT;
/** The glow is worked out on cells of this many pixels a side, as a power of two. */
const GLOW_SHIFT = 3;

/** A pixel for each amount of light. `stops` are the colours of 0, ½, 1, 3, 9 and 24 lines on top of each other. */
export function toneTable(stops: Rgba[]): Uint32Array {
  const amounts = [0, 0.5, 1, 3, 9, 24];
  const bytes = new Uint8ClampedArray(4 * BRIGHTEST);
  for (let light = 0, stop = 0; light < BRIGHTEST; light++) {
    if (light > amounts[stop + 1] * UNIT) stop++;
    const share = (light / UNIT - amounts[stop]) / (amounts[stop + 1] - amounts[stop]);
    for (let channel = 0; channel < 4; channel++)
      bytes[4 * light + channel] =
        stops[stop][channel] + share * (stops[stop + 1][channel] - stops[stop][channel]);
  }
  return new Uint32Array(bytes.buffer);
}

/**
 * A photographic plate: lines add light to it, and `develop` turns the sums into colours. Thousands of lines are
 * several times quicker this way than as canvas strokes without a graphics card, and dense parts keep their detail.
 */
export class Exposure {
  private readonly light: Int32Array;
  private readonly columns: number;
  private readonly glow: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.light = new Int32Array(width * height);
    this.columns = (width >> GLOW_SHIFT) + 3;
    this.glow = new Float32Array(this.columns * ((height >> GLOW_SHIFT) + 3));
  }

  /** Adds an antialiased line, and returns the length of what lay on the plate. */
  line(x0: number, y0: number, x1: number, y1: number, thickness: number, strength: number): number {
    const { light, width, height } = this;
    // It steps along u, the axis on which the line is longer, and covers a few pixels of v at each step.
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const u0 = steep ? y0 : x0;
    const u1 = steep ? y1 : x1;
    const v0 = steep ? x0 : y0;
    const slope = ((steep ? x1 : y1) - v0) / (u1 - u0) || 1e-9;
    const uStride = steep ? width : 1;
    const vStride = steep ? 1 : width;
    const half = (thickness * Math.sqrt(1 + slope * slope)) / 2;
    const enter = u0 + (half + 1 - v0) / slope;
    const leave = u0 + ((steep ? width : height) - half - 2 - v0) / slope;
    const first = Math.round(Math.max(0, Math.min(u0, u1), Math.min(enter, leave)));
    const last = Math.round(Math.min(steep ? height : width, Math.max(u0, u1), Math.max(enter, leave)));
    if (!(last > first)) return 0;
    // In 16.16 fixed point, which is twice as fast here.
    const full = (strength * UNIT) | 0;
    const rise = (slope * 65536) | 0;
    const across = (half * 2 * 65536) | 0;
    let low = ((v0 + (first + 0.5 - u0) * slope - half) * 65536) | 0;
    for (
      let row = (first * uStride) | 0, end = (last * uStride) | 0;
      row < end;
      row += uStride, low += rise
    ) {
      const high = low + across;
      const bottom = row + (high >> 16) * vStride;
      let at = row + (low >> 16) * vStride;
      light[at] += (full * (65536 - (low & 65535))) >> 16;
      for (at += vStride; at < bottom; at += vStride) light[at] += full;
      light[bottom] += (full * (high & 65535)) >> 16;
    }
    return last - first;
  }

  /** Writes the picture, with `halation` of the light spread around as a glow, and clears the plate. It may
   * leave out the square within `hole` pixels of (`holeX`, `holeY`). */
  develop(pixels: Uint32Array, tones: Uint32Array, halation: number, [holeX, holeY, hole]: number[]): void {
    const { light, glow, width, height, columns } = this;
    const cell = 1 << GLOW_SHIFT;
    this.gatherGlow(halation);
    for (let y = 0; y < height; y++) {
      const row = ((y + cell / 2) >> GLOW_SHIFT) * columns;
      const down = ((y + cell / 2) % cell) / cell;
      let left = (glow[row] + down * (glow[row + columns] - glow[row])) | 0;
      const skipped = Math.abs(y - holeY) < hole - 2 ? hole - 2 * cell : 0;
      for (let column = 1, at = y * width; at < (y + 1) * width; column++) {
        const right = (glow[row + column] + down * (glow[row + column + columns] - glow[row + column])) | 0;
        const end = y * width + Math.min(width, column * cell - cell / 2);
        if (Math.abs(at - y * width - holeX) < skipped) at = end;
        for (let haze = left << GLOW_SHIFT; at < end; at++, haze += right - left) {
          const sum = light[at] + (haze >> GLOW_SHIFT);
          pixels[at] = tones[sum < BRIGHTEST ? sum : BRIGHTEST - 1];
        }
        left = right;
      }
    }
    light.fill(0);
  }

  private gatherGlow(halation: number): void {
    const { light, glow, width, height, columns } = this;
    glow.fill(0);
    // Every other pixel is enough for something so blurred.
    const share = halation / 4 ** (GLOW_SHIFT - 1);
    for (let y = 0; y < height; y += 2) {
      const row = ((y >> GLOW_SHIFT) + 1) * columns + 1;
      for (let x = 0, at = y * width; x < width; x += 2, at += 2)
        if (light[at]) glow[row + (x >> GLOW_SHIFT)] += share * Math.min(light[at], 4 * UNIT);
    }
    const rows = glow.length / columns;
    for (let row = 0; row < rows; row++) blur(glow, row * columns, 1, columns);
    for (let column = 0; column < columns; column++) blur(glow, column, columns, rows);
  }
}

/** Lets each value leak into its neighbours, forward and then back. */
function blur(values: Float32Array, start: number, stride: number, count: number): void {
  const end = start + stride * (count - 1);
  for (let at = start + stride; at <= end; at += stride)
    values[at] += 0.6 * (values[at - stride] - values[at]);
  for (let at = end - stride; at >= start; at -= stride)
    values[at] += 0.6 * (values[at + stride] - values[at]);
}
