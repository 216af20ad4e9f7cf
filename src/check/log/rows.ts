// Logs that are rows of text: iteration, particle, coordinates and perhaps a value.
import { attempt, InputError, lineOf, quote } from '../../problems/inputError';
import { counted } from '../../scenario/format';
import { logColumnsOf, isLastAValue } from './columns';
import { layoutOf, numberOf, type LogLayout } from './layout';
import { checkLogSize, notFinite, type Log, type LogHint } from './log';
import { restartNote, wholeSwarms, type LogRow } from './swarms';

/** The beginning of a row, to just after its second number. */
const TWO_NUMBERS = /^\D*\d[\d.e+]*[^\d.e+]\D*\d[\d.e+]*[^\d.e+]/;

/** Of runs appended to one file the last is read, even if an earlier one has another dimension or is damaged. */
export function readRows(text: string, hint: LogHint): Log {
  const layout = layoutOf(text);
  const log = attempt(() => readInLayout(text, layout, hint));
  if (!(log instanceof InputError)) return log;

  const { iteration, particle, swarm } = logColumnsOf(layout.headings, layout.width);
  const opening = iteration + particle === 1 && swarm < 0 && TWO_NUMBERS.exec(layout.firstRow);
  const first = text.indexOf(layout.firstRow);
  const restart = opening ? text.lastIndexOf(`\n${opening[0]}`) + 1 : 0;
  if (restart <= first) throw log;
  // The line breaks stay, so that messages count lines as the file does, and so does a heading above the last run.
  const above = text.lastIndexOf('\n', restart - 2) + 1;
  const end = /\b\d/.test(text.slice(above, restart)) ? restart : above;
  const last = text.slice(0, first) + text.slice(first, end).replace(/.+/g, '') + text.slice(end);
  const reread = readInLayout(last, layoutOf(last), hint);
  return { ...reread, notes: [restartNote(lineOf(text, restart)), ...reread.notes] };
}

function readInLayout(text: string, { cellsOf, width, headings }: LogLayout, hint: LogHint): Log {
  const columns = logColumnsOf(headings, width);
  const lineAt = (offset: number): string => lineOf(text, offset);
  const notes = new Set<string>();
  const rows: LogRow[] = [];
  const numbers: number[] = [];
  let kept: number[] | undefined;
  let swarm: string | undefined;
  let shortestEnd = Infinity;
  let others = 0;

  for (const { 0: line, index: offset } of text.matchAll(/[^\r\n]+/g)) {
    if (!/\d/.test(line)) continue;
    const cells = cellsOf(line);
    const [t, i] = [numberOf(cells[columns.iteration]), numberOf(cells[columns.particle])];
    const isPrint = cells.length !== width && (cells.length < 3 || /[a-z]{4}/i.test(cells.join()));
    if (!Number.isInteger(t) || !Number.isInteger(i) || isPrint) {
      if (rows.length && cells[0] !== headings[0]) others++;
      continue;
    }
    // A file that is cut off may end inside a number.
    const end = cells[cells.length - 1].length;
    const isCut = cells.length < width || (end + 3 < shortestEnd && offset + line.length === text.length);
    if (isCut && rows.length && !/\S/.test(text.slice(offset + line.length, offset + line.length + 99))) {
      notes.add('The last line is cut off, and left out.');
      break;
    }
    shortestEnd = Math.min(shortestEnd, end);
    // Our own trace leaves empty what has no number, and an empty end of a row is not counted.
    if (cells.length !== width && !(headings.length && cells.length < width && /[,;\t]$/.test(line)))
      throw new InputError(
        `${lineAt(offset)} has ${counted(cells.length, 'column')}, but the others have ${width}.`,
      );
    if (cells[columns.swarm] !== (swarm ??= cells[columns.swarm])) {
      notes.add(`The log has several swarms or runs. Only ${quote(swarm)} is read.`);
      continue;
    }
    kept ??= [
      ...columns.axes.filter((k) => columns.swarm < 0 || cells[k]),
      ...(columns.value < 0 ? [] : [columns.value]),
    ];
    rows.push({ t, i, offset, start: numbers.length });
    for (const k of kept) {
      const number = numberOf(cells[k]);
      const mayBeValue = k === columns.value || (columns.isLastOpen && k === kept.at(-1));
      if (!Number.isFinite(number) && !(mayBeValue && (!cells[k] || !Number.isNaN(number))))
        throw notFinite(lineAt(offset), cells[k] ? quote(cells[k]) : 'nothing');
      numbers.push(number);
    }
    checkLogSize(rows.length * Math.max(1, kept.length - Number(columns.value >= 0 || columns.isLastOpen)));
  }
  if (!kept || !columns.axes.length) throw new InputError('The log has no column of coordinates.');
  if (others) notes.add(`Left out: ${counted(others, 'line')} of other text.`);

  const { order, ...size } = wholeSwarms(rows, lineAt, notes);
  const count = kept.length;
  const gather = (from: number, length: number): Float64Array => {
    const part = new Float64Array(order.length * length);
    for (let k = 0; k < part.length; k++)
      part[k] = numbers[order[Math.floor(k / length)].start + from + (k % length)];
    return part;
  };

  let hasValues = columns.value >= 0;
  let guessedLastColumn: Log['guessedLastColumn'];
  if (columns.isLastOpen && count > 1) {
    const isOdd = !gather(count - 1, 1).every(Number.isFinite);
    const told = isOdd
      ? 'value'
      : (hint.lastColumn ?? { [count]: 'axis', [count - 1]: 'value' }[hint.dim ?? 0]);
    if (!told) guessedLastColumn = isLastAValue(gather(0, count), count, size.population) ? 'value' : 'axis';
    hasValues = (told ?? guessedLastColumn) === 'value';
    notes.add(
      `No heading names the last column. It is taken as ${hasValues ? 'the function’s value' : 'an axis'}.`,
    );
  }
  const dim = count - Number(hasValues);
  const positions = gather(0, dim);
  const bad = positions.findIndex((number) => !Number.isFinite(number));
  if (bad >= 0) throw notFinite(lineAt(order[Math.floor(bad / dim)].offset), positions[bad]);
  const values = hasValues ? gather(dim, 1) : undefined;
  return {
    ...size,
    dim,
    positions,
    values: values?.every(Number.isNaN) ? undefined : values,
    notes: [...notes],
    guessedLastColumn,
  };
}
