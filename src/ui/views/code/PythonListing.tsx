import type { ReactElement } from 'react';
import styles from './PythonListing.module.css';

/** A script, with the three terms in the equation's colours. */
export function PythonListing({ text }: { text: string }): ReactElement {
  return (
    <pre className={styles.python} tabIndex={0} role="group" aria-label="The Python script">
      {text.split(/(#(?: .*)|\b(?:inertia|cognitive|social)\b(?: = .*)?)/).map((part, at) =>
        at % 2 ? (
          <span key={at} className={part.startsWith('#') ? 'muted' : part.split(' ')[0]}>
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </pre>
  );
}
