import { range } from 'd3-array';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { refusalOf } from '../../../../problems/inputError';
import { missingGbestNote } from '../../../../scenario/conflicts';
import { counted } from '../../../../scenario/format';
import { writeNumber } from '../../../../scenario/numbers';
import type { Values } from '../../../../scenario/parameters';
import { showVector } from '../../../../teaching/decimals';
import { MOST_AXES, MOST_PARTICLES } from '../../../../teaching/sheet';
import { COLUMN_USES, resized, type Start } from '../../../../teaching/startTable';
import { isTable, withVector } from '../../../../teaching/typedQuestion';
import { Button } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { TypedField } from '../../../kit/TypedField';
import { PasteTable, type ChangeStart, type Paste } from './PasteTable';
import styles from './tables.module.css';

const QUANTITIES = ['positions', 'velocities', 'pbest'] as const;

const upTo = (most: number, name: (count: number) => string): Record<string, string> =>
  Object.fromEntries(range(1, most + 1).map((count) => [count, name(count)]));

/** Enter goes down a column, as in a spreadsheet. */
function goDown({ key, target }: KeyboardEvent): void {
  const cell = (target as Element).closest('td');
  if (key !== 'Enter' || !cell) return;
  requestAnimationFrame(() => {
    if (cell.querySelector('[aria-invalid]')) return;
    cell.parentElement!.nextElementSibling?.children[cell.cellIndex].querySelector('input')?.focus();
  });
}

interface Props {
  start: Start;
  values: Values;
  onChange: ChangeStart;
}

/** Each particle's x, v and pbest, and gbest, to type or paste. */
export function StartGrid({ start, values, onChange }: Props): ReactElement {
  const { population, dim, fn } = values;
  const [paste, setPaste] = useState<Paste>();
  const [refusal, setRefusal] = useState<string>();
  const resize = (...size: [population: number, dim: number]): void =>
    setRefusal(refusalOf(() => onChange(resized(start, ...size))));

  function vectorField(name: keyof Start, particle = 0): ReactElement {
    const blanks = { pbest: 'its x', gbest: fn === 'none' ? '' : 'best pbest' };
    return (
      <td key={name}>
        <TypedField
          label={name === 'gbest' ? name : `${COLUMN_USES[name]} of particle ${particle + 1}`}
          value={showVector((name === 'gbest' ? start.gbest : start[name][particle]).map(writeNumber))}
          placeholder={blanks[name as 'pbest']}
          onCommit={(text) =>
            particle === 0 && name !== 'gbest' && /,.*,|\)\W*\(/.test(text) && isTable(text, dim)
              ? setPaste({ text, target: name })
              : onChange(withVector(start, name, particle, text))
          }
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            if (!isTable(text, dim)) return;
            event.preventDefault();
            setPaste({ text, target: name });
          }}
        />
      </td>
    );
  }

  return (
    <>
      <div className={styles.aside}>
        <div className="actions">
          <Select
            label="Particles"
            options={upTo(MOST_PARTICLES, (count) => counted(count, 'particle'))}
            value={String(population)}
            onChange={(count) => resize(Number(count), dim)}
          />
          <Select
            label="Dimensions"
            options={upTo(MOST_AXES, (axes) => `${axes}-D`)}
            value={String(dim)}
            onChange={(axes) => resize(population, Number(axes))}
          />
        </div>
        <Button onClick={() => setPaste({ text: '', target: 'positions' })}>Paste a table</Button>
        <ErrorMessage cause={refusal} />
        {missingGbestNote(values) && <p className="small">{missingGbestNote(values)}</p>}
      </div>
      <table className={styles.typed} onKeyDown={goDown}>
        <thead>
          <tr>
            <th scope="col" aria-label="Particle">
              i
            </th>
            {QUANTITIES.map((name) => (
              <th key={name} scope="col">
                {COLUMN_USES[name]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(population).map((particle) => (
            <tr key={particle}>
              <th scope="row">{particle + 1}</th>
              {QUANTITIES.map((name) => vectorField(name, particle))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={3}>
              gbest
            </th>
            {vectorField('gbest')}
          </tr>
        </tfoot>
      </table>
      {paste && <PasteTable {...{ paste, start, onChange }} onClose={() => setPaste(undefined)} />}
    </>
  );
}
