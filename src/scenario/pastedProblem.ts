import { splitProblem } from '../problems/constraintText';
import { formulaCodec, subjectCodec } from './parameterCodecs';
import type { Settings } from './scenario';

/** The settings in a formula field: `formula`, and from “maximise … subject to …” also `direction` and `subject`. */
export function readProblem(typed: string): Settings {
  const { formula, direction, subject } = splitProblem(typed);
  return {
    formula: formulaCodec.read(formula),
    ...(direction && { direction }),
    ...(subject && { subject: subjectCodec.read(subject) }),
  };
}
