import { attempt, InputError, quote } from '../inputError';
import { compileFormula } from './compile';
import { readFormula, type Formula } from './parse';

export type Schedule = (t: number, T: number, rand: number) => number;

/** The tree's axes 1 to 3 are t, T and rand. Throws an InputError that points at the place. */
export function readSchedule(text: string): Formula {
  const formula = attempt(() => readFormula(text, 3, ['t', 'T', 'rand']));
  if (!(formula instanceof InputError)) return formula;
  const other = /\b(?:t_?\{?max\b\}?|max_?it\w*|iter\w*)(?!\w*\s*[=(])/i.exec(text);
  if (!other) throw formula;
  throw new InputError(
    `Unknown name ${quote(other[0])}. Write t for the iteration, and T for the last one.`,
    other.index,
  );
}

/** A coefficient as a formula in t, T and rand. */
export function compileSchedule(text: string): Schedule {
  const evaluate = compileFormula(readSchedule(text).tree);
  return (t, T, rand) => evaluate(Float64Array.of(t, T, rand), 0, 3);
}
