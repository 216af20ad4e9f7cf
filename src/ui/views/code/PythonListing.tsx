import type { ReactElement } from 'react';
import styles from './PythonListing.module.css';

const TERMS: Record<string, string> = { inertia: 'inertia', cognitive: 'cognitive', social: 'social' };

/** A script, with the three terms in the equation's colours. */
export function PythonListing({ text }: { text: string }): ReactElement {
  return (
    <pre className={styles.python} tabIndex={0} role="group" aria-label="The Python script">
      {text.split(/(#(?: .*)|\b(?:inertia|cognitive|social)\b(?: = .*)?)/).map((part, at) =>
        at % 2 ? (
          <span key={at} className={TERMS[part.split(' ')[0]] ?? 'muted'}>
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </pre>
  );
}
