import type { ReactElement } from 'react';
import { showShare } from '../../../scenario/format';
import { showProblem } from '../../../scenario/titles';
import type { Field } from '../../../study/csv';
import { numberField } from '../../../study/figureRows';
import { averageName, scoreBand, showScore, successesIn, withUnit } from '../../../study/measures';
import { nameIn, standings, type Results } from '../../../study/verdict';
import { watchTypical } from './lines';
import { SwarmTable } from './SwarmTable';

/** The swarms across the benchmark set, as a paper would print them. */
export function FunctionsTable({ brief, ...results }: Results & { brief: boolean }): ReactElement {
  const { study, experiment, measure, average } = results;
  const withSuccess = !brief && measure !== 'success';

  function entry(cell: number): ReactElement | string {
    const trials = experiment.trialsOf(cell);
    if (trials.length === 0) return '–';
    return (
      <button
        type="button"
        title="Watch the typical run"
        onClick={() => watchTypical(experiment, cell, measure)}
      >
        <span>{showScore(scoreBand(trials, measure, average).middle, measure, 3)}</span>{' '}
        {withSuccess && <small>{showShare(successesIn(trials) / trials.length)} succeed</small>}
      </button>
    );
  }

  const table = standings(results);
  const quantity = averageName(measure, average, study.problem);
  const numbers = (): Field[][] => [
    ['Function', 'Swarm', withUnit(quantity, measure), 'Runs', 'Runs at the goal', 'Clear winner'],
    ...table.flatMap(({ cells, winner }) =>
      cells.map((cell) => {
        const trials = experiment.trialsOf(cell);
        return [
          showProblem(study.cells[cell].spec),
          nameIn(study, cell),
          numberField(scoreBand(trials, measure, average).middle),
          trials.length,
          successesIn(trials),
          cell === winner ? 'yes' : 'no',
        ];
      }),
    ),
  ];
  const rows = table.map(({ cells, winner }) => ({
    name: [...new Set(cells.map((cell) => showProblem(study.cells[cell].spec)))].join(', '),
    cells: cells.map(entry),
    winner: cells.indexOf(winner ?? -1),
  }));
  return (
    <SwarmTable
      title={`${quantity} on every function`}
      corner={quantity}
      numbers={numbers}
      entrants={study.entrants}
      rows={rows}
      caption={
        <>
          {study.entrants.length > 1 && 'A clear winner is marked. '}
          {withSuccess && 'A run succeeds if it reaches the goal.'}
        </>
      }
    />
  );
}
