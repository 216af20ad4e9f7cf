import { deviation, max, mean } from 'd3-array';

/** Runs that never reach the goal count as Infinity throughout: they sort last and tie with each other. */
export const sorted = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).sort();

/** d3's and NumPy's quantile, except that it does not interpolate toward Infinity into NaN. */
export function quantileOf(ascending: Float64Array, share: number): number {
  const place = (ascending.length - 1) * share;
  const [below, above] = [ascending[Math.floor(place)], ascending[Math.ceil(place)]];
  return below === above || below === -Infinity ? (below ?? NaN) : below + (place % 1) * (above - below);
}

export const medianOf = (values: number[]): number => quantileOf(sorted(values), 0.5);

/** Works on values scaled to about 1, so that squares and sums neither underflow nor overflow. A power of two scales exactly. */
function scaled(statistic: (values: Float64Array) => number | undefined): (values: Float64Array) => number {
  return (values) => {
    const unit = 2 ** Math.min(1023, Math.floor(Math.log2(max(values, Math.abs) || 1)));
    return unit * (statistic(values.map((value) => value / unit)) ?? NaN);
  };
}

export const meanOf = scaled(mean);
export const deviationOf = scaled(deviation);

export interface Description {
  /** The quartiles are of all values; the rest, of the finite ones. */
  q1: number;
  median: number;
  q3: number;
  mean: number;
  sd: number;
  min: number;
  max: number;
}

export function describe(values: number[]): Description {
  const all = sorted(values);
  const finite = all.filter(Number.isFinite);
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => quantileOf(all, share));
  return {
    q1,
    median,
    q3,
    mean: meanOf(finite),
    sd: deviationOf(finite),
    min: finite[0] ?? NaN,
    max: finite.at(-1) ?? NaN,
  };
}

export const Z_95 = 1.959963984540054;

/** Wilson's 95% interval for a success rate. */
export function successInterval(successes: number, count: number): [number, number] {
  const z2 = Z_95 * Z_95;
  const half = Z_95 * Math.sqrt((successes * (count - successes)) / count + z2 / 4);
  const [low, high] = [-half, half].map((side) => (successes + z2 / 2 + side) / (count + z2));
  return [successes === 0 ? 0 : low, successes === count ? 1 : high];
}
