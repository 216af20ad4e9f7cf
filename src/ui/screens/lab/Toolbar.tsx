import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { runsCsv, summaryCsv, type CellColumns } from '../../../study/csv';
import type { Experiment } from '../../../study/experiment';
import { Button } from '../../kit/buttons';
import { download } from '../../kit/download';
import { StudyProgress } from './useExperiment';

export function Toolbar({
  experiment,
  columns,
  name,
  note,
}: {
  experiment: Experiment;
  columns: CellColumns;
  name: string;
  note?: string;
}): ReactElement {
  return (
    <div className="toolbar">
      <StudyProgress experiment={experiment} />
      {note && <span className="note small">{note}</span>}
      <div className="last actions">
        {Object.entries({ Runs: runsCsv, Summary: summaryCsv }).map(([kind, write]) => (
          // The byte-order mark makes spreadsheets read the file as UTF-8.
          <Button
            key={kind}
            kind="quiet"
            icon={Download}
            onClick={() =>
              download(`\ufeff${write(experiment, columns)}`, 'text/csv', `${name} ${kind}`, 'csv')
            }
          >
            {kind} CSV
          </Button>
        ))}
      </div>
    </div>
  );
}
