// Sorts the rows of a log into whole swarms.
import { InputError } from '../../problems/inputError';
import type { Log } from './log';

export interface LogRow {
  /** The iteration and the particle, as numbered in the file. */
  t: number;
  i: number;
  /** Where its line begins in the text, and its numbers among all numbers. */
  offset: number;
  start: number;
}

export interface Swarms extends Pick<Log, 'iterations' | 'population' | 'firstIteration'> {
  /** By iteration, then by particle. */
  order: LogRow[];
}

export const restartNote = (line: string): string =>
  `${line} begins the log again. What comes before it is left out.`;

export function wholeSwarms(all: LogRow[], lineAt: (offset: number) => string, notes: Set<string>): Swarms {
  // A program that appends to its log begins again with every run.
  const restart = all.findLastIndex(({ t, i }) => t === all[0].t && i === all[0].i);
  if (restart) notes.add(restartNote(lineAt(all[restart].offset)));
  const rows = all.slice(restart);
  const population = new Set(rows.map(({ i }) => i)).size;
  if (population > 1 && rows[0].i === rows[1].i && rows[0].t !== rows[1].t)
    notes.add('The rows are taken as ordered by particle.');

  const swarms: LogRow[][] = [];
  let last: LogRow | undefined;
  for (const row of rows.sort((a, b) => a.t - b.t || a.i - b.i)) {
    if (row.t !== last?.t) swarms.push([]);
    else if (row.i === last.i)
      throw new InputError(`${lineAt(row.offset)} repeats iteration ${row.t}, particle ${row.i}.`);
    swarms[swarms.length - 1].push((last = row));
  }
  const isWhole = (swarm: LogRow[]): boolean => swarm.length === population;
  const whole = swarms.slice(swarms.findIndex(isWhole), swarms.findLastIndex(isWhole) + 1);
  if (!whole.length) throw new InputError(`No iteration has a row for each of the ${population} particles.`);
  const firstIteration = whole[0][0].t;
  for (const [k, swarm] of whole.entries()) {
    const [{ t, offset }] = swarm;
    if (t !== firstIteration + k)
      throw new InputError(`${lineAt(offset)} skips to iteration ${t}. Record every iteration.`);
    if (!isWhole(swarm))
      throw new InputError(
        `${lineAt(offset)} begins iteration ${t}, which has only ${swarm.length} of the ${population} particles.`,
      );
  }
  if (whole.length < swarms.length)
    notes.add(
      `Only iterations ${firstIteration} to ${firstIteration + whole.length - 1} are whole. The rest is left out.`,
    );
  return { iterations: whole.length, population, firstIteration, order: whole.flat() };
}
