// Logs that are arrays of iterations × particles × axes.
import { InputError } from '../../problems/inputError';
import { checkLogSize, notFinite, type Log, type LogHint } from './log';
import { readRows } from './rows';

/** An array of any shape, with the last index running fastest. */
export interface NumberArray {
  shape: number[];
  numbers: Float64Array;
  isCutOff: boolean;
}

/** Reads nested lists up to the bracket that closes the first. Unlike JSON.parse, it takes a text that is cut off. */
export function readNested(text: string): NumberArray {
  const numbers: number[] = [];
  const shape: number[] = [];
  /** How many entries each open list has so far. */
  const counts: number[] = [];
  let depth = 0;
  const ragged = (): InputError =>
    new InputError(
      `The list at [${counts.slice(0, -1).join('][')}] differs in length or depth from those before it.`,
    );
  for (const [token] of text.matchAll(/[[\]]|(?<=[\s,["(])(-?[\d.][\w.+-]*|-?inf\w*|nan|null|none)/gi)) {
    if (token === '[') {
      if (counts.push(0) > 9) throw ragged();
      continue;
    }
    if (token === ']') {
      const count = counts[counts.length - 1];
      if (count !== (shape[counts.length - 1] ??= count)) throw ragged();
      counts.pop();
      if (!counts.length) break;
    } else {
      if (counts.length !== (depth ||= counts.length)) throw ragged();
      checkLogSize(numbers.push(Number(token)) / (depth > 2 ? 1 : 4));
    }
    counts[counts.length - 1]++;
  }
  if (counts.length) shape[0] = counts[0];
  return { shape, numbers: Float64Array.from(numbers), isCutOff: counts.length > 0 };
}

export function logOfArray({ shape, numbers: all, isCutOff }: NumberArray, hint: LogHint): Log {
  const [iterations, population, width = 1] = shape;
  const numbers = all.subarray(0, iterations * population * width);
  if (!numbers.length || shape.length > 3)
    throw new InputError(`The array is ${shape.join(' × ')}, not iterations × particles × axes.`);
  const notes = isCutOff ? ['The file is cut off, and is read as far as it is whole.'] : [];
  if (shape.length === 2) {
    const rows = Array.from({ length: iterations }, (_, k) =>
      numbers.subarray(k * population, (k + 1) * population),
    );
    // Rows of iteration, particle and coordinates, saved as an array.
    if (population > 2 && rows.every(([t, i]) => Number.isInteger(t) && Number.isInteger(i))) {
      const log = readRows(`${rows.join('\n')}\n`, hint);
      return { ...log, notes: [...notes, ...log.notes] };
    }
    notes.push('The array has two dimensions, so it is taken as iterations × particles on one axis.');
  }
  checkLogSize(numbers.length);
  const bad = numbers.findIndex((number) => !Number.isFinite(number));
  if (bad >= 0) {
    const row = Math.floor(bad / width);
    throw notFinite(
      `Iteration ${Math.floor(row / population)}, particle ${(row % population) + 1}`,
      numbers[bad],
    );
  }
  const log = { iterations, population, dim: width, positions: numbers, firstIteration: 0, notes };
  if (hint.lastColumn !== 'value' || width < 2) return log;
  const part = (isLast: boolean): Float64Array =>
    numbers.filter((_, k) => (k % width === width - 1) === isLast);
  return { ...log, dim: width - 1, positions: part(false), values: part(true) };
}
