import { InputError, quote } from '../inputError';
import { compileFormula } from './compile';
import { parseFormula } from './parse';
import { toTex } from './tex';
import { descendants, type Tree } from './tree';

export type Schedule = (t: number, T: number, rand: number) => number;

const NAMES = ['t', 'T', '\\mathrm{rand}'];

function parseSchedule(text: string): Tree {
  const axis = /(?<![a-z])[xyz](?![a-z])/i.exec(text);
  if (axis)
    throw new InputError(`Unknown name ${quote(axis[0])}. A schedule knows t, T and rand.`, axis.index);
  const asAxes = text.replace(/(?<![a-zA-Z])(?:t|T|rand(?:\(\))?)(?![a-zA-Z])/g, (name) =>
    (name === 't' ? 'x' : name === 'T' ? 'y' : 'z').padEnd(name.length),
  );
  const tree = parseFormula(asAxes, 3);
  for (const part of descendants(tree)) if (part.kind === 'axis') part.letter = NAMES[part.axis];
  return tree;
}

/** A coefficient as a formula in t, T and rand. Throws an InputError that points at the place. */
export function compileSchedule(text: string): Schedule {
  const evaluate = compileFormula(parseSchedule(text));
  return (t, T, rand) => evaluate(Float64Array.of(t, T, rand), 0, 3);
}

export const scheduleTex = (text: string): string => toTex(parseSchedule(text));
