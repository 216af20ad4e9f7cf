// Lines with a cell in each column, perhaps under a title and headings, and beside row labels.
import { quote } from '../../problems/inputError';
import { isCounting, isWord, separatorOf, SPACE, splitAt } from './cells';
import { headingsOver, NUMBERED } from './headings';
import { gridOfLists } from './lists';
import { noteLeftOut } from './markup';
import { roleOf } from './roles';
import { hasWord, isDecimalColumn, splitTuple, TUPLE } from './rows';
import { swapped, withoutColumn, type Grid, type Reader } from './table';

/** Stands for the separators inside a point such as (1, 2) while its line is split. */
const JOINT = '¦';
const isNumber = (cell = ''): boolean => cell !== '' && !isWord(cell) && !hasWord(cell);

/** Keeps a point, and a name such as "Particle 1", in one cell. */
function joined(lines: string[]): string[] {
  const NAME = /\b(particle|dim[a-z]*|axis) (\d+)\b:?/gi;
  const hasNames = (lines.join().match(NAME) ?? []).length > 1;
  return lines.map((line) =>
    (hasNames ? line.replace(NAME, '$1_$2') : line)
      .replace(/\b(particle) (no|nr|number|id|#)/i, '$1_$2')
      .replace(TUPLE, (tuple) => {
        const inside = splitTuple(tuple).join(JOINT).replaceAll(',', '.');
        return tuple[0] === '(' || inside.includes(JOINT) ? `(${inside})` : inside;
      }),
  );
}

/** Splits the lines, and takes off those above and below the numbers. */
function headed(typed: string[], reader: Reader): Grid {
  const lines = joined(typed);
  const bare = lines.filter((line) => !hasWord(line));
  const sample = bare.length ? bare : lines.filter((line) => /\d/.test(line)).slice(-2);
  const hasTwoHeadings = lines.some((line) => /^"?\p{L}\S*,/u.test(line));
  const isColumn = bare.length > 0 && !hasTwoHeadings && isDecimalColumn(bare, reader);
  const separator = isColumn ? '\n' : separatorOf(sample);
  const rows = lines.map((line) => splitAt(line, separator));
  let end = rows.length;
  while (end > 2 && / \p{L}/u.test(lines[end - 1]) && isWord(rows[end - 1][0]) && !isNumber(rows[end - 1][1]))
    end--;
  const last = rows[end - 1];
  const isLabelled = isWord(last[0]) && last.length > 1;

  const isAbove = (row: string[], k: number): boolean => {
    const isShort = row.length === last.length - 1;
    // pandas numbers its columns, and a book may number the particles across the top.
    if (isShort && isCounting(row))
      return isLabelled || isCounting(rows.slice(k + 1, end).map(([cell]) => cell));
    if (isNumber(row[0])) return false;
    if (k < end - 2 && !rows[k + 1].some(isNumber)) return true;
    if (row.length > 2 && isCounting(row.slice(1)) && (!row[0] || roleOf(row[0]) === 'particle'))
      return !/\d/.test(row[0]);
    if (!row.some(isNumber)) return true;
    return isLabelled ? !isNumber(row[1]) || !isNumber(row.at(-1)) : /\p{L}{5}/u.test(lines[k]);
  };
  const start = rows.findIndex((row, k) => k === end - 1 || !isAbove(row, k));

  let headings: string[] = [];
  for (const [k, line] of [...lines.entries()].reverse()) {
    if (k >= start && k < end) continue;
    const isSentence = /^\p{Lu}\p{L}+( \p{Ll}{3,})+:?$/u.test(line) || /[=:]$/.test(line);
    const isLoneName =
      rows[k].length === 1 && last.length > 1 && roleOf(line) !== 'positions' && !/^(column)?\d$/.test(line);
    const candidates =
      separator === SPACE ? [line.split('  '), line.split(/(?<!initial|starting) +/i)] : [rows[k]];
    const mayHead = k < start && !headings.length && !isSentence && !isLoneName;
    const fit = mayHead ? headingsOver(rows.slice(start, end), candidates, reader) : [];
    if (fit.length) headings = fit;
    else if (k === start - 2 && new Set(headings).size < headings.length) {
      // "Position" and "Velocity" stand over x, y, x, y.
      let group = '';
      headings = headings.map((name, column) => `${(group = rows[k][column] || group)} ${name}`.trim());
    } else if (!/^\w+ *=$/.test(line)) noteLeftOut(reader, typed[k]);
  }
  return { headings, cells: rows.slice(start, end) };
}

function hasRowNumbers({ headings, cells }: Grid, reader: Reader): boolean {
  const column = cells.map(([cell]) => cell);
  const others = cells.flatMap((row) => row.slice(1)).join(' ');
  const role = roleOf(headings[0] ?? '');
  if (role === 'particle') return column.every((cell) => /^\d+\.?$/.test(cell)) || isCounting(column);
  if (role || !isCounting(column)) return false;
  if (headings[0] === '' || headings.some(roleOf) || column[0].endsWith(')') || /¦|, /.test(others))
    return true;
  const hasDecimals = /[.,]\d/.test(others);
  if (cells.length < (hasDecimals ? 2 : 3)) return false;
  return reader.ask(...NUMBERED, cells.length > 2);
}

/** Gives each axis of a point a column, and reads accountants' (3.5) as −3.5. */
function withoutBrackets({ headings, cells }: Grid, reader: Reader): Grid {
  const ALONE = /^\(([\d.]+)\)$/;
  const alone = cells.flat().find((cell) => ALONE.test(cell));
  const isMinus =
    alone &&
    cells.flat().some((cell) => /^[-+.\d]/.test(cell)) &&
    reader.ask(`${quote(alone)} is negative`, `${quote(alone)} is positive`, true);
  const opened = (cell = ''): string[] =>
    /^\(.*¦.*\)$|\d, -?\d/.test(cell)
      ? cell.replace(/^\((.*)\)$/, '$1').split(/¦|, /)
      : [cell.replace(ALONE, isMinus ? '-$1' : '$1')];
  return {
    headings: headings.flatMap((name, k) => opened(cells[0][k]).map(() => name.replaceAll(JOINT, ', '))),
    cells: cells.map((row) => row.flatMap(opened)),
  };
}

export function readGrid(lines: string[], reader: Reader): Grid {
  const grid = headed(lines, reader);
  const { headings, cells } = grid;
  const isWide = cells.every((row) => row.length > 1);
  const names = headings.slice(1);
  const areAcross =
    names.length > 0 &&
    (names.every((name) => roleOf(name) === 'particle') ||
      (roleOf(headings[0]) === 'particle' && isCounting(names)));
  if (isWide && cells.every(([cell]) => isWord(cell))) {
    const rest = withoutBrackets(withoutColumn(grid, 0), reader);
    if (!areAcross && names.some(roleOf)) return rest;
    const lists = cells.map(([label, ...row], k) => ({
      label,
      rows: row[0].includes(JOINT)
        ? row.map((cell) => cell.slice(1, -1).split(JOINT))
        : rest.cells[k].map((cell) => [cell]),
      isPoint: row[0].includes(JOINT),
    }));
    return gridOfLists(lists, reader, areAcross);
  }
  if (areAcross && roleOf(headings[0]) === 'particle' && /\d/.test(headings[0]))
    return withoutBrackets(swapped(grid), reader);
  const isNumbered = isWide && hasRowNumbers(grid, reader);
  return withoutBrackets(isNumbered ? withoutColumn(grid, 0) : grid, reader);
}
