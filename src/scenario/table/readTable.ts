import { InputError, quote } from '../../problems/inputError';
import { counted, listed } from '../format';
import { writeLimit } from '../numbers';
import { isWord } from './cells';
import { readGrid } from './grid';
import { readLists } from './lists';
import { noteLeftOut, withoutMarkup } from './markup';
import { inAxisOrder, roleOf, rolesOf, type Role } from './roles';
import { hasWord, linesOf, readBrackets, readNumbers } from './rows';
import type { Ambiguity, Grid, Reader, Table } from './table';

const MAX_TABLE_LENGTH = 100_000;
const ONE_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
/** A comma that cannot be marking thousands. */
const DECIMAL_COMMA = /^[+-]?(0,\d+|\d+,(\d{1,2}|\d{4,}))$/;
/** MATLAB and Octave print a common factor above a matrix. */
const FACTOR = /^ *1\.0+e([+-]\d+) +\* *$/m;
/** Words, with no bracket and no two numbers in a row. */
const TITLE = /^(?!.*\d[\s,;]+-?\d)[\p{L}#][^[({=]*$/u;

function gridOf(text: string, reader: Reader): Grid {
  const lines = linesOf(text);
  const start = lines.findIndex((line) => !TITLE.test(line));
  const rows = readBrackets(start > 0 ? lines.slice(start).join('\n') : text, reader);
  if (rows) {
    for (const line of lines.slice(0, start)) noteLeftOut(reader, line);
    return { headings: [], cells: rows };
  }
  const lists = readLists(text, reader);
  if (lists) return lists;
  const isOneLine = lines.length < 2 && !(text.includes('\t') && isWord(text.split('\t')[0]));
  if (isOneLine || (text.includes(':') && !hasWord(text) && !text.includes('(')))
    return { headings: [], cells: readNumbers(text, reader) };
  return readGrid(linesOf(text.replace(/^\w+ *=(?!.*=)/, '')), reader);
}

/** Keeps the columns that hold `role`, or where no heading names it, those that can. */
function columnsFor(role: Role, grid: Grid, reader: Reader): Grid {
  const { headings, cells } = grid;
  const roles = rolesOf(headings);
  const wanted = [role, 'positions', undefined, 'velocities', 'pbest', 'gbest', 'value'].find((each) =>
    roles.includes(each as Role),
  );
  const hasAxes = headings.some((name) => /^[xyzv]/i.test(name) && roleOf(name) === wanted);
  const keep = headings.map((name, k) => {
    if (roles[k] || !wanted) return roles[k] === wanted;
    if (wanted !== 'positions' || cells.every((row) => !row[k] || isWord(row[k]))) return false;
    const isLikely = name.length === 1 && roles.every((each) => !each || each === wanted);
    return !hasAxes || reader.ask(`${quote(name)} is an axis`, `${quote(name)} is left out`, isLikely);
  });
  if (!keep.includes(true)) return grid;
  // With a cell missing, the others may have slipped into the wrong columns.
  const short = cells.findIndex((row) => row.length < headings.length);
  if (short >= 0 && keep.includes(false) && !cells.some((row) => isWord(row.at(-1))))
    throw new InputError(
      `Row ${short + 1} has ${counted(cells[short].length, 'cell')}, under ${headings.length} headings.`,
    );
  const others = [...new Set(headings.filter((_, k) => !keep[k]))].map(quote);
  if (others.length) reader.note(`Left out: ${listed(others)}.`);
  const columns = [...keep.keys()].filter((k) => keep[k]);
  const order = inAxisOrder(columns, headings);
  // Cells beyond the headings stay, so that their row is refused.
  const kept = (row: string[]): string[] => [
    ...order.flatMap((k) => row[k] ?? []),
    ...row.slice(keep.length),
  ];
  return { headings: kept(headings), cells: cells.map(kept) };
}

/**
 * Reads `1:2,3:4`, or a table as a spreadsheet, a book or a program writes it, with a row for each particle.
 * With a `role`, only the columns for it are kept. `choices` are readings that the user picked from earlier ambiguities.
 */
export function readTable(typed: string, role?: Role, choices: string[] = []): Table {
  if (typed.length > MAX_TABLE_LENGTH)
    throw new InputError(`The text is longer than the limit of ${writeLimit(MAX_TABLE_LENGTH)} characters.`);
  const notes = new Set<string>();
  const ambiguities = new Map<string, Ambiguity>();
  const reader: Reader = {
    note: (sentence) => notes.add(sentence),
    ask(first, second, likely, refusal) {
      const chosen = choices.findLast((choice) => choice === first || choice === second);
      const taken = chosen ?? (likely ? first : second);
      ambiguities.set(first, { readings: [first, second], taken, refusal: chosen ? undefined : refusal });
      return taken === first;
    },
  };
  const text = withoutMarkup(typed, reader);
  const power = FACTOR.exec(text)?.[1];
  if (power) reader.note(`Every number is multiplied by 1e${Number(power)}, as printed above them.`);
  const grid = gridOf(text.replace(FACTOR, ''), reader);
  const { headings, cells } = role ? columnsFor(role, grid, reader) : grid;
  const hasDecimalCommas = cells.flat().some((cell) => DECIMAL_COMMA.test(cell));
  const plain = (cell: string): string => {
    if (power) return String(Number(`${cell}e${power}`));
    return hasDecimalCommas && ONE_COMMA.test(cell) ? cell.replace(',', '.') : cell;
  };
  return {
    headings,
    cells: cells.map((row) => row.map(plain)),
    notes: [...notes],
    ambiguities: [...ambiguities.values()],
  };
}
