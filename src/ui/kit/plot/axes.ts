import { range, ticks } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { clamp } from '../../../problems/clamp';
import { showNumber, superscript } from '../../../scenario/format';

export interface Axis {
  domain: [number, number];
  log?: boolean;
  /** A logarithmic axis gets an extra row at its low end for exactly 0. */
  zero?: boolean;
  label?: string;
  format?(value: number): string;
  ticks?: number[];
}

export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
  ticks: { value: number; text: string }[];
}

/** Keeps extreme values finite on the page. */
const LARGEST = 1e300;

function extentOf(values: Iterable<number>, keep: (value: number) => boolean): [number, number] | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values)
    if (Number.isFinite(value) && keep(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [Math.max(low, -LARGEST), Math.min(high, LARGEST)] : undefined;
}

export function logAxis(values: number[]): Axis {
  const [low, high] = extentOf(values, (value) => value > 0) ?? [1, 10];
  const pad = Math.max(1.15, (high / Math.max(low, 1e-300)) ** 0.02);
  const padded = Number.isFinite(pad) ? pad : 1e6;
  return {
    domain: [Math.max(low / padded, Number.MIN_VALUE), high * padded],
    log: true,
    zero: values.some((value) => value <= 0),
  };
}

export function linearAxis(values: number[]): Axis {
  const [low, high] = extentOf(values, () => true) ?? [0, 1];
  const pad = (high - low) * 0.05 || Math.abs(high) * 0.1 || 1;
  return { domain: [low === 0 ? 0 : low - pad, high + pad] };
}

function logTicks([low, high]: [number, number], count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const within = (values: number[]): number[] =>
    values.filter((value) => value >= low * 0.9999 && value <= high * 1.0001);
  const decades = range(first, last + 1);
  if (last - first <= 4) {
    const fine = within(
      decades.flatMap((decade) => [1, 2, 5].map((factor) => Number(`${factor}e${decade}`))),
    );
    const enough = Math.min(4, count);
    if (fine.length <= count + 1)
      return fine.length >= enough || high > 12 * low ? fine : ticks(low, high, enough);
  }
  const stride =
    [1, 2, 3, 4, 5, 10, 20, 50, 100, 200].find(
      (step) => Math.log10(high) - Math.log10(low) <= step * count,
    ) ?? 300;
  return within(decades.filter((decade) => decade % stride === 0).map((decade) => Number(`1e${decade}`)));
}

function linearTicks(domain: [number, number], count: number): number[] {
  const values = ticks(...domain, count);
  return values.length > count + 1 ? ticks(...domain, count / 2) : values;
}

const showDecade = (value: number): string =>
  value === 1 ? '1' : `10${superscript(Math.round(Math.log10(value)))}`;

/** `spacing` is the least distance between ticks, in pixels. */
export function scaleOf(axis: Axis, from: number, to: number, spacing: number): Scale {
  const { domain, log, zero } = axis;
  const start = zero ? from + Math.sign(to - from) * 0.75 * spacing : from;
  const place = scaleLinear(log ? domain.map(Math.log10) : domain, [start, to]);
  const count = Math.max(2, Math.floor(Math.abs(to - start) / spacing));
  const values = axis.ticks ?? (log ? logTicks : linearTicks)(domain, count);
  const decades =
    log &&
    values.some((value) => value < 1e-3 || value >= 1e5) &&
    values.every((value) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9);
  const format = axis.format ?? (decades ? showDecade : (value: number) => showNumber(value, 5));
  const scale = (value: number): number =>
    clamp(log ? (value <= 0 ? from : place(Math.log10(value))) : place(value), -1e5, 1e5);
  return Object.assign(scale, {
    invert: (pixel: number) => (log ? 10 ** place.invert(pixel) : place.invert(pixel)),
    ticks: [
      ...(zero ? [{ value: 0, text: '0' }] : []),
      ...values.map((value) => ({ value, text: format(value) })),
    ],
  });
}
