import { max, range } from 'd3-array';
import { valuesOf } from '../scenario/scenario';
import type { Experiment } from './experiment';
import { SCORES, successesIn } from './measures';
import { describe, successInterval } from './statistics';
import type { Trial } from './trial';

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

/** With `details`, each row ends in the run's status and its best position. */
export function runsCsv(experiment: Experiment, columns: CellColumns, { details = false } = {}): string {
  const axes = range(max(experiment.cells, ({ spec }) => valuesOf(spec.settings).dim) ?? 0);
  const detailsOf = ({ diverged, position }: Trial): Field[] =>
    details ? [diverged ? 'diverged' : 'ok', ...axes.map((axis) => position?.[axis] ?? null)] : [];
  const lines = experiment.cells.flatMap((_, cell) => {
    const own = columns.of(cell);
    return experiment.trialsOf(cell).map((trial) => {
      const { run, seed, reached, best, reach } = trial;
      return toCsv([[run + 1, seed, reached, best, reach, ...own, ...detailsOf(trial)]]);
    });
  });
  const detailNames = details ? ['status', ...axes.map((axis) => `x${axis + 1}`)] : [];
  return (
    toCsv([['run', 'seed', 'reached', 'best', 'reach', ...columns.names, ...detailNames]]) + lines.join('')
  );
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
