import { interpolateRgbBasis } from 'd3-interpolate';
import type { Terrain } from './survey';

/** How heights become a map. */
export interface Look {
  /** Colours from the best tone to the worst. */
  ramp: string[];
  /** 1 where the best is a hollow, −1 where it is a peak, which is lit from the other side. */
  sign: number;
  /** Cells to a line's width. */
  line: number;
}

/** Contours lie at whole multiples of `step`; every other one is drawn at the strength `between`. */
export interface Levels {
  step: number;
  between: number;
}

const TENTHS: Levels = { step: 0.1, between: 1 };
const TINTS = 512;
const tables = new Map<string, Uint8Array>();

/** Red, green and blue for each of TINTS tones. */
function tintsOf(ramp: string[]): Uint8Array {
  const key = ramp.join();
  if (!tables.has(key)) {
    const colourAt = interpolateRgbBasis(ramp);
    const channels = Array.from({ length: TINTS }, (_, tint) => colourAt(tint / (TINTS - 1)).match(/\d+/g)!);
    tables.set(key, Uint8Array.from(channels.flat(), Number));
  }
  return tables.get(key)!;
}

const unit = (value: number): number => (value > 0 ? (value < 1 ? value : 1) : 0);

/** From −0.5 to 0.5, the same for a cell every time, and with no pattern. */
function grainAt(cell: number): number {
  const mixed = Math.imul(cell ^ (cell >>> 15), 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 8) / 2 ** 24 - 0.5;
}

const SHADE = 0.17;
/** Shading is half at its strongest where the whole range of tones would be climbed in this share of the picture. */
const STEEP = 0.2;
const LINE_STRENGTH = 0.42;
/** Lines fade out as they come closer than these many line widths. */
const [ROOMY, CROWDED] = [4.2, 2];
/** Below this tone the ground is so dark that lines are drawn pale. */
const DARK_GROUND = 0.26;
const PALE_TINT = 3 * Math.round(0.8 * TINTS);

/**
 * A relief map as RGBA pixels, one a cell: tint for height, light from the upper left, and a line wherever the height is
 * within half a line's width of a level. It is transparent where there is no value.
 */
export function paintRelief(
  { size, tones, ripples }: Terrain,
  { ramp, sign, line }: Look,
  pixels: Uint8ClampedArray,
  { step, between } = TENTHS,
): void {
  const tints = tintsOf(ramp);
  const [gentle, levels, halfLine] = [1 / (STEEP * size), 1 / step, line / 2 + 0.5];
  for (let row = 0, at = 0; row < size; row++)
    for (let column = 0; column < size; column++, at++) {
      const tone = tones[at];
      pixels[4 * at + 3] = tone >= 0 ? 255 : 0;
      if (!(tone >= 0)) continue;
      // At an edge, or beside a gap, the cell itself stands in for its neighbour.
      const west = column > 0 && tones[at - 1] >= 0 ? tones[at - 1] : tone;
      const east = column < size - 1 && tones[at + 1] >= 0 ? tones[at + 1] : tone;
      const north = row > 0 && tones[at - size] >= 0 ? tones[at - size] : tone;
      const south = row < size - 1 && tones[at + size] >= 0 ? tones[at + size] : tone;
      const across = (east - west) / 2;
      const down = (south - north) / 2;
      const slope = Math.sqrt(across * across + down * down) + 1e-9;
      const ripple = ripples ? ripples[at] : 0;

      const facing = sign * (across + down) * Math.SQRT1_2;
      const roughness = ripple && ripple / (ripple + 2 * slope + 2e-4);
      const grain = ripple && 0.5 * roughness * grainAt(at);
      const light = 1 + (SHADE * facing) / (slope + gentle) + grain;

      const level = (tone * levels + 0.5) | 0;
      const off = Math.abs(tone - level * step);
      let lineShare = 0;
      // Most cells are far from any line.
      if (off < halfLine * (slope + ripple) && level > 0 && level * step <= 0.999) {
        const bend = Math.abs(west + east - 2 * tone) + Math.abs(north + south - 2 * tone);
        const room = step / (line * (slope + 0.7 * line * bend));
        lineShare =
          LINE_STRENGTH *
          (1 - roughness) *
          (level % 2 ? between : 1) *
          unit((room - CROWDED) / (ROOMY - CROWDED)) *
          unit(halfLine - off / (slope + ripple));
      }

      const tint = 3 * (((tone < 1 ? tone : 1) * (TINTS - 1) + 0.5) | 0);
      const lineTint = level * step < DARK_GROUND ? PALE_TINT : 0;
      const lit = light * (1 - lineShare);
      pixels[4 * at] = (lit * tints[tint] + lineShare * tints[lineTint] + 0.5) | 0;
      pixels[4 * at + 1] = (lit * tints[tint + 1] + lineShare * tints[lineTint + 1] + 0.5) | 0;
      pixels[4 * at + 2] = (lit * tints[tint + 2] + lineShare * tints[lineTint + 2] + 0.5) | 0;
    }
}
