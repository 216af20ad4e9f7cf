import { toPlan } from '../scenario/toPlan';
import { BOX } from './slice';
import { heightCurveOf } from './survey';

/** Reads and samples a throwaway formula, so that the engine has compiled that code before the user's first formula. */
export function* warmUpFormulas(): Generator<undefined> {
  const formula = '(x - 1)^2 + y sin(sqrt(|x/2 + y|))';
  const { problem } = toPlan({ settings: { fn: 'custom', formula }, changes: [] });
  yield;
  heightCurveOf(problem, { axes: [0, 1], through: [0, 0] }, BOX);
}
