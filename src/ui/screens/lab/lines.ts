import { bisectRight } from 'd3-array';
import { valuesOf } from '../../../scenario/scenario';
import { toPlan } from '../../../scenario/toPlan';
import type { View } from '../../../scenario/view';
import { watch } from '../../../state/lab';
import type { Experiment } from '../../../study/experiment';
import {
  bandOf,
  SCORES,
  scoreBand,
  shownSign,
  successBand,
  typicalTrial,
  type Band,
  type StudyMeasure,
} from '../../../study/measures';
import { sorted } from '../../../study/statistics';
import { curveTimes } from '../../../study/trial';
import type { BandPoint } from './BandChart';
import type { Dot } from './DotsChart';

const signOf = (experiment: Experiment, cell: number, measure: StudyMeasure): number => {
  const { spec } = experiment.cells[cell];
  return spec.settings.direction === 'max' ? shownSign(measure, toPlan(spec).problem) : 1;
};

const signed = ({ low, middle, high }: Band, sign: number): Band => ({
  low: sign * low,
  middle: sign * middle,
  high: sign * high,
});

/** A cell's error by iteration, averaged over its runs. */
export function curveOf(experiment: Experiment, cell: number, average: View['average']): BandPoint[] {
  const curves = experiment.trialsOf(cell).flatMap(({ curve }) => (curve ? [curve] : []));
  const sign = signOf(experiment, cell, 'best');
  const times = curves.length ? curveTimes(valuesOf(experiment.cells[cell].spec.settings).iterations) : [];
  return times.map((x, at) => ({
    x,
    ...signed(
      bandOf(
        curves.map((curve) => curve[at]),
        average,
      ),
      sign,
    ),
  }));
}

/** The share of a cell's runs that have reached the goal, by iteration. */
export function successCurveOf(experiment: Experiment, cell: number): BandPoint[] {
  const reached = sorted(experiment.trialsOf(cell).map(SCORES.reached));
  const times = reached.length ? curveTimes(valuesOf(experiment.cells[cell].spec.settings).iterations) : [];
  return times.map((x) => ({ x, ...successBand(bisectRight(reached, x), reached.length) }));
}

export function watchTypical(experiment: Experiment, cell: number, measure: StudyMeasure): void {
  const trial = typicalTrial(experiment.trialsOf(cell), measure);
  if (trial) watch(experiment, cell, trial);
}

/** A cell as one point of a sweep; none while it has no runs. */
export function linePointOf(
  experiment: Experiment,
  cell: number,
  x: number,
  measure: StudyMeasure,
  average: View['average'],
): BandPoint[] {
  const trials = experiment.trialsOf(cell);
  if (trials.length === 0) return [];
  return [
    {
      x,
      ...signed(scoreBand(trials, measure, average), signOf(experiment, cell, measure)),
      open: () => watchTypical(experiment, cell, measure),
    },
  ];
}

export function dotsOf(experiment: Experiment, cell: number, measure: StudyMeasure): Dot[] {
  const sign = signOf(experiment, cell, measure);
  return experiment.trialsOf(cell).map((trial) => ({
    value: sign * SCORES[measure](trial),
    run: { seed: trial.seed, open: () => watch(experiment, cell, trial) },
  }));
}
