import { showNumber } from '../scenario/format';
import { LETTERS } from '../scenario/scenario';
import { headToHead, medianGap, showInterval, showP } from './compare';
import { measureUnit, mostSucceed, SCORES, type StudyMeasure } from './measures';
import { contendersIn, verdictOn, type Results } from './verdict';

/** What the summary says of one measure. */
interface SummaryLine {
  measure: StudyMeasure;
  headline: string;
  evidence?: string;
}

/** "No slower" is said only if the 95% interval rules out taking longer by more than this share. */
const NO_SLOWER_MARGIN = 0.1;

const percentMore = (ratio: number): string => `${showNumber(100 * (ratio - 1), ratio < 1.1 ? 1 : 2)}%`;

/** "twice as far as", "30% farther than" */
function showRatio(ratio: number, as: string, more: string): string {
  if (ratio < 1.75) return `${percentMore(ratio)} ${more} than`;
  return `${ratio < 2.5 ? 'twice' : `${showNumber(Number(ratio.toPrecision(ratio < 3 || ratio >= 10 ? 2 : 1)))} times`} as ${as} as`;
}

/** For two swarms the headline also says by how much they differ, as the median of their ratio on each seed. */
function ofPair(results: Results, finding: SummaryLine): SummaryLine {
  const { measure } = finding;
  const [a, b] = contendersIn(results);
  const { winner, loser, wins, losses, matched, p, outcome } = headToHead(a, b, measure, 1);
  const letterOf = (contender: typeof a): string => LETTERS[Number(contender === b)];
  if (wins === 0) return finding;
  const count = `${letterOf(winner)} is ahead on ${wins} of ${matched.length} seeds, ${letterOf(loser)} on ${losses} (${showP(p)}).`;
  const timed = measure !== 'reach';
  // A median time means little where a swarm mostly fails.
  const mostlyFails = [a, b].some(({ trials }) => !mostSucceed(trials));
  if (measure === 'best' || (timed && mostlyFails)) return { ...finding, evidence: count };

  const [subject, other] = outcome === 'clear' ? [loser, winner] : [a, b];
  const { middle, interval } = medianGap(
    matched
      .map((pair) => (subject === loser ? pair : pair.toReversed()).map(SCORES[measure]))
      // Counting a seed on which both fail as level would narrow the interval.
      .filter((scores) => scores.some(Number.isFinite)),
    true,
  );
  const unit = measureUnit(measure);
  let { headline } = finding;
  if (outcome === 'clear' && middle > 1 && middle < Infinity)
    headline = timed
      ? `${subject.name} is slower: it takes about ${showRatio(middle, `many ${unit}`, `more ${unit}`)} ${other.name}.`
      : `${subject.name} goes about ${showRatio(middle, 'far', 'farther')} ${other.name}.`;
  else if (timed && outcome === 'unclear' && interval && interval[1] <= 1 + NO_SLOWER_MARGIN) {
    const margin = Math.ceil(100 * (interval[1] - 1) - 1e-9);
    headline = `${a.name} is no slower than ${b.name}${margin > 0 ? `, to within ${margin}%` : ''}.`;
  }
  return {
    measure,
    headline,
    evidence: `${letterOf(subject)} ÷ ${letterOf(other)} on a typical seed: ${showNumber(middle)}${showInterval(interval)}, ${showP(p)}.`,
  };
}

/** Always the same three measures, so that none is chosen for its result. */
export function summariseStudy({ study, experiment }: Pick<Results, 'study' | 'experiment'>): SummaryLine[] {
  return (['reach', study.budgeted ? 'evaluations' : 'reached', 'best'] as const).map((measure) => {
    const results: Results = { study, experiment, measure, average: 'median' };
    const { headline, evidence } = verdictOn(results);
    // Several lines of evidence, one for each pair, are left to the other figures.
    const finding = { measure, headline, evidence: evidence.length === 1 ? evidence[0] : undefined };
    return study.cells.length === 2 ? ofPair(results, finding) : finding;
  });
}
