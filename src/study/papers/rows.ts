import { clamp } from '../../problems/clamp';
import { showNumber, showShare } from '../../scenario/format';
import { NOISE, SCORES, successesIn, type StudyMeasure } from '../measures';
import { bootstrapTest, fisherTest, rankSumTest } from '../significance';
import { describe, deviationOf, meanOf } from '../statistics';
import type { Trial } from '../trial';
import { FEWEST_RUNS, judgeChoice } from './claims';
import type { Printed } from './paper';
import type { Rerun } from './rerun';

type CellVerdict = 'consistent' | 'differs' | 'unclear';

/** One printed cell beside ours. */
interface PaperRow {
  quantity: string;
  printed: string;
  measured: string;
  /** By which its typical run is chosen. */
  measure: StudyMeasure;
  /** Slow, so made only when asked for. Undefined with too few runs. */
  judge(): { p: number; verdict: CellVerdict } | undefined;
}

/** Stricter than the usual 0.05, since a page has dozens of cells. */
const LEVEL = 0.01;

const RESAMPLING = `Means and standard deviations: a bootstrap of their ratio, from our runs; differs if p < ${LEVEL}.`;
const CELL_TESTS: Record<Printed['kind'], string> = {
  runs: `Printed runs against ours: Mann–Whitney, with failed runs ranked last; differs if p < ${LEVEL}.`,
  mean: RESAMPLING,
  sd: RESAMPLING,
  iterations: RESAMPLING,
  successes: `Successes: Fisher’s exact test; differs if p < ${LEVEL}.`,
  choice: `A recommendation differs if another value has at most half its median error and is clearly better (one-sided Mann–Whitney, p < 0.05 after Bonferroni’s correction). Errors under ${showNumber(NOISE)} count as equal.`,
};

const STATISTICS = {
  mean: { quantity: 'mean best', statistic: meanOf },
  sd: { quantity: 'standard deviation', statistic: deviationOf },
  iterations: { quantity: 'mean iterations', statistic: meanOf },
};

function showRuns(runs: number[]): string {
  const failed = runs.filter((run) => run === Infinity).length;
  return showNumber(describe(runs).mean) + (failed ? `, ${failed} of ${runs.length} failed` : '');
}

type Comparison = Omit<PaperRow, 'judge'> & {
  test(): { p: number; verdict?: CellVerdict };
};

function comparisonOf(rerun: Rerun, source: Printed, trials: Trial[]): Comparison {
  switch (source.kind) {
    case 'runs': {
      const [theirs, ours] = [source.runs.map((run) => run ?? Infinity), trials.map(SCORES.reached)];
      return {
        quantity: 'mean iterations',
        measure: 'reached',
        printed: showRuns(theirs),
        measured: showRuns(ours),
        test: () => ({ p: rankSumTest(theirs, ours) }),
      };
    }
    case 'successes': {
      const { value, count } = source;
      const show = (successes: number, of: number): string =>
        of ? `${showShare(successes / of)} (${successes} of ${of})` : '–';
      const ours = successesIn(trials);
      return {
        quantity: 'successes',
        measure: 'success',
        printed: show(value, count),
        measured: show(ours, trials.length),
        test: () => ({ p: fisherTest(value, count, ours, trials.length) }),
      };
    }
    case 'choice': {
      const { median, rival, verdict } = judgeChoice(rerun, ...source.setup, source);
      const show = (error: number): string => (error <= NOISE ? 'solved' : showNumber(error));
      const measured =
        median <= NOISE
          ? `solved${verdict === 'too easy' ? ', as by nearly every value' : ''}`
          : `${show(median)}; at ${rival.label}, ${show(rival.median)}`;
      return {
        quantity: 'median error',
        measure: 'best',
        printed: 'recommended',
        measured,
        test: () => ({
          p: rival.p,
          verdict: verdict === 'does not hold' ? 'differs' : source.partial ? 'unclear' : 'consistent',
        }),
      };
    }
    default: {
      const { kind, value, count, rounding } = source;
      const { quantity, statistic } = STATISTICS[kind];
      const measure = kind === 'iterations' ? 'reached' : 'best';
      const scores = trials.map(SCORES[measure]);
      const values = scores.filter(Number.isFinite);
      const ours = statistic(Float64Array.from(values));
      // The printed figure is given the benefit of its rounding.
      const nearest = clamp(ours, value - rounding, value + rounding);
      return {
        quantity,
        measure,
        printed: value < 0.001 && rounding > 1e-5 ? value.toFixed(4) : showNumber(value, 4),
        measured: kind === 'iterations' ? showRuns(scores) : showNumber(ours, 4),
        test: () => ({ p: values.length < 2 ? 0 : bootstrapTest(values, statistic, nearest, count) }),
      };
    }
  }
}

export function rowOf(rerun: Rerun, source: Printed): PaperRow {
  const trials = rerun.trialsOf(...source.setup);
  const { test, ...shown } = comparisonOf(rerun, source, trials);
  const judge: PaperRow['judge'] = () => {
    if (trials.length < FEWEST_RUNS) return undefined;
    const { p, verdict = p < LEVEL ? 'differs' : 'consistent' } = test();
    return { p, verdict };
  };
  return { ...shown, judge };
}

export const testsIn = ({ protocol }: Rerun): string[] => [
  ...new Set(protocol.printed.map(({ kind }) => CELL_TESTS[kind])),
];

/** The bootstrap can resolve no less than this. */
export const showChance = (p: number): string => (p <= 0.002 ? '≤ 0.002' : p.toFixed(3));
