import type { ReactElement } from 'react';
import { LETTERS } from '../../../scenario/scenario';
import { sweptLabel } from '../../../scenario/sweep';
import { averageName, isToGoal, shownSign } from '../../../study/measures';
import { subjectOf } from '../../../study/studyPrint';
import type { Results } from '../../../study/verdict';
import { swarmVariable } from '../../kit/palette';
import { BandChart } from './BandChart';
import { HeatMap } from './HeatMap';
import { linePointOf } from './lines';
import { scoreAxis } from './scoreAxis';

/** One sweep is a curve for each swarm; two are a heat map for each. */
export function SweepFigure({ study, experiment, measure, average }: Results): ReactElement | ReactElement[] {
  const { cells, sweeps, entrants, problem } = study;
  const quantity = averageName(measure, average, problem);
  const name = `${quantity} on ${subjectOf(study)}`;
  const lines = entrants.map(({ swarm, title }) => ({
    swarm,
    name: entrants.length > 1 ? LETTERS[swarm] : '',
    title: entrants.length > 1 ? title : undefined,
    colour: swarmVariable(swarm),
    points: cells.flatMap(({ swarm: owner, point: [x, y] }, cell) =>
      owner === swarm
        ? linePointOf(experiment, cell, x, measure, average).map((point) => ({ ...point, y }))
        : [],
    ),
  }));
  const middles = lines.flatMap(({ points }) => points.map(({ middle }) => middle));

  if (sweeps.length > 1)
    return lines.map(({ swarm, name: letter, title, points }) => (
      <HeatMap
        key={swarm}
        title={title ? `${letter}: ${title}. ${name}` : name}
        quantity={quantity}
        tiles={points}
        sweeps={sweeps}
        settings={cells.find((cell) => cell.swarm === swarm)!.spec.settings}
        scale={scoreAxis(middles, measure)}
        measure={measure}
        higherIsBetter={measure === 'success' || shownSign(measure, problem) < 0}
      />
    ));

  const [{ from, to, log }] = sweeps;
  const hints = [
    measure === 'success' ? 'shaded: 95% interval' : 'shaded: the middle half of the runs',
    isToGoal(measure) && middles.includes(Infinity) && '× marks “never”',
    isToGoal(measure) && average === 'mean' && 'means leave failed runs out',
  ];
  return (
    <BandChart
      title={name}
      quantity={quantity}
      hint={hints.filter(Boolean).join('; ')}
      lines={lines}
      measure={measure}
      x={{ domain: [from, to], log, label: sweptLabel(sweeps[0]) }}
    />
  );
}
