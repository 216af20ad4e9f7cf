import { max } from 'd3-array';
import type { ReactElement } from 'react';
import { LETTERS, type Scenario } from '../../../scenario/scenario';
import { sweptLabel } from '../../../scenario/sweep';
import { titlesOf } from '../../../scenario/titles';
import { toPlan } from '../../../scenario/toPlan';
import { useSession } from '../../../state/session';
import type { Experiment } from '../../../study/experiment';
import { isToGoal, measureName, shownSign, type StudyMeasure } from '../../../study/measures';
import type { Study } from '../../../study/ownStudy';
import { MAX_CURVES } from '../../../study/trial';
import type { Axis } from '../../kit/plot/axes';
import { Level } from '../../kit/plot/marks';
import { swarmVariable } from '../../kit/palette';
import { BandChart } from './BandChart';
import { Comparison } from './Comparison';
import { DotsChart } from './DotsChart';
import { HeatMap } from './HeatMap';
import { curveOf, dotsOf, pointOf, successCurveOf } from './lines';
import { scoreAxis } from './scoreAxis';
import { SummaryTable } from './SummaryTable';

interface Props {
  scenario: Scenario;
  study: Study;
  experiment: Experiment;
  measure: StudyMeasure;
}

function Repeats({ scenario, experiment, measure }: Props): ReactElement {
  const average = useSession(({ view }) => view.average);
  const titles = titlesOf(scenario);
  const plans = scenario.map(toPlan);
  const { problem, goal } = plans[0];
  const known = plans.every((plan) => plan.problem.optimum);
  const trials = scenario.flatMap((_, swarm) => experiment.trialsOf(swarm));
  const dotted = measure === 'success' ? 'reached' : measure;
  const end = max(trials, ({ ended }) => ended) || 1;
  const x: Axis = { domain: [0, end], label: 'iteration' };
  const lines = scenario.map((_, swarm) => ({
    name: LETTERS[swarm],
    colour: swarmVariable(swarm),
    points: (measure === 'success'
      ? successCurveOf(experiment, swarm)
      : curveOf(experiment, swarm, average)
    ).filter((_point, at, all) => at === 0 || all[at - 1].x < end),
  }));
  return (
    <>
      <Comparison scenario={scenario} experiment={experiment} measure={measure} knownOptimum={known} />
      <div className="results">
        {measure === 'success' ? (
          <BandChart
            title="Runs at the goal"
            hint="with the 95% interval"
            lines={lines}
            measure="success"
            x={x}
          />
        ) : (
          <BandChart
            title={`${average === 'mean' ? 'Mean' : 'Median'} ${known ? 'error' : 'best value'}`}
            hint={`within the quartiles${experiment.cells[0].runs > MAX_CURVES ? ` of the first ${MAX_CURVES} runs` : ''}`}
            lines={lines}
            measure="best"
            x={x}
          >
            {(plane) =>
              known &&
              plans.every((plan) => plan.goal === goal) && <Level plane={plane} value={goal!} text="goal" />
            }
          </BandChart>
        )}
        <DotsChart
          title={measureName(dotted, problem)}
          hint="click a run to watch it"
          measure={dotted}
          rows={titles.map((title, swarm) => ({
            name: `${LETTERS[swarm]}: ${title}`,
            colour: swarmVariable(swarm),
            dots: dotsOf(experiment, swarm, dotted),
          }))}
        />
      </div>
      <SummaryTable
        experiment={experiment}
        titles={titles}
        measure={dotted}
        name={measureName(dotted, problem)}
        hasGoal={goal !== undefined}
      />
    </>
  );
}

function Swept({ scenario, study: { cells, sweeps }, experiment, measure }: Props): ReactElement {
  const average = useSession(({ view }) => view.average);
  const { problem } = toPlan(scenario[0]);
  const name =
    measure === 'success'
      ? measureName(measure, problem)
      : `${average === 'mean' ? 'Mean' : 'Median'} ${measureName(measure, problem).replace(/^./, (first) => first.toLowerCase())}`;
  const lines = scenario.map((_, swarm) => ({
    name: LETTERS[swarm],
    colour: swarmVariable(swarm),
    points: cells.flatMap(({ swarm: owner, point: [x, y] }, cell) =>
      owner === swarm ? pointOf(experiment, cell, x, measure, average).map((point) => ({ ...point, y })) : [],
    ),
  }));
  const [{ from, to, log }] = sweeps;
  const scale = scoreAxis(
    lines.flatMap(({ points }) => points.map(({ middle }) => middle)),
    measure,
  );
  const failures = isToGoal(measure)
    ? `; × marks “never”${average === 'mean' ? ', and means leave failed runs out' : ''}`
    : '';
  return (
    <div className="results">
      {sweeps.length === 1 ? (
        <BandChart
          title={name}
          hint={`within the ${measure === 'success' ? '95% interval' : 'quartiles'}${failures}. Click a point to watch its typical run.`}
          lines={lines}
          measure={measure}
          x={{ domain: [from, to], log, label: sweptLabel(sweeps[0]) }}
        />
      ) : (
        lines.map(({ name: letter, points }, swarm) => (
          <HeatMap
            key={swarm}
            title={scenario.length > 1 ? `${name} of ${letter}: ${titlesOf(scenario)[swarm]}` : name}
            tiles={points}
            sweeps={sweeps}
            settings={cells.find((cell) => cell.swarm === swarm)!.spec.settings}
            scale={scale}
            measure={measure}
            higherIsBetter={measure === 'success' || shownSign(measure, problem) < 0}
          />
        ))
      )}
    </div>
  );
}

export const StudyResults = (props: Props): ReactElement =>
  props.study.sweeps.length ? <Swept {...props} /> : <Repeats {...props} />;
