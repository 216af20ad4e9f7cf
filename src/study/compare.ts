import { counted, showNumber } from '../scenario/format';
import { SCORES, type StudyMeasure } from './measures';
import { medianInterval, signTest } from './significance';
import { quantileOf, sorted } from './statistics';
import type { Trial } from './trial';

export interface Contender {
  name: string;
  trials: Trial[];
}

const LEVEL = 0.05;

const WINNING: Record<StudyMeasure, string> = {
  best: 'ended better than',
  reached: 'reached the goal sooner than',
  success: 'reached the goal and beat',
  reach: 'stayed closer to home than',
};

const showP = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${showNumber(p, 2)}`);

/** The median of the seed-by-seed gaps, with its interval. Two runs that both fail are level. */
function typicalGap(pairs: number[][], measure: StudyMeasure, asRatio: boolean): string {
  if (measure === 'success') {
    const gaps = pairs.map(([winner, loser]) => loser - winner);
    const gained = gaps.reduce((total, gap) => total + gap, 0) / gaps.length;
    // Two imagined runs, one each way, keep the interval honest when few differ (Bonett and Price).
    const [ahead, behind] = [1, -1].map(
      (side) => (gaps.filter((gap) => gap === side).length + 1) / (gaps.length + 2),
    );
    const half = 1.96 * Math.sqrt((ahead + behind - (ahead - behind) ** 2) / (gaps.length + 2));
    const [low, high] = [-half, half].map((side) =>
      Math.round(100 * Math.max(-1, Math.min(1, ahead - behind + side))),
    );
    return `${showNumber(Math.round(100 * gained))} percentage points (95% interval ${showNumber(low)} to ${showNumber(high)})`;
  }
  const gaps = sorted(
    pairs.map(([winner, loser]) =>
      winner === loser ? Number(asRatio) : asRatio ? loser / winner : loser - winner,
    ),
  );
  const middle = quantileOf(gaps, 0.5);
  if (!Number.isFinite(middle))
    return measure === 'reached'
      ? 'unbounded, since one of them mostly never gets there'
      : 'unbounded, since one of them mostly ends at exactly 0 or with no best';
  const interval = medianInterval(gaps)
    ?.map((end) => showNumber(end))
    .join(' to ');
  const size = asRatio
    ? `a factor of ${showNumber(middle)}`
    : measure === 'reached'
      ? counted(middle, 'iteration')
      : showNumber(middle);
  return `${size} (${interval ? `95% interval ${interval}` : 'too few runs for an interval'})`;
}

/**
 * Compares two swarms seed by seed, by the sign test, which copes with ties and failed runs. Errors from a known
 * optimum are compared as ratios. `comparisons` is how many are made at once, which raises the bar for each.
 */
export function compare(
  a: Contender,
  b: Contender,
  measure: StudyMeasure,
  knownOptimum: boolean,
  comparisons = 1,
): string {
  const score = (trial: Trial): number => (measure === 'success' ? -1 : 1) * SCORES[measure](trial);
  const others = new Map(b.trials.map((trial) => [trial.run, trial]));
  let pairs = a.trials
    .filter(({ run }) => others.has(run))
    .map((trial) => [score(trial), score(others.get(trial.run)!)]);
  if (pairs.length === 0) return `${a.name} and ${b.name} have no seed in common yet.`;
  const winsOf = (side: number): number => pairs.filter((pair) => pair[side] < pair[1 - side]).length;
  const [first, second] = winsOf(0) >= winsOf(1) ? [a, b] : [b, a];
  if (first === b) pairs = pairs.map((pair) => pair.toReversed());

  const [wins, losses] = [winsOf(0), winsOf(1)];
  const seeds = counted(pairs.length, 'seed');
  if (wins === 0) return `No clear difference: ${a.name} and ${b.name} were level on all ${seeds}.`;
  const p = signTest(wins, losses);
  const record = `${first.name} ${WINNING[measure]} ${second.name} on ${showNumber(wins, 6)} of ${seeds} and lost on ${showNumber(losses, 6)} (${showP(p)})`;
  const gap = typicalGap(pairs, measure, measure === 'reach' || (measure === 'best' && knownOptimum));
  return `${p < LEVEL / comparisons ? '' : 'No clear difference: '}${record}. The ${measure === 'success' ? '' : 'typical '}gap is ${gap}.`;
}
