import type { Problem } from '../problems/problem';
import { lowerFirst, showNumber, showShare } from '../scenario/format';
import type { View } from '../scenario/view';
import { STUDY_MEASURES } from '../scenario/viewKeys/lab';
import { describe, successInterval } from './statistics';
import type { Trial } from './trial';

export type StudyMeasure = keyof typeof STUDY_MEASURES;

/** Errors below this are rounding noise at a minimum, and count as equal. */
export const NOISE = 1e-12;

/** One number a run. Lower is better, except for success. */
export const SCORES: Record<StudyMeasure, (trial: Trial) => number> = {
  best: ({ error }) => error,
  reached: ({ reached }) => reached ?? Infinity,
  evaluations: ({ evaluationsToGoal }) => evaluationsToGoal ?? Infinity,
  success: ({ reached }) => Number(reached !== null),
  reach: ({ reach }) => reach,
  timeOutside: ({ timeOutside }) => timeOutside,
};

/** Whether a run that never reaches the goal has no number. */
export const isToGoal = (measure: StudyMeasure): boolean =>
  measure === 'reached' || measure === 'evaluations';

export const needsGoal = (measure: StudyMeasure): boolean => isToGoal(measure) || measure === 'success';

export const successesIn = (trials: Trial[]): number =>
  trials.filter(({ reached }) => reached !== null).length;

export const mostSucceed = (trials: Trial[]): boolean => 2 * successesIn(trials) > trials.length;

/** Iterations to the goal if at least half of the runs reach it, or else the best value. */
export const suitableMeasure = (trials: Trial[]): StudyMeasure =>
  trials.length > 0 && 2 * successesIn(trials) >= trials.length ? 'reached' : 'best';

/** With no known optimum, scores are turned back into the function's own values to be shown. */
export const shownSign = (measure: StudyMeasure, { optimum, sign }: Problem): number =>
  measure === 'best' && !optimum ? sign : 1;

export function measureName(measure: StudyMeasure, { optimum, constraints }: Problem): string {
  return {
    best: optimum ? 'Final error' : constraints ? 'Best penalised value' : 'Best value',
    reached: 'Iterations to the goal',
    evaluations: 'Evaluations to the goal',
    success: 'Success rate',
    reach: 'Reach',
    timeOutside: 'Time outside the box',
  }[measure];
}

/** For an axis; an error or a value has none. */
export const measureUnit = (measure: StudyMeasure): string | undefined =>
  ({
    best: undefined,
    success: 'share of runs',
    timeOutside: 'share of positions',
    reached: 'iterations',
    evaluations: 'evaluations',
    reach: '× Xmax',
  })[measure];

/** A column's name with its unit, unless the name has it: "Median reach (× Xmax)". */
export function withUnit(name: string, measure: StudyMeasure): string {
  const unit = measureUnit(measure);
  return unit && !name.toLowerCase().includes(unit) ? `${name} (${unit})` : name;
}

/** "Median final error" */
export function averageName(measure: StudyMeasure, average: View['average'], problem: Problem): string {
  const name = measureName(measure, problem);
  return measure === 'success' ? name : `${average === 'mean' ? 'Mean' : 'Median'} ${lowerFirst(name)}`;
}

export function showScore(value: number, measure: StudyMeasure, digits = 4): string {
  if (Math.abs(value) === Infinity) return isToGoal(measure) ? 'never' : 'none';
  if (Number.isNaN(value)) return '–';
  if (measure === 'timeOutside') return `${showNumber(100 * value, Math.min(3, digits))}%`;
  return measure === 'success'
    ? showShare(value)
    : showNumber(value, digits) + (measure === 'reach' ? ' × Xmax' : '');
}

/** An error needs few digits, but the values of an unknown function may differ only in late ones. */
export const digitsOf = (measure: StudyMeasure, { optimum }: Problem): number =>
  measure === 'best' && !optimum ? 5 : 3;

export interface Band {
  middle: number;
  low: number;
  high: number;
}

/** The median or mean within the quartiles. The mean is of the finite values. */
export function bandOf(values: number[], average: View['average']): Band {
  const { q1, q3, mean, median } = describe(values);
  return { middle: average === 'mean' && !Number.isNaN(mean) ? mean : median, low: q1, high: q3 };
}

/** The rate within its 95% interval. */
export function successBand(successes: number, count: number): Band {
  const [low, high] = successInterval(successes, count);
  return { middle: successes / count, low, high };
}

export function scoreBand(trials: Trial[], measure: StudyMeasure, average: View['average']): Band {
  if (measure !== 'success') return bandOf(trials.map(SCORES[measure]), average);
  return successBand(successesIn(trials), trials.length);
}

/** The run in the middle: the one to watch for a whole cell. */
export function typicalTrial(trials: Trial[], measure: StudyMeasure): Trial | undefined {
  const score = SCORES[measure === 'success' ? 'reached' : measure];
  return trials.toSorted((a, b) => score(a) - score(b) || a.error - b.error || 0)[
    Math.floor((trials.length - 1) / 2)
  ];
}
