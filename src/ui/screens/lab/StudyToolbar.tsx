import { Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { usePresenting } from '../../../state/appView';
import { runsCsv, summaryCsv, type CellColumns } from '../../../study/csv';
import type { Experiment } from '../../../study/experiment';
import { Button } from '../../kit/buttons';
import { download } from '../../kit/download';
import { StudyProgress } from './useExperiment';
import styles from './StudyToolbar.module.css';

interface Props {
  experiment: Experiment;
  columns: CellColumns;
  /** For the files. */
  name: string;
  children?: ReactNode;
}

export function StudyToolbar({ experiment, columns, name, children }: Props): ReactElement {
  const presenting = usePresenting();
  const files = {
    Runs: () => runsCsv(experiment, columns, { details: true, links: true }),
    Summary: () => summaryCsv(experiment, columns),
  };
  return (
    <div className={styles.toolbar}>
      {children}
      <StudyProgress experiment={experiment} />
      {!presenting && (
        <div className="last actions">
          {Object.entries(files).map(([kind, write]) => (
            // The byte-order mark makes spreadsheets read the file as UTF-8.
            <Button
              key={kind}
              kind="quiet"
              icon={Download}
              onClick={() => download(`\ufeff${write()}`, 'text/csv', `${name} ${kind}`, 'csv')}
            >
              {kind} CSV
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
