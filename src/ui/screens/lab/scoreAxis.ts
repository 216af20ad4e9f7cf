import { showNumber, showShare } from '../../../scenario/format';
import { isToGoal, type StudyMeasure } from '../../../study/measures';
import { linearAxis, logAxis, type Axis } from '../../kit/plot/axes';

/** Logarithmic where the values are never negative and span a wide range. */
export function scoreAxis(values: number[], measure: StudyMeasure): Axis {
  if (measure === 'success') return { domain: [0, 1], format: showShare };
  const finite = values.filter(Number.isFinite);
  const log = logAxis(finite);
  const wide = log.domain[1] > 12 * log.domain[0] || (log.zero && measure === 'best');
  return wide && finite.every((value) => value >= 0) ? log : linearAxis(finite);
}

export function showScore(value: number, measure: StudyMeasure, digits = 4): string {
  if (Math.abs(value) === Infinity) return isToGoal(measure) ? 'never' : 'none';
  return measure === 'success' && !Number.isNaN(value) ? showShare(value) : showNumber(value, digits);
}
