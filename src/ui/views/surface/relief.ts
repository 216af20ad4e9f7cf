import { clamp } from '../../../problems/clamp';
import type { Terrain } from '../../../landscape/survey';

/** The surface's height for the worst value in the box, whose sides are 2. */
const TALLEST = 0.8;

/** Hollows are minima, so a maximised function stands the other way up. */
export const heightOf = (tone: number, sign: number): number =>
  TALLEST * ((sign > 0 ? tone : 1 - tone) - 0.5);

/** The tone under a point in box units; outside the box, that of its nearest edge. */
export function toneUnder({ size, tones }: Terrain, across: number, up: number): number {
  const [column, row] = [across, -up].map((units) => clamp(((units + 1) / 2) * size - 0.5, 0, size - 1.001));
  const at = Math.floor(row) * size + Math.floor(column);
  const along = (from: number): number => tones[from] + (column % 1) * (tones[from + 1] - tones[from]);
  const tone = along(at) + (row % 1) * (along(at + size) - along(at));
  return Number.isNaN(tone) ? 0.5 : tone;
}

export interface Relief {
  positions: Float32Array;
  normals: Float32Array;
  /** Each corner's place in the landscape's picture. */
  spots: Float32Array;
  triangles: Uint16Array;
}

/** A mesh with x across, y upward and z toward the viewer. It has holes where the function has no value. */
export function reliefOf({ size, tones }: Terrain, sign: number): Relief {
  const [positions, normals] = [new Float32Array(3 * tones.length), new Float32Array(3 * tones.length)];
  const spots = new Float32Array(2 * tones.length);
  const triangles: number[] = [];
  const cell = 2 / (size - 1);
  tones.forEach((tone, at) => {
    const [column, row] = [at % size, Math.floor(at / size)];
    const rise = (step: number, index: number): number =>
      heightOf(tones[index < size - 1 ? at + step : at], sign) -
        heightOf(tones[index > 0 ? at - step : at], sign) || 0;
    positions.set([column * cell - 1, heightOf(tone, sign) || 0, row * cell - 1], 3 * at);
    spots.set([column / (size - 1), row / (size - 1)], 2 * at);
    normals.set([-rise(1, column), 2 * cell, -rise(size, row)], 3 * at);
    const corners = [at, at + size, at + 1, at + 1, at + size, at + size + 1];
    if (column < size - 1 && row < size - 1 && corners.every((corner) => !Number.isNaN(tones[corner])))
      triangles.push(...corners);
  });
  return { positions, normals, spots, triangles: Uint16Array.from(triangles) };
}
