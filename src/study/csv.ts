import type { Experiment } from './experiment';
import { SCORES, successesIn } from './measures';
import { describe, successInterval } from './statistics';

export type Field = string | number | null;

/** Text that a spreadsheet would run as a formula gets an apostrophe first. Numbers keep every digit. */
function writeField(field: Field): string {
  if (typeof field !== 'string') return field === null || Number.isNaN(field) ? '' : String(field);
  const text = /^[=+\-@\t\r]/.test(field) && !/^-\d+$/.test(field) ? `'${field}` : field;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: Field[][]): string =>
  rows.map((row) => `${row.map(writeField).join(',')}\n`).join('');

/** Columns that say which cell a row belongs to. */
export interface CellColumns {
  names: string[];
  of(cell: number): Field[];
}

export function runsCsv(experiment: Experiment, columns: CellColumns): string {
  const rows = experiment.cells.flatMap((_, cell) =>
    experiment
      .trialsOf(cell)
      .map(({ run, seed, reached, best, reach }) => [
        run + 1,
        seed,
        reached,
        best,
        reach,
        ...columns.of(cell),
      ]),
  );
  return toCsv([['run', 'seed', 'reached', 'best', 'reach', ...columns.names], ...rows]);
}

const STATISTICS = ['mean', 'median', 'min', 'max', 'sd'] as const;

export function summaryCsv(experiment: Experiment, columns: CellColumns): string {
  const rows = experiment.cells.map((_, cell) => {
    const trials = experiment.trialsOf(cell);
    const successes = successesIn(trials);
    const described = [
      trials.map(SCORES.reached),
      trials.flatMap(({ best }) => best ?? []),
      trials.map(SCORES.reach),
    ].map(describe);
    const interval = trials.length ? successInterval(successes, trials.length) : [null, null];
    return [
      ...columns.of(cell),
      trials.length,
      successes,
      ...interval,
      ...described.flatMap((each) => STATISTICS.map((name) => each[name])),
    ];
  });
  const names = ['reached', 'best', 'reach'].flatMap((measure) =>
    STATISTICS.map((name) => `${measure}_${name}`),
  );
  return toCsv([[...columns.names, 'runs', 'successes', 'success_low', 'success_high', ...names], ...rows]);
}
