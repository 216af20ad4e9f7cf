import { least, range, sum } from 'd3-array';

/** Takes a cost to a tone: 0 at `low` and below, 1 at `high` and above, NaN where it is not finite. */
export interface HeightCurve {
  low: number;
  high: number;
  toneOf(cost: number): number;
}

type Bend = (cost: number) => number;

const SHARES = [0.001, 0.004, 0.015, 0.05, 0.15, 0.4];
/** The tone below which this share of a cone lies. A cone's contours are evenly spaced. */
const coneTone = (share: number): number => Math.sqrt(share);

/** asinh, without `Math.asinh`, which is several times slower. */
const softLog = (x: number): number => Math.sign(x) * Math.log(Math.abs(x) + Math.sqrt(x * x + 1));

/** Straight; roots for bowls; logarithms for narrow valleys; and from the middle both ways, for poles and peaks. */
function bendsOf(low: number, middle: number, high: number, bulk: number): Bend[] {
  const span = high - low;
  const softnesses = range(1, 14).map((step) => span / 3 ** step);
  const hasTails = bulk > 0 && middle - low > 3 * bulk && high - middle > bulk;
  return [
    (cost) => cost - low,
    (cost) => Math.sqrt(cost - low),
    (cost) => Math.sqrt(Math.sqrt(cost - low)),
    ...softnesses.map((soft) => (cost: number) => Math.log(1 + Math.sqrt((cost - low) / soft))),
    ...softnesses.map((soft) => (cost: number) => Math.log(1 + (cost - low) / soft)),
    ...(hasTails ? softnesses.slice(0, 3) : []).map(
      (soft) => (cost: number) => softLog((cost - middle) / soft),
    ),
  ];
}

/** Fits a curve to a sample of costs, so that the picture uses all its tones. Undefined where all are equal. */
export function fitHeightCurve(costs: Float64Array): HeightCurve | undefined {
  const sorted = costs.filter(Number.isFinite).sort();
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const middle = at(0.5);
  // A pole must not use up the whole scale, but a lone hole or peak in a plain must keep it.
  const isPole = (end: number, near: number): boolean =>
    Math.abs(end - middle) > 8 * Math.abs(near - middle) &&
    Math.abs(near - middle) < 1e3 * (at(0.9) - at(0.1));
  const low = isPole(at(0), at(0.01)) ? at(0.01) : at(0);
  const high = isPole(at(1), at(0.99)) ? at(0.99) : at(1);
  if (!(high - low > 1e-14 * Math.abs(high) && high - low < Infinity)) return undefined;

  const curves = bendsOf(low, middle, high, at(0.8) - at(0.2)).map((bend) => {
    const [floor, span] = [bend(low), bend(high) - bend(low)];
    return (cost: number): number =>
      cost > low && cost < high
        ? (bend(cost) - floor) / span
        : Number.isFinite(cost)
          ? Number(cost > low)
          : NaN;
  });
  // Later curves bend harder, and must earn it.
  const misfit = (toneOf: Bend): number =>
    sum(SHARES, (share) => (toneOf(at(share)) - coneTone(share)) ** 2) +
    0.003 * Math.min(3, curves.indexOf(toneOf));
  return { low, high, toneOf: least(curves, misfit)! };
}
