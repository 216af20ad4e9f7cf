import { Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { usePresenting } from '../../../state/appView';
import { Popover } from '../../kit/Popover';
import { CsvMenu, type StudyFiles } from './CsvMenu';
import { StudyProgress } from './useExperiment';
import styles from './StudyToolbar.module.css';

export function StudyToolbar({ children, ...files }: StudyFiles & { children?: ReactNode }): ReactElement {
  const presenting = usePresenting();
  return (
    <div className={styles.toolbar}>
      {children}
      <StudyProgress experiment={files.experiment} />
      {!presenting && (
        <div className="last">
          <Popover label="CSV" icon={Download}>
            <CsvMenu {...files} />
          </Popover>
        </div>
      )}
    </div>
  );
}
