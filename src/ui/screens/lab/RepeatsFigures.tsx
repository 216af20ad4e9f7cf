import { max } from 'd3-array';
import type { ReactElement } from 'react';
import { showShare } from '../../../scenario/format';
import { LETTERS } from '../../../scenario/scenario';
import { toPlan } from '../../../scenario/toPlan';
import { evaluationsBy } from '../../../study/budget';
import { averageName, measureName, successesIn } from '../../../study/measures';
import { subjectOf } from '../../../study/studyPrint';
import { MAX_CURVES } from '../../../study/trial';
import { scoredBy, type Results } from '../../../study/verdict';
import { swarmVariable } from '../../kit/palette';
import { Level } from '../../kit/plot/marks';
import { BandChart } from './BandChart';
import { DotsChart } from './DotsChart';
import { curveOf, dotsOf, successCurveOf } from './lines';

export function RunsFigure(results: Results): ReactElement {
  const { study, experiment, measure } = results;
  const dotted = scoredBy(results);
  const rows = study.entrants.map(({ swarm, title }, cell) => {
    const trials = experiment.trialsOf(cell);
    return {
      name: `${LETTERS[swarm]}: ${title}`,
      colour: swarmVariable(swarm),
      ...dotsOf(experiment, cell, dotted),
      figure:
        measure === 'success'
          ? `${showShare(successesIn(trials) / trials.length)} reach the goal`
          : undefined,
    };
  });
  const quantity = measureName(dotted, study.problem);
  return (
    <DotsChart
      quantity={quantity}
      title={`${quantity} on ${subjectOf(study)}`}
      hint="one dot a run"
      measure={dotted}
      rows={rows}
    />
  );
}

/** Against evaluations where the swarms' iterations cost unlike amounts. */
export function CurvesFigure({ study, experiment, measure, average }: Results): ReactElement {
  const { cells, entrants, budgeted } = study;
  const plans = cells.map(({ spec }) => toPlan(spec));
  const known = plans.every(({ problem }) => problem.optimum);
  const spent = (cell: number, t: number): number => (budgeted ? evaluationsBy(cells[cell].spec, t) : t);
  const end =
    max(cells.keys(), (cell) => spent(cell, max(experiment.trialsOf(cell), ({ ended }) => ended) ?? 0)) || 1;
  const lines = entrants.map(({ swarm, title }, cell) => ({
    name: LETTERS[swarm],
    title: entrants.length > 1 ? title : undefined,
    colour: swarmVariable(swarm),
    points: (measure === 'success' ? successCurveOf(experiment, cell) : curveOf(experiment, cell, average))
      .map((point) => ({ ...point, x: spent(cell, point.x) }))
      .filter((_point, at, all) => at === 0 || all[at - 1].x < end),
  }));
  const shared = {
    lines,
    x: { domain: [0, end] as [number, number], label: budgeted ? 'evaluations' : 'iteration' },
  };
  if (measure === 'success')
    return (
      <BandChart
        {...shared}
        title={`Runs at the goal on ${subjectOf(study)}`}
        quantity="Runs at the goal"
        hint="shaded: 95% interval"
        measure="success"
      />
    );
  const { goal, problem } = plans[0];
  const optimum = known ? problem.optimum : undefined;
  const quantity = averageName('best', average, { ...problem, optimum }).replace('final ', '');
  return (
    <BandChart
      {...shared}
      quantity={quantity}
      title={`${quantity} on ${subjectOf(study)}`}
      hint={`shaded: the middle half of the ${cells[0].runs > MAX_CURVES ? `first ${MAX_CURVES} ` : ''}runs`}
      measure="best"
    >
      {(plane, curves) =>
        known &&
        plans.every((plan) => plan.goal === goal) && (
          <Level plane={plane} value={goal!} text="goal" avoid={curves} />
        )
      }
    </BandChart>
  );
}
