import type { Problem } from '../problems/problem';
import { findConflict } from '../scenario/conflicts';
import { showNumber } from '../scenario/format';
import type { Settings } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import type { Limits } from './limits';
import { roundingOf } from './rounding';

/** A value for each row of a log, and by how much rounding may have changed it. */
export interface RowValues {
  values: Float64Array;
  errors?: Float64Array;
}

/** The given function in the log's dimension, if one is given. Throws an InputError if it has no such form. */
export function problemOf(settings: Settings, dim: number): Problem | undefined {
  if (!settings.fn) return;
  const spec = { settings: { ...settings, dim, population: 4, positions: [], velocities: [] }, changes: [] };
  const conflict = findConflict(spec);
  if (conflict) throw conflict.error;
  return toPlan(spec).problem;
}

export function* evaluateLog(log: Limits, { evaluate }: Problem): Generator<undefined, Required<RowValues>> {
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

/** The values as they would be if each was written one iteration late, after its particle had moved on. */
export function writtenLate(values: Float64Array, population: number): Float64Array {
  const earlier = new Float64Array(values.length).fill(NaN);
  earlier.set(values.subarray(population));
  return earlier;
}

/** Says where logged values are not the function's. Logging them negated, late, or as bests so far is no bug. */
export function disagreementOf(log: Limits, logged: Float64Array, exact: Required<RowValues>): string | null {
  const { population, dim, firstIteration } = log;
  const { values, errors } = exact;
  const rounding = roundingOf(logged);
  const typical = Math.abs(values.subarray(0, population).toSorted()[population >> 1]) || 0;
  const differs = (value: number, row: number): boolean =>
    Math.abs(value - values[row]) >
    rounding(value) + 4 * dim * errors[row] + 1e-5 * Math.abs(value) + Math.min(1e-5, 1e-6 * typical);
  const wrongRows = (isWrong: (row: number) => boolean): number[] => {
    const rows: number[] = [];
    for (let row = 0; row < values.length; row++) if (isWrong(row)) rows.push(row);
    return rows;
  };
  const forms: ((row: number) => boolean)[] = [
    (row) => differs(logged[row], row),
    (row) => differs(-logged[row], row),
    (row) => row >= population && differs(logged[row], row - population),
    (row) => differs(logged[row], row) && logged[row] !== logged[row - population],
  ];
  if (forms.some((form) => wrongRows(form).length <= 0.005 * values.length)) return null;
  const [row] = wrongRows(forms[0]);
  const place = `iteration ${firstIteration + Math.floor(row / population)}`;
  return `The logged values are not this function’s: at ${place} the log has ${showNumber(logged[row], 6)} where the function gives ${showNumber(values[row], 6)}. Unless you used another function or a penalty, that is a bug too.`;
}
