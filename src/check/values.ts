import type { Problem } from '../problems/problem';
import { findConflict } from '../scenario/conflicts';
import { showNumber } from '../scenario/format';
import type { Settings } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import type { Diagnosis } from './diagnosis';
import type { LogWithLimits } from './limits';
import { roundingOf } from './rounding';

/** A value for each row of a log, and by how much rounding may have changed it. */
export interface RowValues {
  values: Float64Array;
  errors?: Float64Array;
}

/** The given function in the log's dimension, if one is given. Throws an InputError if it has no such form. */
export function givenProblemOf(settings: Settings, dim: number): Problem | undefined {
  if (!settings.fn) return;
  const spec = { settings: { ...settings, dim, population: 4, positions: [], velocities: [] }, changes: [] };
  const conflict = findConflict(spec);
  if (conflict) throw conflict.error;
  return toPlan(spec).problem;
}

export function* evaluateLog(
  log: LogWithLimits,
  { evaluate }: Problem,
): Generator<undefined, Required<RowValues>> {
  const { positions, dim, rounding } = log;
  const values = new Float64Array(positions.length / dim);
  const errors = new Float64Array(values.length);
  const nudged = new Float64Array(dim);
  for (let row = 0; row < values.length; row++) {
    values[row] = evaluate(positions, row * dim, dim);
    // Two nudges, so that the slopes of two axes cannot cancel in both.
    for (const turn of [1, -1]) {
      for (let d = 0; d < dim; d++) {
        const x = positions[row * dim + d];
        nudged[d] = x + (d % 2 ? turn : 1) * 0.5 * rounding(x);
      }
      errors[row] = Math.max(errors[row], Math.abs(evaluate(nudged, 0, dim) - values[row]) || 0);
    }
    if (row % 500 === 0) yield;
  }
  return { values, errors };
}

/** The first row whose logged value is not the function's, in none of the harmless ways of writing it. */
function compare(
  log: LogWithLimits,
  logged: Float64Array,
  exact: Required<RowValues>,
): { row?: number; sign: number } {
  const { population, dim } = log;
  const { values, errors } = exact;
  const rounding = roundingOf(logged);
  const typical = Math.abs(values.subarray(0, population).toSorted()[population >> 1]) || 0;
  const differs = (value: number, row: number): boolean =>
    Math.abs(value - values[row]) >
    rounding(value) + 4 * dim * errors[row] + 1e-5 * Math.abs(value) + Math.min(1e-5, 1e-6 * typical);
  const forms = (sign: number): ((row: number) => boolean)[] => [
    (row) => differs(sign * logged[row], row),
    // Written one iteration late.
    (row) => row >= population && differs(sign * logged[row], row - population),
    // The best so far.
    (row) =>
      row >= population && logged[row] !== logged[row - population] && differs(sign * logged[row], row),
  ];
  for (const sign of [1, -1])
    for (const isWrong of forms(sign))
      if (logged.reduce((count, _, row) => count + Number(isWrong(row)), 0) <= 0.002 * logged.length)
        return { sign };
  return { row: logged.findIndex(differs), sign: 1 };
}

/** The extreme that a swarm plainly seeks: it ends gathered among values beyond most of those it began with. */
export function plainDirection(values: Float64Array, population: number): Diagnosis['direction'] {
  const [[low, high], [lastLow, lastHigh]] = [values.slice(0, population), values.slice(-population)].map(
    (swarm) => [0.25, 0.75].map((share) => swarm.sort()[Math.floor(share * population)]),
  );
  // A swarm that diverges has rising values too, but they spread.
  if (!(lastHigh - lastLow < (high - low) / 2)) return null;
  return lastLow > high ? 'max' : lastHigh < low ? 'min' : null;
}

/** Says so if the logged values are not the function's, or if the swarm seeks the other extreme. */
export function disagreementOf(
  log: LogWithLimits,
  exact: Required<RowValues>,
  aim: Problem['sign'],
  direction: Diagnosis['direction'],
): string | null {
  const { values, firstIteration, population } = log;
  const { row, sign } = values ? compare(log, values, exact) : { row: undefined, sign: 1 };
  if (values && row !== undefined)
    return `The logged values are not this function’s: at iteration ${firstIteration + Math.floor(row / population)} the log has ${showNumber(values[row], 6)} where the function gives ${showNumber(exact.values[row], 6)}. Unless you used another function or a penalty, that is a bug too.`;
  if (direction && sign > 0 && (direction === 'min') !== aim > 0)
    return `The swarm seeks the function’s ${direction}imum, not its ${aim > 0 ? 'min' : 'max'}imum. Unless you meant it, a comparison is the wrong way round.`;
  return null;
}
