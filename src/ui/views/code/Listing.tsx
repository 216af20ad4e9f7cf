import type { CSSProperties, ReactElement } from 'react';
import type { LineValues } from '../../../teaching/lineValues';
import type { Line, Phrase } from '../../../teaching/pseudocode';
import './listing.css';

interface Props {
  code: Line[];
  /** From 1. */
  lit: number | null;
  values?: LineValues;
  onChoose(line: number): void;
}

const coloured = (phrases: Phrase[]): (string | ReactElement)[] =>
  phrases.map((phrase, at) =>
    typeof phrase === 'string' ? (
      phrase
    ) : (
      <span key={at} className={phrase.term}>
        {phrase.text}
      </span>
    ),
  );

const keepInSight = (line: HTMLElement | null): void => line?.scrollIntoView({ block: 'nearest' });

/** Pseudocode with one line lit, and beside the lines so far what they came to. */
export function Listing({ code, lit, values, onChoose }: Props): ReactElement {
  const ended = lit === code.length;
  return (
    <ol className="listing">
      {code.map(({ role, depth, phrases, also }, at) => {
        const isLit = at + 1 === lit;
        const isPast = lit !== null && at < lit && !ended;
        return (
          <li key={at} data-ring={`line-${at + 1}`} style={{ '--depth': depth } as CSSProperties}>
            <button
              type="button"
              aria-current={isLit ? 'step' : undefined}
              ref={isLit ? keepInSight : undefined}
              tabIndex={-1}
              onClick={() => onChoose(at + 1)}
            >
              <span className="line-number">{at + 1}</span>
              <span className="statement">{coloured(phrases)}</span>
              {(isLit || isPast) && <span className={`result ${role}`}>{values?.[role]?.result}</span>}
              {also && <span className="also">{coloured(also)}</span>}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
