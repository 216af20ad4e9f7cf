// What each field of the Set up form makes of its text. All throw an InputError to refuse it.
import { range } from 'd3-array';
import { parseConstraints } from '../problems/constraints';
import { aimOf, parseFormula } from '../problems/formula/parse';
import { attempt, InputError } from '../problems/inputError';
import { MAX_COORDINATE } from '../scenario/intervals';
import { writeLimit } from '../scenario/numbers';
import { PARAMETERS } from '../scenario/parameters';
import { readProblem } from '../scenario/pastedProblem';
import type { Settings } from '../scenario/scenario';
import { readVector } from './practice';
import { MOST_AXES } from './sheet';
import { resized, type Start } from './startTable';

/** The fewest axes, from `least` up, in which a typed problem can be read. */
export const axesFor = (formula: string, subject: string, least = 1): number | undefined =>
  range(least, MOST_AXES + 1).find(
    (axes) =>
      !(attempt(() => [parseFormula(formula, axes), parseConstraints(subject, axes)]) instanceof InputError),
  );

/** No text is no function. */
export function readObjective(typed: string): Settings {
  if (!typed.trim()) return { fn: 'none' };
  const problem = readProblem(typed);
  const direction = problem.direction ?? aimOf(problem.formula!);
  return { ...problem, fn: 'custom', ...(direction && { direction }) };
}

/** One number is a constant w, and several are one for each iteration. */
export function readInertia(typed: string): Settings {
  const w = attempt(() => PARAMETERS.w.codec.read(typed));
  if (!(w instanceof InputError)) return { strategy: 'constant', w, wList: undefined };
  const wList = PARAMETERS.wList.codec.read(typed);
  return wList.length > 1
    ? { strategy: 'list', wList, w: undefined }
    : { strategy: 'constant', w: wList[0], wList: undefined };
}

/** Whether pasted text is more than the one vector that a field holds. */
export const isTable = (text: string, dim: number): boolean =>
  /[\n;]|[)\]]\W*[([]|=.*=/.test(text.trim()) ||
  (/\d[^\d.]+\d/.test(text) &&
    !/^[^[]*\(.*\)\s*$/.test(text) &&
    attempt(() => readVector(text, dim)) instanceof InputError);

/** The start with one vector typed in. The first position sets the dimension, if it is one number or is in brackets. */
export function withVector(start: Start, name: keyof Start, particle: number, typed: string): Start {
  const { positions } = start;
  let dim = positions[0].length;
  const reads = (axes: number): boolean => !(attempt(() => readVector(typed, axes)) instanceof InputError);
  if (name === 'positions' && particle === 0 && !reads(dim))
    dim = range(1, /[([]/.test(typed) ? MOST_AXES + 1 : 2).find(reads) ?? dim;
  const isBlank = name === 'velocities' ? /^0?$/.test(typed.trim()) : name !== 'positions' && !typed.trim();
  if (!isBlank && !typed.trim()) throw new InputError(`Particle ${particle + 1} needs a position.`);
  const vector = isBlank ? [] : readVector(typed, dim);
  if (vector.some((number) => Math.abs(number) > MAX_COORDINATE))
    throw new InputError(`The numbers must lie within ±${writeLimit(MAX_COORDINATE)}.`);
  const entry = name === 'gbest' ? vector : start[name].with(particle, vector);
  return resized({ ...start, [name]: entry }, positions.length, dim);
}
