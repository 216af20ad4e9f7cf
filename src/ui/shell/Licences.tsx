import { useState, type ReactElement } from 'react';
import styles from './Licences.module.css';

/** The build writes them into the page. */
const noticesInPage = (): string =>
  document.querySelector<HTMLTemplateElement>('template#licences')?.content.textContent?.trim() ??
  'Only the built app holds them.';

export function Licences(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details className={styles.licences} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Licences of the libraries and fonts in this app</summary>
      {open && (
        <pre
          ref={(text) => text?.scrollIntoView({ block: 'nearest' })}
          role="region"
          aria-label="Licences"
          tabIndex={0}
        >
          {noticesInPage()}
        </pre>
      )}
    </details>
  );
}
