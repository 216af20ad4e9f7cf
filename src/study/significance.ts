import { range, rank, rollup, sum } from 'd3-array';
import { createStreams, draw } from '../pso/streams';

const lnFactorials = [0];

/** Counts are whole numbers, so a table serves, and is smaller to ship than a gamma function. */
function lnFactorial(n: number): number {
  for (let next = lnFactorials.length; next <= n; next++)
    lnFactorials.push(lnFactorials[next - 1] + Math.log(next));
  return lnFactorials[n];
}

const lnChoose = (n: number, k: number): number => lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k);

const headsChance = (tosses: number, heads: number): number =>
  Math.exp(lnChoose(tosses, heads) - tosses * Math.LN2);

/** The exact two-sided sign test. Ties are left out by the caller. */
export const signTest = (wins: number, losses: number): number =>
  Math.min(1, 2 * sum(range(Math.min(wins, losses) + 1), (heads) => headsChance(wins + losses, heads)));

/** A 95% interval for the median that assumes nothing about the distribution. Undefined under six values. */
export function medianInterval(ascending: Float64Array): [number, number] | undefined {
  let outside = 0;
  for (
    let tail = headsChance(ascending.length, 0);
    tail <= 0.025;
    tail += headsChance(ascending.length, outside)
  )
    outside++;
  return outside ? [ascending[outside - 1], ascending[ascending.length - outside]] : undefined;
}

/** The complementary error function: a power series near 0, and Laplace's continued fraction in the tail. */
export function erfc(x: number): number {
  if (x < 0) return 2 - erfc(-x);
  const weight = Math.exp(-x * x) / Math.sqrt(Math.PI);
  let nested = x < 2 ? 1 : x;
  for (let k = 80; k > 0; k--) nested = x < 2 ? 1 + (2 * x * x * nested) / (2 * k + 1) : x + k / 2 / nested;
  return x < 2 ? 1 - 2 * x * weight * nested : weight / nested;
}

/** Mann–Whitney's one-sided p for "a tends to be lower than b": normal approximation, corrected for ties and continuity. */
export function rankSumLower(a: number[], b: number[]): number {
  const all = [...a, ...b];
  const n = all.length;
  const ties = rollup(
    all,
    (equal) => equal.length,
    (value) => value,
  );
  const ranks = rank(all);
  const u =
    sum(a, (value, index) => ranks[index] + (ties.get(value)! - 1) / 2) - (a.length * (a.length - 1)) / 2;
  const variance =
    ((a.length * b.length) / 12) *
    (n + 1 - sum(ties.values(), (count) => count ** 3 - count) / (n * (n - 1)));
  return variance > 1e-9 ? erfc(((a.length * b.length) / 2 - u - 0.5) / Math.sqrt(2 * variance)) / 2 : 1;
}

export const rankSumTest = (a: number[], b: number[]): number =>
  Math.min(1, 2 * Math.min(rankSumLower(a, b), rankSumLower(b, a)));

/** Fisher's exact two-sided test of two success rates. */
export function fisherTest(successesA: number, countA: number, successesB: number, countB: number): number {
  const total = successesA + successesB;
  const chance = (inA: number): number =>
    Math.exp(lnChoose(countA, inA) + lnChoose(countB, total - inA) - lnChoose(countA + countB, total));
  const chances = range(Math.max(0, total - countB), Math.min(countA, total) + 1).map(chance);
  return Math.min(1, sum(chances.filter((each) => each <= chance(successesA) * (1 + 1e-9))));
}

export const RESAMPLES = 1000;

/**
 * Could `count` runs like `values` have given the `printed` statistic? Resamples both sample sizes from `values`, and
 * asks how often their ratio is as far out. Ratios suit these positive, very skewed errors where a t-test does not.
 */
export function bootstrapTest(
  values: number[],
  statistic: (sample: Float64Array) => number,
  printed: number,
  count: number,
): number {
  const streams = createStreams(['bootstrap']);
  const [theirs, ours] = [new Float64Array(count), new Float64Array(values.length)];
  const resample = (sample: Float64Array): number => {
    for (let at = 0; at < sample.length; at++)
      sample[at] = values[Math.floor(draw(streams, 0) * values.length)];
    return statistic(sample);
  };
  const measured = statistic(Float64Array.from(values));
  // Products of two tiny errors would underflow to a tie.
  const unit = Math.abs(measured) || 1;
  let [below, above] = [1, 1];
  for (let round = 0; round < RESAMPLES; round++) {
    const [resampled, observed] = [resample(theirs) * (measured / unit), printed * (resample(ours) / unit)];
    below += Number(resampled <= observed);
    above += Number(resampled >= observed);
  }
  return Math.min(1, (2 * Math.min(below, above)) / (RESAMPLES + 1));
}
