// From lines to cells. Pasted tables and logs share this.
import { dsvFormat } from 'd3-dsv';
import { attempt, InputError } from '../../problems/inputError';
import { readNumber } from '../numbers';

type Separator = string | RegExp;

/** Between two numbers, so that "- 3" and "1 / 2" stay whole. */
export const SPACE = /(?<![-+*/^ ]) +(?![*/^ ]|[-+] )/;

/** Begins with a letter, and is no number such as pi/2. */
export const isWord = (cell = ''): boolean =>
  /^[\p{L}#]/u.test(cell) &&
  attempt(() => readNumber(cell, { min: -Infinity, max: Infinity })) instanceof InputError;

export const firstIn = (text: string, separators: Separator[]): Separator =>
  separators.find((each) => text.split(each, 2).length > 1) ?? SPACE;

/** What stands between the cells of these lines. A comma comes late, because it may be a decimal mark. */
export function separatorOf(lines: string[]): Separator {
  const text = lines.join('\n').replace(/"[^"\n]*"/g, '"');
  const hasTightComma = /\d,\d/.test(text);
  const isSpaced = /\d,\d\S* +[+-]?\d|\d +[+-]?\d+,\d/.test(text);
  return firstIn(text, ['\t', '|', ':', ';', ...(hasTightComma ? [', '] : []), isSpaced ? SPACE : ',']);
}

/** The trimmed cells of one line, without the empty ones at its end. */
export function splitAt(line: string, separator: Separator): string[] {
  const isQuoted = line.includes('"') && typeof separator === 'string';
  const cells = (
    isQuoted
      ? dsvFormat(separator[0]).parseRows(line.replace(/ *" */g, '"'))[0]
      : line.replaceAll('"', '').split(separator)
  ).map((cell) => cell.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** Whether the cells count up from 0 or 1, as in 1, 2, 3 or 1) 2) 3). */
export const isCounting = (cells: string[]): boolean =>
  [0, 1].some((start) => cells.every((cell, k) => cell.replace(/^[(#]|[.)]$/g, '') === String(start + k)));
