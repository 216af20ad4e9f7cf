import { attempt, InputError, quote } from '../problems/inputError';
import { readNumber, tidy, type Range } from './numbers';

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const ONE_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
/** A comma that cannot be marking thousands. */
const DECIMAL_COMMA = /^[+-]?(0,\d+|\d+,(\d{1,2}|\d{4,}))$/;
const INDEX_HEADING = /^(#|i|no\.?|nr\.?|id|index|particles?|members?)$/i;
const ANY: Range = { min: -Infinity, max: Infinity };

const isWord = (cell: string): boolean =>
  /^[\p{L}#]/u.test(cell) && attempt(() => readNumber(cell, ANY)) instanceof InputError;

/** Splits at the first of the marks that the text has, and drops what a trailing one leaves. */
function splitAt(text: string, marks: (string | RegExp)[], within = text): string[] {
  const mark = marks.find((each) => within.split(each).length > 1);
  const parts = (mark ? text.split(mark) : [text]).map((part) => part.trim());
  while (parts.at(-1) === '') parts.pop();
  return parts;
}

/** Between two numbers, so that "- 3" and "1 / 2" stay whole. */
const SPACE = /(?<![-+*/^ ]) +(?![*/^ ]|[-+] )/;

/** Lines such as 1,5 are one column with decimal commas, or two columns. The other lines usually decide. */
function isDecimalColumn(lines: string[]): boolean {
  if (!lines.every((line) => /^[+-]?\d+(,\d+)?$/.test(line))) return false;
  if (lines.some((line) => !line.includes(',') || /^-0,|,0\d/.test(line))) return true;
  const [before, after] = lines[0].split(',');
  throw new InputError(
    `${quote(lines[0])} could be one number or two. Write ${before}.${after} or ${before}:${after}.`,
  );
}

function splitLines(lines: string[]): string[][] {
  const headed = isWord(lines[0]) && !/\d\s*$/.test(lines[0].replace(/\p{L}_?\d+/gu, ''));
  const twoHeadings = headed && lines[0].includes(',');
  if (!twoHeadings && isDecimalColumn(lines.slice(Number(headed)))) return lines.map((line) => [line]);
  const all = lines.join('\n');
  const marks = /\d,\d\S* +[+-]?\d|\d +[+-]?\d+,\d/.test(all) ? [SPACE] : [',', SPACE];
  return lines.map((line) => splitAt(line, ['\t', '|', ':', ';', ', ', ...marks], all));
}

function splitLine(line: string): string[][] {
  if (line.includes(':'))
    return splitAt(line.replace(/ ?: ?/g, ':'), [';', ', ', SPACE, ',']).map((row) => row.split(':'));
  // A one-line field turns a spreadsheet's line breaks into spaces.
  if (line.includes('\t') && SPACE.test(line)) return line.split(SPACE).map((row) => splitAt(row, ['\t']));
  const rows = splitAt(line, [';']);
  if (rows.length > 1 && rows.some((row) => SPACE.test(row) || /,.*[,.]|\..*,|,-/.test(row)))
    return splitLines(rows);
  return splitAt(line, ['\t', ';', ', ', SPACE, ',']).map((cell) => [cell]);
}

function splitCells(typed: string): string[][] {
  const text = tidy(typed)
    .replace(/^\w+ *= */, '')
    .replace(/^(?:np\.|numpy\.)?array\((.*)\)$/s, '$1')
    .replace(/["“”]/g, '')
    .replace(/ +/g, ' ');
  const tuples = text.match(/[[({][^[\](){}]*[\])}]/g) ?? [];
  const between = text.replace(/[[({][^[\](){}]*[\])}]|\w+ ?[=:]/g, '');
  const bracketed = tuples.length > 0 && /^[\s,;[\](){}]*$/.test(between);
  if (bracketed && (tuples.length > 1 || /^(\(|.\s*[[({])/.test(text)))
    return tuples.map((tuple) => splitAt(tuple.slice(1, -1).trim(), [';', ', ', ',', /\s+/]));
  const lines = (bracketed ? tuples.join().slice(1, -1) : text)
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^[ |]+|[ |,;]+$/g, ''))
    .filter((line) => !/^[\s|:-]*$/.test(line));
  return lines.length > 1 ? splitLines(lines) : lines.flatMap(splitLine);
}

/** Drops a row of headings, and a first column that only names or counts the rows. */
function withoutLabels(rows: string[][]): string[][] {
  const [first = [], ...rest] = rows;
  const headed = rest.length > 0 && first.some(isWord) && first.every((cell) => !cell || isWord(cell));
  const body = headed ? rest : rows;
  const labelled = (headed && INDEX_HEADING.test(first[0])) || body.every(([cell]) => isWord(cell ?? ''));
  return labelled && body.every((row) => row.length > 1) ? body.map((row) => row.slice(1)) : body;
}

/**
 * Rows of cells from `1:2,3:4`, or from a table as a spreadsheet, CSV file, textbook, Python or MATLAB writes it.
 * A single line of bare numbers is one column.
 */
export function splitTable(typed: string): string[][] {
  const cells = splitCells(typed);
  const rows = /[\t\n]/.test(typed.trim()) ? withoutLabels(cells) : cells;
  const decimalCommas = rows.flat().some((cell) => DECIMAL_COMMA.test(cell));
  return decimalCommas
    ? rows.map((row) => row.map((cell) => (ONE_COMMA.test(cell) ? cell.replace(',', '.') : cell)))
    : rows;
}

/** Reads one cell; a refusal begins with `place`. In a table 1.000 is one, not a thousand. */
export function readCell(cell: string, range: Range, place: string): number {
  const plain = PLAIN_NUMBER.test(cell) ? cell.replace(/(\.\d{3})$/, '$10') : cell;
  const value = attempt(() => readNumber(plain, range));
  if (value instanceof InputError) throw new InputError(`${place}: ${value.message.replace(plain, cell)}`);
  return value;
}
