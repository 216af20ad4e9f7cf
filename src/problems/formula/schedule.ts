import { compileFormula } from './compile';
import { readFormula, type Formula } from './parse';

export type Schedule = (t: number, T: number, rand: number) => number;

/** The tree's axes 1 to 3 are t, T and rand. Throws an InputError that points at the place. */
export const readSchedule = (text: string): Formula => readFormula(text, 3, ['t', 'T', 'rand']);

/** A coefficient as a formula in t, T and rand. */
export function compileSchedule(text: string): Schedule {
  const evaluate = compileFormula(readSchedule(text).tree);
  return (t, T, rand) => evaluate(Float64Array.of(t, T, rand), 0, 3);
}
