import { showNumber } from '../scenario/format';

/** Makes a half round away from zero, as on paper, even when binary arithmetic leaves it a hair short. */
export const nudged = (value: number): number => value * (1 + 1e-12);

export const rounded = (value: number, decimals: number): number =>
  (Math.sign(value) * Math.round(nudged(Math.abs(value) * 10 ** decimals))) / 10 ** decimals + 0;

/** From 100 up, each digit before the point costs one after it, so that columns keep their width. */
export const asShown = (value: number, decimals: number): number =>
  rounded(value, Math.max(0, Math.min(decimals, decimals + 1 - Math.floor(Math.log10(Math.abs(value))))));

/** A number as it is written in a table: 2, −0.35, 1.575. */
export const showRounded = (value: number, decimals: number): string =>
  Math.abs(value) < 1e7 ? String(asShown(value, decimals)).replace('-', '−') : showNumber(value);

/** A number in 1-D, and a bracketed list above. */
export const showVector = (axes: string[]): string =>
  axes.length > 1 ? `(${axes.join(', ')})` : axes.join();

export const showPoint = (point: number[], decimals: number): string =>
  showVector(point.map((value) => showRounded(value, decimals)));

/** r₁ or r₂: one number if all axes share it. */
export const showDraw = (axes: number[], decimals = 4): string =>
  showPoint(new Set(axes).size === 1 ? [axes[0]] : axes, Math.max(4, decimals));
