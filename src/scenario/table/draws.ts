import { InputError } from '../../problems/inputError';
import { tidy } from '../numbers';
import { readTable } from './readTable';
import { rolesOf } from './roles';
import type { Table } from './table';

/** Reads draws. Where they are labelled r1 and r2, each row of the result is one pair; otherwise they go row by row. */
export function readDraws(typed: string): Table {
  const text = tidy(typed).replace(/^r_?1 *= *r_?2 *=(.*)/is, 'r1=$1\nr2=$1');
  // 25 is no draw, so 0,25 can only have a decimal comma.
  const hasDecimalCommas = /\b0,([2-9]|\d\d)/.test(text) && !/\.\d/.test(text);
  const table = readTable(hasDecimalCommas ? text.replace(/\b0,(?=\d)/g, '0.') : text);
  const roles = rolesOf(table.headings);
  const [r1, r2] = ['r1', 'r2'].map((name) =>
    table.cells.flatMap((row) => row.filter((_, column) => roles[column] === name)),
  );
  if (!r1.length || !r2.length) {
    if (r1.length + r2.length) table.notes.push('Only one list is labelled, so r1 and r2 take turns in it.');
    return table;
  }
  if (r1.length !== r2.length)
    throw new InputError(`r1 has ${r1.length} numbers and r2 has ${r2.length}, so they cannot be paired.`);
  return { ...table, headings: ['r1', 'r2'], cells: r1.map((cell, k) => [cell, r2[k]]) };
}
