import { MAX_DIM } from '../problems/benchmarks';
import { InputError } from '../problems/inputError';
import { bareName, type Codec } from './codecs';
import { counted } from './format';
import { MAX_COORDINATE } from './intervals';
import { describeRange, writeLimit, writeNumber, type Range } from './numbers';
import { readCell, splitTable } from './pastedTable';

/** The limit on the numbers in one list, which keeps it within a link. */
export const MAX_GIVEN = 2000;
const COORDINATE: Range = { min: -MAX_COORDINATE, max: MAX_COORDINATE };

function cellsOf(typed: string, most: number): string[][] {
  const rows = bareName(typed) === 'none' ? [] : splitTable(typed);
  const count = rows.flat().length;
  if (count > most)
    throw new InputError(`That is ${counted(count, 'number')}, over the limit of ${writeLimit(most)}.`);
  return rows;
}

/** One row of numbers a particle; no rows when none are given. */
export const particlesCodec: Codec<number[][]> = {
  read(typed) {
    const rows = cellsOf(typed, MAX_GIVEN);
    const dim = rows[0]?.length;
    if (dim > MAX_DIM) throw new InputError(`Particle 1 has ${dim} numbers, over the limit of ${MAX_DIM}.`);
    return rows.map((row, i) => {
      const particle = `Particle ${i + 1}`;
      if (row.length === 0) throw new InputError(`${particle} has no numbers.`);
      if (row.length !== dim)
        throw new InputError(`${particle} has ${counted(row.length, 'number')}, but particle 1 has ${dim}.`);
      return row.map((cell, d) =>
        readCell(cell, COORDINATE, dim > 1 ? `${particle}, axis ${d + 1}` : particle),
      );
    });
  },
  write: (rows) => rows.map((row) => row.map(writeNumber).join(':')).join(',') || 'none',
  accepts: `particles separated by commas and axes by colons, as in \`1:2,-3:0.5\`, or a pasted table; up to ${writeLimit(MAX_GIVEN)} numbers`,
};

function numberList(range: Range, most: number, entry: string): Codec<number[]> {
  return {
    read: (typed) =>
      cellsOf(typed, most)
        .flat()
        .map((cell, index) => readCell(cell, range, `${entry} ${index + 1}`)),
    write: (values) => values.map(writeNumber).join(',') || 'none',
    accepts: `up to ${writeLimit(most)} numbers, comma-separated, each ${describeRange(range)}`,
  };
}

const draws = numberList({ min: 0, max: 1 }, MAX_GIVEN, 'Draw');

export const drawsCodec: Codec<number[]> = {
  ...draws,
  // 25 is no draw, so 0,25 can only have a decimal comma.
  read: (typed) => draws.read(typed.replace(/^\s*0,(?![01]\s*$)(\d+)\s*$/, '0.$1')),
};

export const SHIFT_RANGE: Range = { min: -100, max: 100 };
const shifts = numberList(SHIFT_RANGE, MAX_DIM, 'Axis');

export const shiftCodec: Codec<number[]> = {
  ...shifts,
  read(typed) {
    const values = shifts.read(typed);
    return values.length ? values : [0];
  },
};
