// From text without labels to rows of cells.
import { quote } from '../../problems/inputError';
import { firstIn, isWord, separatorOf, SPACE, splitAt } from './cells';
import { transposed, type Reader } from './table';

export const TUPLE = /[[({][^[\](){}]*[\])}]/g;

const split = (text: string, ...separators: (string | RegExp)[]): string[] =>
  splitAt(text, firstIn(text, separators));

export function splitTuple(tuple: string): string[] {
  const text = tuple.slice(1, -1).replace(/\s+/g, ' ').trim();
  return split(text, ';', ', ', separatorOf([text]));
}

export const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.replace(/^[ |]+|(?<![ |,;])[ |,;]+$/g, ''))
    .filter((line) => !/^[\s|:+=_─-╿-]*$/.test(line));

/** Lines such as 1,5 are one column with decimal commas, or two columns. The other lines usually decide. */
export function isDecimalColumn(lines: string[], reader: Reader, isMatrix = false): boolean {
  const entry = isMatrix ? /^([+-]?\d+,\d+|[^\s,;:]+)$/ : /^[+-]?\d+(,\d+)?$/;
  if (!lines.every((line) => entry.test(line))) return false;
  if (lines.some((line) => !line.includes(',') || /^-0,|,0\d/.test(line))) return true;
  const [line] = lines;
  const refusal = `${quote(line)} could be one number or two. Write ${line.replace(',', '.')} or ${line.replace(',', ':')}.`;
  return reader.ask(
    `${quote(line)} is one number`,
    `${quote(line)} is two numbers`,
    false,
    isMatrix ? undefined : refusal,
  );
}

function splitLines(lines: string[], reader: Reader, isMatrix?: boolean): string[][] {
  if (isDecimalColumn(lines, reader, isMatrix)) return lines.map((line) => [line]);
  const separator = separatorOf(lines);
  return lines.map((line) => splitAt(line, separator));
}

function splitLine(line: string, reader: Reader): string[][] {
  if (line.includes(':'))
    return split(line.replace(/ ?: ?/g, ':'), ';', ', ', SPACE, ',').map((row) => row.split(':'));
  // A one-line field turns a spreadsheet's line breaks into spaces.
  if (line.includes('\t') && SPACE.test(line)) return line.split(SPACE).map((row) => splitAt(row, '\t'));
  const rows = splitAt(line, ';');
  if (rows.length > 1 && rows.some((row) => SPACE.test(row) || /,.*[,.]|\..*,|,-/.test(row)))
    return splitLines(rows, reader);
  return split(line, '\t', ';', ', ', SPACE, ',').map((cell) => [cell]);
}

const rowsIn = (lines: string[], reader: Reader, isMatrix = false): string[][] =>
  lines.length > 1 ? splitLines(lines, reader, isMatrix) : lines.flatMap((line) => splitLine(line, reader));

const TRANSPOSE = /(?<=[\])])(\.?['’′]|[.^]?T\b)/g;

/** Points, nested lists or a matrix in brackets; undefined for any other text. */
export function readBrackets(typed: string, reader: Reader): string[][] | undefined {
  const text = typed.replace(TRANSPOSE, '').trim();
  const tuples = text.match(TUPLE);
  if (
    !tuples ||
    /\{\s*(?!pi)\p{L}\w*:/u.test(text) ||
    !/^([\s,;.[\](){}"]|and)*$/.test(text.replace(TUPLE, ''))
  )
    return;
  // After each of several points, the mark only says that a point is a column vector.
  const isTransposed = typed.match(TRANSPOSE)?.length === 1;
  let rows = tuples.map(splitTuple);
  if (tuples.length === 1 && !/^\([^[]|[[{]\s*[[({]/.test(text)) {
    const inside = tuples[0].slice(1, -1);
    const hasRowsOfCells = inside.includes('\n') && !/\d[ ,]+-?\d/.test(inside);
    // NumPy and Python wrap a long list, where MATLAB would begin a row.
    const lengths = inside.split('\n').map((line) => line.trim().split(/ +/).length);
    const isWrapped =
      text.startsWith('(') || (lengths[0] > 5 && lengths.at(-1)! < lengths[0] && !/;|\n\s*$/.test(inside));
    const lines = linesOf(
      isWrapped ? inside.replaceAll('\n', ' ') : inside.replace(hasRowsOfCells ? /^$/ : /;/g, '\n'),
    );
    rows = rowsIn(lines, reader, true);
    if (rows.every((row) => row.length === 1)) return rows;
  }
  return isTransposed && !/^\([^[]*$/.test(text) ? transposed(rows) : rows;
}

/** Rows from text that has only numbers. A single line of bare numbers is one column. */
export const readNumbers = (text: string, reader: Reader): string[][] =>
  readBrackets(text, reader) ?? rowsIn(linesOf(text.replace(/ +/g, ' ')), reader);

export const hasWord = (text: string): boolean => (text.match(/(?<![\d.])\p{L}+/gu) ?? []).some(isWord);
