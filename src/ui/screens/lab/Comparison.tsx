import type { ReactElement } from 'react';
import { showNumber } from '../../../scenario/format';
import { LETTERS, type Scenario } from '../../../scenario/scenario';
import { differingKeys } from '../../../scenario/titles';
import { useSession } from '../../../state/session';
import { compare, COMPARISON_LEVEL } from '../../../study/compare';
import type { Experiment } from '../../../study/experiment';
import type { StudyMeasure } from '../../../study/measures';

interface Props {
  scenario: Scenario;
  experiment: Experiment;
  measure: StudyMeasure;
  knownOptimum: boolean;
}

/** Every pair of swarms, in a sentence each. */
export function Comparison({ scenario, experiment, measure, knownOptimum }: Props): ReactElement | null {
  const chosen = useSession(({ view }) => view.measure !== null);
  const contenders = scenario.map((_, swarm) => ({
    name: LETTERS[swarm],
    trials: experiment.trialsOf(swarm),
  }));
  const pairs = contenders.flatMap((a, index) => contenders.slice(index + 1).map((b) => [a, b]));
  if (pairs.length === 0) return null;
  const differing = differingKeys(scenario);
  // Two speed limits are about straying as much as about speed.
  const measures: StudyMeasure[] =
    !chosen && pairs.length === 1 && differing.includes('vmax') ? [measure, 'reach'] : [measure];
  const sentences = measures.flatMap((each) =>
    pairs.map(([a, b]) => compare(a, b, each, knownOptimum, pairs.length)),
  );
  return (
    <ul className={`card verdicts spoiler ${pairs.length > 1 ? 'many' : ''}`} aria-label="Comparison">
      {sentences.map((sentence, index) => (
        <li key={index}>{sentence}</li>
      ))}
      {pairs.length > 1 && (
        <li className="muted small">
          With {pairs.length} comparisons at once, a difference is clear at p &lt;{' '}
          {showNumber(COMPARISON_LEVEL / pairs.length, 2)}.
        </li>
      )}
      {differing.includes('population') && measure !== 'evaluations' && (
        <li className="muted small">
          A larger swarm spends more on each iteration. For equal cost, compare evaluations to the goal.
        </li>
      )}
    </ul>
  );
}
