import { least, range, sum } from 'd3-array';

/** A cost's distance from `origin`, in units of `softness`, under this many square roots, and then perhaps a logarithm. */
interface Bend {
  origin: number;
  softness: number;
  roots: number;
  log?: 'one way' | 'both ways';
}

/** Takes costs to tones: 0 at `low` and below, 1 at `high` and above, NaN where a cost is not finite. */
export interface HeightCurve {
  low: number;
  high: number;
  bend: Bend;
}

export const PLAIN_TONE = 0.55;
const SHARES = [0.001, 0.004, 0.015, 0.05, 0.15, 0.4];
/** The tone below which this share of a cone lies. A cone's contours are evenly spaced. */
const coneTone = (share: number): number => Math.sqrt(share);

function bent({ origin, softness, roots, log }: Bend, cost: number): number {
  let x = (cost - origin) / softness;
  for (let root = 0; root < roots; root++) x = Math.sqrt(x);
  if (log === 'one way') return Math.log(1 + x);
  // asinh, without `Math.asinh`, which is several times slower.
  return log ? Math.sign(x) * Math.log(Math.abs(x) + Math.sqrt(x * x + 1)) : x;
}

/** Replaces each cost by its tone. With no curve, the ground is plain. */
export function toTones(curve: HeightCurve | undefined, costs: Float64Array): Float64Array {
  const floor = curve ? bent(curve.bend, curve.low) : 0;
  const span = curve ? bent(curve.bend, curve.high) - floor : 0;
  for (let at = 0; at < costs.length; at++) {
    const cost = costs[at];
    if (!Number.isFinite(cost)) costs[at] = NaN;
    else if (!curve) costs[at] = PLAIN_TONE;
    else costs[at] = cost <= curve.low ? 0 : cost >= curve.high ? 1 : (bent(curve.bend, cost) - floor) / span;
  }
  return costs;
}

/** Straight; roots for bowls; logarithms for narrow valleys; and from the middle both ways, for poles and peaks. */
function bendsOf(low: number, middle: number, high: number, bulk: number): Bend[] {
  const softnesses = range(1, 14).map((step) => (high - low) / 3 ** step);
  const hasTails = bulk > 0 && middle - low > 3 * bulk && high - middle > bulk;
  const logs = (origin: number, roots: number, log: Bend['log']): Bend[] =>
    softnesses.map((softness) => ({ origin, softness, roots, log }));
  return [
    ...[0, 1, 2].map((roots) => ({ origin: low, softness: 1, roots, log: undefined })),
    ...logs(low, 1, 'one way'),
    ...logs(low, 0, 'one way'),
    ...logs(middle, 0, 'both ways').slice(0, hasTails ? 3 : 0),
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

  const curves = bendsOf(low, middle, high, at(0.8) - at(0.2)).map((bend) => ({ low, high, bend }));
  // Later curves bend harder, and must earn it.
  const misfit = (curve: HeightCurve): number =>
    sum(toTones(curve, Float64Array.from(SHARES, at)), (tone, k) => (tone - coneTone(SHARES[k])) ** 2) +
    0.003 * Math.min(3, curves.indexOf(curve));
  return least(curves, misfit);
}
