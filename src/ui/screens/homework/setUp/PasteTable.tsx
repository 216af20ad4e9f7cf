import { useMemo, useState, type ReactElement } from 'react';
import { attempt, InputError, refusalOf } from '../../../../problems/inputError';
import { counted } from '../../../../scenario/format';
import { drawsCodec } from '../../../../scenario/givenNumbers';
import { readTable } from '../../../../scenario/table/readTable';
import { swapped, type Table } from '../../../../scenario/table/table';
import type { DrawLists } from '../../../../teaching/drawLists';
import {
  COLUMN_USES,
  givenAs,
  numbersFor,
  usesOf,
  withTable,
  type ColumnUse,
  type Start,
} from '../../../../teaching/startTable';
import { Button } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { Dialog } from '../../../kit/Dialog';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import styles from './tables.module.css';

export interface Paste {
  text: string;
  /** What it was pasted into. */
  target: keyof Start;
}

/** How the user has corrected the reading. */
interface Corrections {
  choices: string[];
  isSwapped: boolean;
  uses: Record<number, ColumnUse>;
}

const NO_CORRECTIONS: Corrections = { choices: [], isSwapped: false, uses: {} };
const SHOWN = 14;

/** Columns of r₁ and r₂ hold a number for each particle, or for each of its axes. */
function listsIn(table: Table, uses: ColumnUse[], dim: number): DrawLists | undefined {
  const [first, second] = (['r1', 'r2'] as const).map((use) => numbersFor(use, table, uses));
  if (!first.length && !second.length) return undefined;
  const width = first[0]?.length;
  if (width !== second[0]?.length || ![1, dim].includes(width))
    throw new InputError('r₁ and r₂ need one column each, or one each for every axis.');
  const [r1, r2] = [first, second].map((rows) => drawsCodec.read(rows.flat().join(', ')));
  return { r1, r2, per: width > 1 ? 'axis' : 'particle' };
}

/** Throws an InputError to refuse the start. Without `lists`, r₁ and r₂ stay. */
export type ChangeStart = (start: Start, lists?: Partial<DrawLists>) => void;

interface Props {
  paste: Paste;
  start: Start;
  onChange: ChangeStart;
  onClose(): void;
}

/** Shows a pasted table as it was read. Nothing changes until it is accepted. */
export function PasteTable({ paste, start, onChange, onClose }: Props): ReactElement {
  const [text, setText] = useState(paste.text);
  const [corrections, setCorrections] = useState(NO_CORRECTIONS);
  const [refusal, setRefusal] = useState<string>();
  const { choices, isSwapped } = corrections;
  const read = useMemo(() => attempt(() => readTable(text, undefined, choices)), [text, choices]);
  const table =
    read instanceof InputError || !read.cells.length ? undefined : isSwapped ? swapped(read) : read;
  const uses = table ? usesOf(table, paste.target).map((use, column) => corrections.uses[column] ?? use) : [];
  const isUndecided = table?.ambiguities.some((ambiguity) => ambiguity.refusal);
  const outcome = attempt(() => {
    if (read instanceof InputError) throw read;
    if (!table || isUndecided || uses.every((use) => use === 'none')) return undefined;
    const next = withTable(start, table, uses);
    givenAs(next);
    return { next, lists: listsIn(table, uses, next.positions[0].length) };
  });
  const ready = outcome instanceof InputError ? undefined : outcome;

  function correct(change: Partial<Corrections>): void {
    setCorrections({ ...corrections, uses: {}, ...change });
    setRefusal(undefined);
  }
  function accept(): void {
    const cause = refusalOf(() => onChange(ready!.next, ready!.lists));
    if (cause) setRefusal(cause);
    else onClose();
  }

  return (
    <Dialog title="Paste a table" onClose={onClose}>
      <textarea
        aria-label="What was pasted"
        className={styles.text}
        data-first
        rows={5}
        spellCheck={false}
        placeholder="From a spreadsheet, a book, MATLAB, R, Python or LaTeX"
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          correct(NO_CORRECTIONS);
        }}
      />
      {table?.ambiguities.map(({ readings, taken, refusal: isOpen }) => (
        <fieldset key={readings[0]} className={styles.ambiguity}>
          <legend>Which is meant?</legend>
          {readings.map((reading) => (
            <label key={reading}>
              <input
                type="radio"
                name={readings[0]}
                checked={!isOpen && reading === taken}
                onChange={() => correct({ choices: [...choices, reading] })}
              />
              {reading}
            </label>
          ))}
        </fieldset>
      ))}
      {table && (
        <div className={`${styles.scroller} ${styles.pasted}`}>
          <table className={styles.read} aria-label="As it was read">
            <thead>
              <tr>
                <th scope="col" aria-label="Particle">
                  i
                </th>
                {uses.slice(0, 2 * SHOWN).map((use, column) => (
                  <th key={column} scope="col">
                    <div>{table.headings[column]}</div>
                    <Select
                      label={`Column ${column + 1}`}
                      options={COLUMN_USES}
                      value={use}
                      onChange={(next) => correct({ uses: { ...corrections.uses, [column]: next } })}
                    />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {table.cells.slice(0, SHOWN).map((row, particle) => (
                <tr key={particle}>
                  <th scope="row">{particle + 1}</th>
                  {row.slice(0, 2 * SHOWN).map((cell, column) => (
                    <td key={column} className={uses[column] === 'none' ? styles.dropped : undefined}>
                      {cell}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {!!table?.notes.length && <p className="muted">{table.notes.join(' ')}</p>}
      <ErrorMessage cause={outcome instanceof InputError ? outcome.message : refusal} />
      <div className="actions">
        <Button kind="primary" disabled={!ready} onClick={accept}>
          {ready
            ? `Use ${counted(ready.next.positions.length, 'particle')} in ${ready.next.positions[0].length}-D`
            : 'Use it'}
        </Button>
        <Button disabled={!table} onClick={() => correct({ isSwapped: !isSwapped })}>
          Swap rows and columns
        </Button>
      </div>
    </Dialog>
  );
}
