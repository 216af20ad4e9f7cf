// Labelled lists: "x: 1, 2" over "y: 3, 4", "P1 = (1, 3)", or "r1 = …, r2 = …".
import { greatest, group } from 'd3-array';
import { InputError, quote } from '../../problems/inputError';
import { counted } from '../format';
import { noteLeftOut } from './markup';
import { roleOf } from './roles';
import { hasWord, linesOf, readNumbers } from './rows';
import type { Grid, Reader } from './table';

interface List {
  label: string;
  rows: string[][];
  /** It was written in brackets. */
  isPoint?: boolean;
}

/** x1 and x2 name particles in some books and axes in others. */
function areParticles(lists: List[], reader: Reader): boolean {
  const numbered = lists.filter(({ label }) => /^[xv][_ ^(]*\d/i.test(label));
  const labels = new Set(numbered.map(({ label }) => label));
  if (labels.size < 2 || labels.size < numbered.length) return false;
  const [{ label, rows, isPoint }] = numbered;
  const count = numbered.filter((list) => list.label[0] === label[0]).length;
  const length = rows.flat().length;
  if (length < 4 && (isPoint || count > 3 || lists.some((list) => /^y/i.test(list.label)))) return true;
  return reader.ask(`${quote(label)} is a particle`, `${quote(label)} is an axis`, length <= count);
}

/** Lists that name particles become rows, and lists that name quantities become columns. */
export function gridOfLists(all: List[], reader: Reader, areAcross = false): Grid {
  const lists = all.filter(({ label }) => roleOf(label) !== 'particle');
  if (!lists.some(({ label }) => roleOf(label)))
    return { headings: [], cells: all.map(({ rows }) => rows.flat()) };
  const byStem = !areAcross && areParticles(lists, reader);
  const groups = group(lists, ({ label }) =>
    byStem && !/^r/i.test(label) ? label.replace(/[_ ^(]*\d.*/, '') : label,
  );
  const hasAxes = [...groups.keys()].filter((name) => roleOf(name) === 'positions').length > 1;
  const blocks = [...groups].map(([name, own]) => {
    const rows = own.length > 1 ? own.map((list) => list.rows.flat()) : own[0].rows;
    return {
      name,
      rows: hasAxes || /^r/.test(roleOf(name) ?? '') ? rows.flat().map((cell) => [cell]) : rows,
    };
  });
  const longest = greatest(blocks, ({ rows }) => rows.length)!;
  for (const { name, rows } of blocks.filter(({ rows }) => rows.length < longest.rows.length)) {
    if (rows.length > 1 || roleOf(name) === 'positions')
      throw new InputError(
        `${quote(name)} has ${counted(rows.length, 'value')}, but ${quote(longest.name)} has ${longest.rows.length}, so they cannot be paired.`,
      );
    reader.note(`${quote(name)} is given once, and used for all.`);
  }
  return {
    headings: blocks.flatMap(({ name, rows }) => rows[0].map(() => name)),
    cells: longest.rows.map((_, i) => blocks.flatMap(({ rows }) => rows[i] ?? rows[0])),
  };
}

const LABEL =
  /(?<![\p{L}\d.])(?!(?:pi|π|e) ?:)(\p{L}(?:[\p{L}\w^]|[.-]\p{L}){0,30}(?: \p{L}\w*){0,4}(?: #?\d+)?(?:\^?\([\w,: ]*\)|\[\d+\])?) *[=:]/u;

/** Undefined unless the text is made of labels, each with nothing but numbers after it. */
export function readLists(text: string, reader: Reader): Grid | undefined {
  // In the form of a link, a:2 is a mistyped place.
  if (/^[^\s=rxy]*$/.test(text)) return;
  const [before, ...parts] = text.replace(/,? and /g, ', ').split(LABEL);
  // In records such as {x: 1}, {x: 2} the braces belong to no value.
  const braces = /[{(]\s*$/.test(before) ? /[{}]|\)\W*$|(?<=\}\s*)\]|\),?\s*\($/g : /^$/g;
  const pieces = parts
    .flatMap((label, k) => (k % 2 ? [] : { label, value: parts[k + 1].replace(braces, '') }))
    .map(({ label, value }) => ({ label, value: value.trim().replace(/[\s,;]+$/, '') }))
    .filter(({ value }) => /[\p{L}\d]/u.test(value));
  const isNumbers = ({ value }: { value: string }): boolean => !hasWord(value.replace(/T\b/g, ''));
  // A block under one label may have row numbers, so it is left to the reader of grids.
  const isBlock = pieces.length === 1 && /^[^[({].*\n/.test(pieces[0].value);
  if (
    !pieces.length ||
    isBlock ||
    !pieces.every(isNumbers) ||
    /(^|\s)-?\d\S*\s*$/.test(before.split('\n').at(-1)!)
  )
    return;
  for (const line of linesOf(before).filter(hasWord)) noteLeftOut(reader, line);
  const lists = pieces.map(({ label, value }) => ({
    label,
    rows: readNumbers(value, reader),
    isPoint: /^[[(]/.test(value),
  }));
  if (lists.length > 1) return gridOfLists(lists, reader);
  const [{ label, rows }] = lists;
  return { headings: /^r/.test(roleOf(label) ?? '') ? rows[0].map(() => label) : [], cells: rows };
}
