import { clamp } from '../problems/clamp';
import { fromBoxUnits, type Problem } from '../problems/problem';
import { createStreams, draw } from '../pso/streams';

export const liesOutside = ({ box }: Problem, position: ArrayLike<number>): boolean =>
  box.low.some((low, axis) => position[axis] < low || position[axis] > box.high[axis]);

const PROBES = 400;

/** The share of the box where the function has no finite value, estimated from a fixed sample. */
export function undefinedShare({ box, dim, evaluate }: Problem): number {
  const streams = createStreams(['probes']);
  const point = new Float64Array(dim);
  let gaps = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    for (let axis = 0; axis < dim; axis++) point[axis] = fromBoxUnits(box, axis, 2 * draw(streams, 0) - 1);
    if (!Number.isFinite(evaluate(point, 0, dim))) gaps++;
  }
  return gaps / PROBES;
}

export function undefinedNote(problem: Problem): string | undefined {
  if (problem.valueless) return;
  const share = undefinedShare(problem);
  if (share === 1) return 'The function has no value anywhere that was tried in the box.';
  if (share > 0)
    return `The function is undefined in about ${clamp(Math.round(100 * share), 1, 99)}% of the box. No best is taken from there.`;
}
