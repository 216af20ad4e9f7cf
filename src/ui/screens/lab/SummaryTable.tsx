import type { ReactElement } from 'react';
import { showNumber, showShare } from '../../../scenario/format';
import type { Experiment } from '../../../study/experiment';
import { isToGoal, successesIn, type StudyMeasure } from '../../../study/measures';
import { describe, successInterval } from '../../../study/statistics';
import { Letter } from '../../views/Letter';
import { dotsOf } from './lines';
import { showScore } from './scoreAxis';

interface Props {
  experiment: Experiment;
  titles: string[];
  measure: StudyMeasure;
  name: string;
  hasGoal: boolean;
}

export function SummaryTable({ experiment, titles, measure, name, hasGoal }: Props): ReactElement {
  const described = titles.map((_, swarm) =>
    describe(dotsOf(experiment, swarm, measure).map(({ value }) => value)),
  );
  // As many digits as it takes to tell different medians apart.
  const medians = [...new Set(described.map(({ median }) => median))];
  const digits =
    [4, 6, 8, 10].find(
      (count) => new Set(medians.map((median) => median.toPrecision(count))).size === medians.length,
    ) ?? 12;
  const show = (value: number): string => showScore(value, measure, digits);
  return (
    <div className="card table-card summary" tabIndex={0} role="group" aria-label="Summary">
      <table className="figures">
        {isToGoal(measure) && (
          <caption>
            The median counts runs that never got there; the mean, range and standard deviation are of those
            that did.
          </caption>
        )}
        <thead>
          <tr>
            {[
              'Swarm',
              'Reached the goal (95% interval)',
              `${name}: median`,
              'Mean',
              'Range',
              'Std. deviation',
            ].map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {titles.map((title, swarm) => {
            const trials = experiment.trialsOf(swarm);
            const { median, mean, min, max, sd } = described[swarm];
            const successes = successesIn(trials);
            const interval = successInterval(successes, trials.length).map(showShare).join(' to ');
            const diverged = trials.filter((trial) => trial.diverged).length;
            return (
              <tr key={swarm}>
                <th scope="row">
                  <Letter swarm={swarm} /> {title}
                </th>
                <td>
                  {!hasGoal
                    ? 'no goal is set'
                    : trials.length > 0 &&
                      `${showNumber(successes, 6)} of ${showNumber(trials.length, 6)}: ${showShare(successes / trials.length)} (${interval})`}
                  {diverged > 0 && `; ${diverged} diverged`}
                </td>
                <td>{show(median)}</td>
                <td>{show(mean)}</td>
                <td>{Number.isNaN(min) ? '–' : `${show(min)} to ${show(max)}`}</td>
                <td>{showNumber(sd)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
