import { clamp } from '../problems/clamp';
import { counted, showNumber } from '../scenario/format';
import { isToGoal, needsGoal, SCORES, successesIn, type StudyMeasure } from './measures';
import { medianInterval, signTest } from './significance';
import { quantileOf, sorted, Z_95 } from './statistics';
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
  reach: (loser) => `had a shorter reach than ${loser}`,
  timeOutside: (loser) => `spent less time outside the box than ${loser}`,
};

export const showP = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${showNumber(p, 2)}`);

/** Bonett and Price's interval: it adds one win and one loss, which keeps its coverage when few seeds differ. */
function gapInSuccess(wins: number, losses: number, count: number): string {
  const [ahead, behind] = [wins, losses].map((seeds) => (seeds + 1) / (count + 2));
  const half = Z_95 * Math.sqrt((ahead + behind - (ahead - behind) ** 2) / (count + 2));
  const points = (share: number): string => showNumber(Math.round(100 * clamp(share, -1, 1)));
  return `The gap is ${points((wins - losses) / count)} percentage points (95% interval ${points(ahead - behind - half)} to ${points(ahead - behind + half)}).`;
}

interface Gap {
  middle: number;
  /** 95%; absent under six seeds. */
  interval?: [number, number];
}

/** The median over the seeds of the second score minus the first, or divided by it. Two runs that both fail are level. */
export function medianGap(pairs: Pair[], asRatio: boolean): Gap {
  const gaps = sorted(
    pairs.map(([first, second]) =>
      first === second ? Number(asRatio) : asRatio ? second / first : second - first,
    ),
  );
  return { middle: quantileOf(gaps, 0.5), interval: medianInterval(gaps) };
}

export const showInterval = (interval: Gap['interval']): string =>
  interval ? ` (95% interval ${interval.map((end) => showNumber(end)).join(' to ')})` : '';

function typicalGap(pairs: Pair[], measure: StudyMeasure, asRatio: boolean): string {
  const unit = measure === 'timeOutside' ? 100 : 1;
  const { middle, interval } = medianGap(
    pairs.map((pair) => pair.map((score) => unit * score)),
    asRatio,
  );
  if (!Number.isFinite(middle))
    return `The gap has no size, since one of them mostly ${isToGoal(measure) ? 'never gets there' : 'ends at exactly 0 or with no best'}.`;
  const size = isToGoal(measure)
    ? counted(middle, measure === 'reached' ? 'iteration' : 'evaluation')
    : `${asRatio ? 'a factor of ' : ''}${showNumber(middle)}${unit > 1 ? ' percentage points' : ''}`;
  return `Seed by seed, the typical gap is ${size}${showInterval(interval)}.`;
}

interface HeadToHead {
  /** Ahead on more seeds, however slightly. */
  winner: Contender;
  loser: Contender;
  wins: number;
  losses: number;
  /** The winner's and the loser's run of each seed. */
  matched: Trial[][];
  p: number;
  outcome: 'clear' | 'unclear' | 'too few';
}

const scoresOf = (pair: Trial[], measure: StudyMeasure): Pair =>
  pair.map((trial) => (measure === 'success' ? -1 : 1) * SCORES[measure](trial));

/**
 * Sets two swarms against each other seed by seed, by the sign test, which copes with ties and failed runs.
 * `comparisons` is how many are made at once, which raises the bar for each.
 */
export function headToHead(
  a: Contender,
  b: Contender,
  measure: StudyMeasure,
  comparisons: number,
): HeadToHead {
  const others = new Map(b.trials.map((trial) => [trial.run, trial]));
  const matched = a.trials
    .filter(({ run }) => others.has(run))
    .map((trial) => [trial, others.get(trial.run)!]);
  const scores = matched.map((pair) => scoresOf(pair, measure));
  const [wins, losses] = [0, 1].map((side) => scores.filter((pair) => pair[side] < pair[1 - side]).length);
  if (losses > wins) return headToHead(b, a, measure, comparisons);
  const [p, level] = [signTest(wins, losses), COMPARISON_LEVEL / comparisons];
  const outcome = p < level ? 'clear' : signTest(scores.length, 0) < level ? 'unclear' : 'too few';
  return { winner: a, loser: b, wins, losses, matched, p, outcome };
}

const PREFIXES = { clear: '', unclear: 'No clear difference: ', 'too few': 'Too few runs to tell: ' };

export const NO_PREFIXES = { clear: '', unclear: '', 'too few': '' };

/** A head-to-head in words, after the prefix that `prefixes` has for its outcome. Errors from a known optimum are compared as ratios. */
export function compare(
  a: Contender,
  b: Contender,
  measure: StudyMeasure,
  knownOptimum: boolean,
  comparisons = 1,
  prefixes = PREFIXES,
): string {
  const { winner, loser, wins, losses, matched, p, outcome } = headToHead(a, b, measure, comparisons);
  if (matched.length === 0) return `${a.name} and ${b.name} have no runs to compare yet.`;
  const seeds = matched.every(([one, other]) => one.seed === other.seed)
    ? counted(matched.length, 'seed')
    : `${counted(matched.length, 'pair')} of runs with unlike seeds`;
  if (needsGoal(measure) && successesIn(matched.flat()) === 0)
    return `Neither ${a.name} nor ${b.name} reached the goal on any of ${seeds}.`;
  if (wins === 0) return `${prefixes.unclear}${a.name} and ${b.name} were level on all ${seeds}.`;

  const pairs = matched.map((pair) => scoresOf(pair, measure));
  const gap =
    measure === 'success'
      ? gapInSuccess(wins, losses, pairs.length)
      : typicalGap(pairs, measure, measure === 'reach' || (measure === 'best' && knownOptimum));
  return `${prefixes[outcome]}${winner.name} ${WINNING[measure](loser.name)} on ${showNumber(wins, 6)} of ${seeds}, and the reverse on ${showNumber(losses, 6)} (${showP(p)}). ${gap}`;
}
