import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import styles from './Findings.module.css';

interface Props {
  head?: ReactNode;
  /** The figures. */
  children: ReactNode;
  /** Sets up to three figures side by side, rather than two. */
  abreast?: boolean;
  note?: string;
  foot?: ReactNode;
}

/** The card that holds a study's results. */
export function Findings({ head, children, abreast, note, foot }: Props): ReactElement {
  return (
    <section className={`card ${styles.findings}`} aria-label="Results">
      <ErrorBoundary name="The results">
        {head}
        <div className={`${styles.figures} ${abreast ? styles.abreast : ''}`}>{children}</div>
        {note && <p className="muted small">{note}</p>}
        {foot}
      </ErrorBoundary>
    </section>
  );
}
