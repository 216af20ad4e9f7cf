import type { ReactElement, ReactNode } from 'react';
import { showNumber, showShare } from '../../../scenario/format';
import { toPlan } from '../../../scenario/toPlan';
import { averageName, isToGoal, showScore, successesIn } from '../../../study/measures';
import { describe, successInterval, type Description } from '../../../study/statistics';
import { subjectOf } from '../../../study/studyPrint';
import type { Trial } from '../../../study/trial';
import { scoredBy, type Results } from '../../../study/verdict';
import { BestPoint } from './BestRun';
import { dotsOf } from './lines';
import { SwarmTable, type SwarmRow } from './SwarmTable';

/** As many digits as it takes to tell different values apart. */
function digitsFor(values: number[]): number {
  const { size } = new Set(values);
  return (
    [4, 6, 8, 10].find((count) => new Set(values.map((value) => value.toPrecision(count))).size === size) ??
    12
  );
}

function showSuccesses(trials: Trial[]): ReactNode {
  if (trials.length === 0) return '–';
  const successes = successesIn(trials);
  return (
    <>
      {showNumber(successes, 6)} of {showNumber(trials.length, 6)}{' '}
      <small>{successInterval(successes, trials.length).map(showShare).join(' to ')}</small>
    </>
  );
}

export function SummaryTable({ brief, ...results }: Results & { brief: boolean }): ReactElement {
  const { study, experiment } = results;
  const measure = scoredBy(results);
  const plans = study.cells.map(({ spec }) => toPlan(spec));
  const trials = plans.map((_, cell) => experiment.trialsOf(cell));
  const described = plans.map((_, cell) =>
    describe(dotsOf(experiment, cell, measure).map(({ value }) => value)),
  );
  const digits = digitsFor(described.map(({ median }) => median));
  const statistic = (name: string, key: keyof Description): SwarmRow => ({
    name,
    cells: described.map((each) => showScore(each[key], measure, key === 'sd' ? 3 : digits)),
  });
  const diverged = trials.map((own) => own.filter((trial) => trial.diverged).length);
  const bests = plans.map((_, cell) => experiment.bestOf(cell));
  const rows: SwarmRow[] = [
    {
      name: 'Runs at the goal',
      cells: trials.map((own, cell) =>
        plans[cell].goal === undefined ? 'no goal is set' : showSuccesses(own),
      ),
    },
    ...(diverged.some(Boolean) ? [{ name: 'Runs that diverged', cells: diverged }] : []),
    statistic(averageName(measure, 'median', plans[0].problem), 'median'),
    statistic('Mean', 'mean'),
    statistic('Standard deviation', 'sd'),
    statistic('Lowest', 'min'),
    statistic('Highest', 'max'),
    {
      name: 'Best value found',
      long: true,
      cells: bests.map(
        (trial) =>
          trial && (
            <>
              {showNumber(trial.best, 6)} <BestPoint trial={trial} />
            </>
          ),
      ),
    },
  ];
  const failures = isToGoal(measure)
    ? ' The median counts runs that never got there; the rows below it are of those that did.'
    : '';
  return (
    <SwarmTable
      title={subjectOf(study)}
      entrants={study.entrants}
      rows={rows.filter(({ long }) => !(brief && long))}
      caption={`The percentages are a 95% interval.${failures}`}
    />
  );
}
