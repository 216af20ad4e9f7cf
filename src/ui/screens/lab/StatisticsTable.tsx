import type { ReactElement, ReactNode } from 'react';
import { showNumber, showShare } from '../../../scenario/format';
import { toPlan } from '../../../scenario/toPlan';
import type { Field } from '../../../study/csv';
import { bandColumns, bandFields, numberField } from '../../../study/figureRows';
import {
  averageName,
  isToGoal,
  measureName,
  showScore,
  successBand,
  successesIn,
  withUnit,
} from '../../../study/measures';
import { describe, successInterval, type Description } from '../../../study/statistics';
import { subjectOf } from '../../../study/studyPrint';
import type { Trial } from '../../../study/trial';
import { scoredBy, type Results } from '../../../study/verdict';
import { BestPoint } from './BestRun';
import { scoresIn } from './lines';
import { SwarmTable, type SwarmRow } from './SwarmTable';

/** As many digits as it takes to tell different values apart. */
function digitsFor(values: number[]): number {
  const tellsApart = (digits: number): boolean =>
    new Set(values.map((value) => value.toPrecision(digits))).size === new Set(values).size;
  return [4, 6, 8, 10].find(tellsApart) ?? 12;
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

export function StatisticsTable({ brief, ...results }: Results & { brief: boolean }): ReactElement {
  const { study, experiment } = results;
  const measure = scoredBy(results);
  const plans = study.cells.map(({ spec }) => toPlan(spec));
  const trials = plans.map((_, cell) => experiment.trialsOf(cell));
  const described = plans.map((_, cell) => describe(scoresIn(experiment, cell, measure)));
  const digits = digitsFor(described.map(({ median }) => median));
  const name = measureName(measure, study.problem);
  const statistics: [string, keyof Description][] = [
    [averageName(measure, 'median', study.problem), 'median'],
    ['Mean', 'mean'],
    ['Standard deviation', 'sd'],
    ['Lowest', 'min'],
    ['Highest', 'max'],
  ];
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
    ...statistics.map(([name, key]) => ({
      name,
      cells: described.map((each) => showScore(each[key], measure, key === 'sd' ? 3 : digits)),
    })),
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
  const numbers = (): Field[][] => [
    [
      'Swarm',
      'Runs',
      'Runs at the goal',
      'Success rate (share of runs)',
      ...bandColumns('success'),
      'Runs that diverged',
      ...statistics.map(([, key]) => withUnit(`${name}: ${key}`, measure)),
      'Best value found',
      'Best point',
    ],
    ...trials.map((own, cell) => [
      study.entrants[cell].name,
      own.length,
      ...(plans[cell].goal === undefined
        ? [null, null, null, null]
        : [successesIn(own), ...bandFields(successBand(successesIn(own), own.length))]),
      diverged[cell],
      ...statistics.map(([, key]) => numberField(described[cell][key])),
      bests[cell]?.best ?? null,
      `(${bests[cell]?.position?.join(', ') ?? ''})`,
    ]),
  ];
  const failures = isToGoal(measure)
    ? ' The median counts runs that never got there; the rows below it are of those that did.'
    : '';
  return (
    <SwarmTable
      title={`${name} on ${subjectOf(study)}`}
      corner={subjectOf(study)}
      numbers={numbers}
      entrants={study.entrants}
      rows={rows.filter(({ long }) => !(brief && long))}
      caption={`The percentages are a 95% interval.${failures}`}
    />
  );
}
