import { max, range } from 'd3-array';
import { constraintsAt } from '../problems/constraints';
import { joinLink } from '../scenario/linkText';
import { hasConstraints } from '../scenario/parameters';
import { valuesOf, withSettings } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { writePublicLink } from '../scenario/writeLink';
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

/**
 * With `details`, a row also has the run's status and best position and, under constraints, f itself and each
 * violation there. With `links`, it ends in a link that replays it.
 */
export function runsCsv(
  experiment: Experiment,
  columns: CellColumns,
  { details = false, links = false } = {},
): string {
  const axes = range(max(experiment.cells, ({ spec }) => valuesOf(spec.settings).dim) ?? 0);
  const problems = experiment.cells.map(({ spec }) =>
    details && hasConstraints(valuesOf(spec.settings)) ? toPlan(spec).problem : undefined,
  );
  const count = max(problems, (problem) => problem?.constraints?.length) ?? 0;
  const constraintNames = count ? ['f', ...range(count).map((at) => `violation${at + 1}`)] : [];
  function detailsOf({ diverged, position, best }: Trial, cell: number): Field[] {
    if (!details) return [];
    const report = position && problems[cell] && constraintsAt(problems[cell], position);
    const numbers = report ? [report.f, ...report.violations] : problems[cell] ? [] : [best];
    return [
      diverged ? 'diverged' : 'ok',
      ...axes.map((axis) => position?.[axis] ?? null),
      ...constraintNames.map((_, at) => numbers[at] ?? null),
    ];
  }
  const lines = experiment.cells.flatMap(({ spec }, cell) => {
    const own = columns.of(cell);
    const link = links && writePublicLink([withSettings(spec, { seed: undefined })]);
    return experiment.trialsOf(cell).map((trial) => {
      const { run, seed, reached, best, reach } = trial;
      const replay = link ? [`#${link}&${joinLink([['seed', seed]])}`] : [];
      return toCsv([[run + 1, seed, reached, best, reach, ...own, ...detailsOf(trial, cell), ...replay]]);
    });
  });
  const more = [
    ...(details ? ['status', ...axes.map((axis) => `x${axis + 1}`), ...constraintNames] : []),
    ...(links ? ['link'] : []),
  ];
  return toCsv([['run', 'seed', 'reached', 'best', 'reach', ...columns.names, ...more]]) + lines.join('');
}

const STATISTICS = ['mean', 'median', 'min', 'max', 'sd'] as const;

/** A row ends in the link that holds all of its settings. */
export function summaryCsv(experiment: Experiment, columns: CellColumns): string {
  const rows = experiment.cells.map(({ spec }, cell) => {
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
      `#${writePublicLink([spec])}`,
    ];
  });
  const names = ['reached', 'best', 'reach'].flatMap((measure) =>
    STATISTICS.map((name) => `${measure}_${name}`),
  );
  return toCsv([
    [...columns.names, 'runs', 'successes', 'success_low', 'success_high', ...names, 'link'],
    ...rows,
  ]);
}
