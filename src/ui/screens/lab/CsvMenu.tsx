import type { ReactElement } from 'react';
import { runsCsv, summaryCsv, toCsv, type CellColumns } from '../../../study/csv';
import type { Experiment } from '../../../study/experiment';
import { Button } from '../../kit/buttons';
import { downloadCsv } from '../../kit/download';
import { figuresOnScreen } from '../../kit/plot/chartFile';
import { figureOf } from '../../kit/plot/figure';
import styles from './CsvMenu.module.css';

export interface StudyFiles {
  experiment: Experiment;
  columns: CellColumns;
  /** Starts the name of each file. */
  name: string;
  /** What the last figure is called, on a page of several. */
  figure?: string;
}

/** The last figure on screen. Those with the same columns, such as other swarms' heat maps, join it. */
function figureCsv(): string {
  const tables = figuresOnScreen().map(({ element, title }) => ({ title, rows: figureOf(element)!.rows!() }));
  const { rows: last } = tables.at(-1)!;
  const alike = tables.filter(({ rows }) => rows[0].join() === last[0].join());
  if (alike.length === 1) return toCsv(last);
  const titled = alike.flatMap(({ title, rows }) => rows.slice(1).map((row) => [title, ...row]));
  return toCsv([['Figure', ...last[0]], ...titled]);
}

export function CsvMenu({ experiment, columns, name, figure = 'This figure' }: StudyFiles): ReactElement {
  const files: [label: string, holds: string, write: () => string][] = [
    [figure, 'The numbers on screen, with units', figureCsv],
    ['Runs', 'A row for each run', () => runsCsv(experiment, columns, { details: true, links: true })],
    ['Summary', 'A row for each setting, in iterations', () => summaryCsv(experiment, columns)],
  ];
  return (
    <div className={`closes ${styles.menu}`}>
      {files.map(([label, holds, write]) => (
        <Button key={label} kind="quiet" onClick={() => downloadCsv(write(), `${name} ${label}`)}>
          {label} <span className="muted small">{holds}</span>
        </Button>
      ))}
    </div>
  );
}
