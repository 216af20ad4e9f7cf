import { counted, showNumber } from '../scenario/format';
import { isToGoal, SCORES, successesIn, type StudyMeasure } from './measures';
import { medianInterval, signTest } from './significance';
import { quantileOf, sorted } from './statistics';
import type { Trial } from './trial';

export interface Contender {
  name: string;
  trials: Trial[];
}

/** The winner's score and the loser's on one seed; lower is better. */
type Pair = number[];

export const COMPARISON_LEVEL = 0.05;

const WINNING: Record<StudyMeasure, (loser: string) => string> = {
  best: (loser) => `ended better than ${loser}`,
  reached: (loser) => `reached the goal sooner than ${loser}`,
  evaluations: (loser) => `reached the goal with fewer evaluations than ${loser}`,
  success: (loser) => `succeeded where ${loser} failed`,
  reach: (loser) => `stayed closer to home than ${loser}`,
};

const showP = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${showNumber(p, 2)}`);

/** Bonett and Price's interval: two imagined seeds, one each way, keep it honest when few differ. */
function gapInSuccess(wins: number, losses: number, count: number): string {
  const [ahead, behind] = [wins, losses].map((seeds) => (seeds + 1) / (count + 2));
  const half = 1.96 * Math.sqrt((ahead + behind - (ahead - behind) ** 2) / (count + 2));
  const points = (share: number): string => showNumber(Math.round(100 * Math.max(-1, Math.min(1, share))));
  return `The gap is ${points((wins - losses) / count)} percentage points (95% interval ${points(ahead - behind - half)} to ${points(ahead - behind + half)}).`;
}

/** The median of the seed-by-seed gaps, with its interval. Two runs that both fail are level. */
function typicalGap(pairs: Pair[], measure: StudyMeasure, asRatio: boolean): string {
  const gaps = sorted(
    pairs.map(([winner, loser]) =>
      winner === loser ? Number(asRatio) : asRatio ? loser / winner : loser - winner,
    ),
  );
  const middle = quantileOf(gaps, 0.5);
  if (!Number.isFinite(middle))
    return `The gap has no size, since one of them mostly ${isToGoal(measure) ? 'never gets there' : 'ends at exactly 0 or with no best'}.`;
  const interval = medianInterval(gaps)
    ?.map((end) => showNumber(end))
    .join(' to ');
  const size = isToGoal(measure)
    ? counted(middle, measure === 'reached' ? 'iteration' : 'evaluation')
    : `${asRatio ? 'a factor of ' : ''}${showNumber(middle)}`;
  return `The typical gap is ${size}${interval ? ` (95% interval ${interval})` : ''}.`;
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
  const matched = a.trials
    .filter(({ run }) => others.has(run))
    .map((trial) => [trial, others.get(trial.run)!]);
  if (matched.length === 0) return `${a.name} and ${b.name} have no runs to compare yet.`;
  const seeds = matched.every(([one, other]) => one.seed === other.seed)
    ? counted(matched.length, 'seed')
    : `${counted(matched.length, 'pair')} of runs with unlike seeds`;
  if ((isToGoal(measure) || measure === 'success') && successesIn(matched.flat()) === 0)
    return `Neither ${a.name} nor ${b.name} reached the goal on any of ${seeds}.`;

  const scores = matched.map((pair) => pair.map(score));
  const [ofA, ofB] = [0, 1].map((side) => scores.filter((pair) => pair[side] < pair[1 - side]).length);
  const [winner, loser, wins, losses] = ofA >= ofB ? [a, b, ofA, ofB] : [b, a, ofB, ofA];
  if (wins === 0) return `No clear difference: ${a.name} and ${b.name} were level on all ${seeds}.`;

  const [p, level] = [signTest(wins, losses), COMPARISON_LEVEL / comparisons];
  const doubt =
    p < level ? '' : signTest(scores.length, 0) < level ? 'No clear difference: ' : 'Too few runs to tell: ';
  const pairs = winner === a ? scores : scores.map((pair) => pair.toReversed());
  const gap =
    measure === 'success'
      ? gapInSuccess(wins, losses, pairs.length)
      : typicalGap(pairs, measure, measure === 'reach' || (measure === 'best' && knownOptimum));
  return `${doubt}${winner.name} ${WINNING[measure](loser.name)} on ${showNumber(wins, 6)} of ${seeds}, and the reverse on ${showNumber(losses, 6)} (${showP(p)}). ${gap}`;
}
