import { MAX_DIM } from '../problems/benchmarks';
import { attempt, InputError } from '../problems/inputError';
import { bareName, type Codec } from './codecs';
import { counted } from './format';
import { COORDINATE } from './intervals';
import { describeRange, PLAIN_NUMBER, readNumber, writeLimit, writeNumber, type Range } from './numbers';
import { readDraws } from './table/draws';
import { readTable } from './table/readTable';
import { roleOf } from './table/roles';
import { remarksOn, type Grid, type Table } from './table/table';

/** The limit on the numbers in one list, which keeps it within a link. */
export const MAX_GIVEN = 2000;

/** Reads one cell; a refusal begins with `place`. In a table 1.000 is one, not a thousand. */
function readCell(cell: string, range: Range, place: string): number {
  const plain = PLAIN_NUMBER.test(cell) ? cell.replace(/(\.\d{3})$/, '$10') : cell;
  const value = attempt(() => readNumber(plain, range));
  if (value instanceof InputError) throw new InputError(`${place}: ${value.message.replace(plain, cell)}`);
  return value;
}

function checkCount(cells: string[][], most: number): void {
  const count = cells.flat().length;
  if (count > most)
    throw new InputError(`That is ${counted(count, 'number')}, over the limit of ${writeLimit(most)}.`);
}

/** The numbers of a table, a row a particle. A refusal names the particle and the axis. */
export function particlesOf({ cells }: Pick<Grid, 'cells'>): number[][] {
  checkCount(cells, MAX_GIVEN);
  const dim = cells[0]?.length;
  if (dim > MAX_DIM) throw new InputError(`Particle 1 has ${dim} numbers, over the limit of ${MAX_DIM}.`);
  return cells.map((row, i) => {
    const particle = `Particle ${i + 1}`;
    if (row.length === 0) throw new InputError(`${particle} has no numbers.`);
    if (row.length !== dim)
      throw new InputError(`${particle} has ${counted(row.length, 'number')}, but particle 1 has ${dim}.`);
    return row.map((cell, d) =>
      readCell(cell, COORDINATE, dim > 1 ? `${particle}, axis ${d + 1}` : particle),
    );
  });
}

function tableCodec<V>(
  tableOf: (typed: string, key?: string) => Table,
  numbersOf: (table: Table) => V,
  write: (value: V) => string,
  accepts: string,
): Codec<V> {
  const decided = (typed: string, key?: string): Table => {
    const table = tableOf(bareName(typed) === 'none' ? '' : typed, key);
    const refusal = table.ambiguities.find((ambiguity) => ambiguity.refusal)?.refusal;
    if (refusal) throw new InputError(refusal);
    return table;
  };
  return {
    read: (typed) => numbersOf(decided(typed)),
    clarify(typed, key) {
      const table = decided(typed, key);
      return { text: write(numbersOf(table)), remarks: remarksOn(table) };
    },
    write,
    accepts,
  };
}

/** One row of numbers a particle; no rows when none are given. */
export const particlesCodec = tableCodec(
  (typed, key = 'positions') => readTable(typed, roleOf(key)),
  particlesOf,
  (rows) => rows.map((row) => row.map(writeNumber).join(':')).join(',') || 'none',
  `particles separated by commas and axes by colons, as in \`1:2,-3:0.5\`, or a pasted table; up to ${writeLimit(MAX_GIVEN)} numbers`,
);

const numberList = (
  tableOf: (typed: string) => Table,
  range: Range,
  most: number,
  entry: string,
): Codec<number[]> =>
  tableCodec(
    tableOf,
    ({ cells }) => {
      checkCount(cells, most);
      return cells.flat().map((cell, index) => readCell(cell, range, `${entry} ${index + 1}`));
    },
    (values) => values.map(writeNumber).join(',') || 'none',
    `up to ${writeLimit(most)} numbers, comma-separated, each ${describeRange(range)}`,
  );

export const drawsCodec = numberList(readDraws, { min: 0, max: 1 }, MAX_GIVEN, 'Draw');

export const SHIFT_RANGE: Range = { min: -100, max: 100 };
const shifts = numberList((typed) => readTable(typed), SHIFT_RANGE, MAX_DIM, 'Axis');

export const shiftCodec: Codec<number[]> = {
  ...shifts,
  read(typed) {
    const values = shifts.read(typed);
    return values.length ? values : [0];
  },
};
