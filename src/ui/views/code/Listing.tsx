import type { CSSProperties, ReactElement } from 'react';
import type { LineValues } from '../../../teaching/lineValues';
import type { Line, Phrase } from '../../../teaching/pseudocode';
import { TERMS } from '../../../teaching/sheet';
import styles from './Listing.module.css';

interface Props {
  code: Line[];
  /** From 1. */
  lit: number | null;
  values?: LineValues;
  /** What to ring: `line-3`, `inertia`, `cognitive` or `social`. */
  ring?: string | null;
  onChoose(line: number): void;
}

const coloured = (phrases: Phrase[], ringed?: string): (string | ReactElement)[] =>
  phrases.map((phrase, at) =>
    typeof phrase === 'string' ? (
      phrase
    ) : (
      <span key={at} className={phrase.term} data-ringed={phrase.term === ringed ? '' : undefined}>
        {phrase.text}
      </span>
    ),
  );

const keepInSight = (line: HTMLElement | null): void => line?.scrollIntoView({ block: 'nearest' });

/** Pseudocode with one line lit, and the result of each line so far. */
export function Listing({ code, lit, values, ring, onChoose }: Props): ReactElement {
  const ended = lit === code.length;
  return (
    <ol className={styles.listing} aria-label="Pseudocode">
      {code.map(({ role, depth, phrases, also }, at) => {
        const isLit = at + 1 === lit;
        const isPast = lit !== null && at < lit && !ended;
        const isRinged = ring === `line-${at + 1}`;
        const tint = TERMS.find((term) => term === role) ?? (isLit ? '' : 'muted');
        return (
          <li key={at} data-ringed={isRinged ? '' : undefined} style={{ '--depth': depth } as CSSProperties}>
            <button
              type="button"
              aria-current={isLit ? 'step' : undefined}
              ref={isLit ? keepInSight : undefined}
              tabIndex={-1}
              onClick={() => onChoose(at + 1)}
            >
              <span className={styles.number}>{at + 1}</span>
              <span className={styles.statement}>{coloured(phrases, ring === role ? role : undefined)}</span>
              {(isLit || isPast) && (
                <span className={`${styles.result} ${tint}`}>{values?.[role]?.result}</span>
              )}
              {also && <span className={styles.also}>{coloured(also)}</span>}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
