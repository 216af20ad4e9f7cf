import { max } from 'd3-array';
import { showShare } from '../../../scenario/format';
import { showScore, type StudyMeasure } from '../../../study/measures';
import { linearAxis, logAxis, type Axis } from '../../kit/plot/axes';

/** Logarithmic where the values are never negative and span a wide range. */
export function scoreAxis(values: number[], measure: StudyMeasure): Axis {
  if (measure === 'success') return { domain: [0, 1], format: showShare };
  const finite = values.filter(Number.isFinite);
  if (measure === 'timeOutside')
    return {
      domain: [0, Math.min(1, 1.05 * max(finite)!) || 1],
      format: (share) => showScore(share, measure),
    };
  const log = logAxis(finite);
  const wide = log.domain[1] > 12 * log.domain[0] || (log.zero && measure === 'best');
  return wide && finite.every((value) => value >= 0) ? log : linearAxis(finite);
}
