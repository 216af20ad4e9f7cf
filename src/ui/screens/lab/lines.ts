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
import type { DotRow } from './DotsChart';

const signOf = (experiment: Experiment, cell: number, measure: StudyMeasure): number => {
  const { spec } = experiment.cells[cell];
  return spec.settings.direction === 'max' ? shownSign(measure, toPlan(spec).problem) : 1;
};

const signed = ({ low, middle, high }: Band, sign: number): Band => ({
  low: sign * low,
  middle: sign * middle,
  high: sign * high,
});

const timesOf = ({ cells }: Experiment, cell: number): number[] =>
  curveTimes(valuesOf(cells[cell].spec.settings).iterations);

/** A cell's error by iteration, averaged over its runs. */
export function curveOf(experiment: Experiment, cell: number, average: View['average']): BandPoint[] {
  const curves = experiment.trialsOf(cell).flatMap(({ curve }) => (curve ? [curve] : []));
  if (curves.length === 0) return [];
  const sign = signOf(experiment, cell, 'best');
  return timesOf(experiment, cell).map((x, at) => {
    const errors = curves.map((curve) => curve[at]);
    return { x, ...signed(bandOf(errors, average), sign) };
  });
}

/** The share of a cell's runs that have reached the goal, by iteration. */
export function successCurveOf(experiment: Experiment, cell: number): BandPoint[] {
  const reached = sorted(experiment.trialsOf(cell).map(SCORES.reached));
  if (reached.length === 0) return [];
  return timesOf(experiment, cell).map((x) => ({
    x,
    ...successBand(bisectRight(reached, x), reached.length),
  }));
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
  const band = signed(scoreBand(trials, measure, average), signOf(experiment, cell, measure));
  return [{ x, ...band, open: () => watchTypical(experiment, cell, measure) }];
}

/** Each run's score as it is shown. */
export function scoresIn(experiment: Experiment, cell: number, measure: StudyMeasure): number[] {
  const sign = signOf(experiment, cell, measure);
  return experiment.trialsOf(cell).map((trial) => sign * SCORES[measure](trial));
}

export function dotsOf(
  experiment: Experiment,
  cell: number,
  measure: StudyMeasure,
): Pick<DotRow, 'values' | 'runs'> {
  return {
    values: scoresIn(experiment, cell, measure),
    runs: experiment
      .trialsOf(cell)
      .map((trial) => ({ seed: trial.seed, open: () => watch(experiment, cell, trial) })),
  };
}
