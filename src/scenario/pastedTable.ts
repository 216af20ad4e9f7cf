import { attempt, InputError } from '../problems/inputError';
import { readNumber, type Range } from './numbers';

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads one cell; a refusal begins with `place`. In a table 1.000 is one, not a thousand. */
export function readCell(cell: string, range: Range, place: string): number {
  const plain = PLAIN_NUMBER.test(cell) ? cell.replace(/(\.\d{3})$/, '$10') : cell;
  const value = attempt(() => readNumber(plain, range));
  if (value instanceof InputError) throw new InputError(`${place}: ${value.message.replace(plain, cell)}`);
  return value;
}
