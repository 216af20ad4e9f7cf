import { X } from 'lucide-react';
import { useMemo, useState, type ClipboardEvent, type KeyboardEvent, type ReactElement } from 'react';
import { attempt, type InputError } from '../../../../problems/inputError';
import { axisName } from '../../../../scenario/format';
import { writeNumber } from '../../../../scenario/numbers';
import type { Settings } from '../../../../scenario/scenario';
import { MOST_PARTICLES } from '../../../../teaching/sheet';
import { givenAs, resized, startTable, withEntry } from '../../../../teaching/startTable';
import { IconButton } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { TypedField } from '../../../kit/TypedField';

interface Props {
  settings: Settings;
  dims: number[];
  onChange(patch: Settings): InputError | undefined;
}

/** Enter goes down a column, as in a spreadsheet. */
function goDown({ key, target }: KeyboardEvent): void {
  const cell = (target as Element).closest('td');
  if (key !== 'Enter' || !cell) return;
  requestAnimationFrame(() => {
    if (cell.querySelector('[aria-invalid]')) return;
    cell.parentElement!.nextElementSibling?.children[cell.cellIndex].querySelector('input')?.focus();
  });
}

/** Each particle's starting place and velocity, to type or paste. The empty last row adds a particle. */
export function StartGrid({ settings, dims, onChange }: Props): ReactElement {
  const table = useMemo(() => startTable(settings), [settings]);
  /** Why the last change was refused. A refused paste stays, to be mended. */
  const [refused, setRefused] = useState<{
    cause: string;
    paste?: [row: number, column: number, text: string];
  }>();
  const dim = table[0].length / 2;
  const names = ['x', 'v'].flatMap((name) =>
    dims.slice(0, dim).map((axis) => (dim === 1 ? name : name + axisName(axis - 1, Infinity).slice(1))),
  );

  function put(make: () => number[][], paste?: [number, number, string]): void {
    const refusal = attempt(() => onChange(givenAs(make())));
    setRefused(refusal && { cause: refusal.message, paste });
  }
  const paste = (...at: [number, number, string]): void => put(() => withEntry(settings, ...at), at);
  function onPaste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    paste(row, column, text);
  }

  const rows = table.length < MOST_PARTICLES ? [...table, []] : table;
  return (
    <div className="start-table">
      <table onKeyDown={goDown}>
        <thead>
          <tr>
            <th scope="col">Particle</th>
            {names.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((numbers, row) => (
            <tr key={row}>
              <th scope="row">{numbers.length ? row + 1 : '+'}</th>
              {names.map((name, column) => (
                <td key={name}>
                  <TypedField
                    label={`Starting ${name} of particle ${row + 1}`}
                    value={numbers.length ? writeNumber(numbers[column]) : ''}
                    onCommit={(text) =>
                      numbers.length || text.trim()
                        ? onChange(givenAs(withEntry(settings, row, column, text)))
                        : undefined
                    }
                    onPaste={(event) => onPaste(event, row, column)}
                  />
                </td>
              ))}
              <td>
                {numbers.length > 0 && table.length > 1 && (
                  <IconButton
                    label={`Remove particle ${row + 1}`}
                    icon={X}
                    onClick={() => put(() => table.toSpliced(row, 1))}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div>
        <Select
          label="Dimensions of the problem"
          options={Object.fromEntries(dims.map((each) => [each, `${each}-D`]))}
          value={String(dim)}
          onChange={(next) => put(() => resized(settings, table.length, Number(next)))}
        />
        <ErrorMessage cause={refused?.cause} />
        {refused?.paste ? (
          <textarea
            aria-label="What was pasted"
            rows={5}
            value={refused.paste[2]}
            onChange={({ target }) =>
              setRefused({ ...refused, paste: [refused.paste![0], refused.paste![1], target.value] })
            }
            onBlur={() => (refused.paste![2].trim() ? paste(...refused.paste!) : setRefused(undefined))}
          />
        ) : (
          <p className="muted">Type, paste from a spreadsheet, or drag a particle in the picture.</p>
        )}
      </div>
    </div>
  );
}
