import type { ReactElement } from 'react';
import { showShare } from '../../../scenario/format';
import { showProblem } from '../../../scenario/titles';
import { toPlan } from '../../../scenario/toPlan';
import { averageName, scoreBand, showScore, successesIn } from '../../../study/measures';
import { standings, type Results } from '../../../study/verdict';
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

  const rows = standings(results).map(({ cells, winner }) => ({
    name: [...new Set(cells.map((cell) => showProblem(study.cells[cell].spec)))].join(', '),
    cells: cells.map(entry),
    winner: cells.indexOf(winner ?? -1),
  }));
  return (
    <SwarmTable
      title={averageName(measure, average, toPlan(study.cells[0].spec).problem)}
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
