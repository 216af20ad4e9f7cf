import { range } from 'd3-array';
import { useMemo, useState, type ReactElement } from 'react';
import { refusalOf } from '../../../../problems/inputError';
import { writeNumber } from '../../../../scenario/numbers';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { changeProblem } from '../../../../state/worksheet';
import { showDraw } from '../../../../teaching/decimals';
import {
  DRAWN_PER,
  likelyPer,
  toDraws,
  toLists,
  withTypedList,
  type DrawLists,
} from '../../../../teaching/drawLists';
import { alongAxes } from '../../../../teaching/record';
import { COLUMNS, firstBlocks } from '../../../../teaching/sheet';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { FormField, FormSelect } from './FormField';
import styles from './tables.module.css';

const NAMES = ['r1', 'r2'] as const;

/** Which number went where in the first two iterations, from the kernel's own record. */
function Assigned({ spec }: { spec: SwarmSpec }): ReactElement {
  const blocks = useMemo(() => firstBlocks(spec, 2).slice(1), [spec]);
  return (
    <div className={styles.scroller} role="group" aria-label="Which number goes where" tabIndex={0}>
      <table className={`small ${styles.read}`}>
        <thead>
          <tr>
            <td />
            {blocks.map(({ t }) => (
              <th key={t} scope="colgroup" colSpan={2}>
                Iteration {t}: r₁, r₂
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(valuesOf(spec.settings).population).map((particle) => (
            <tr key={particle}>
              <th scope="row">Particle {particle + 1}</th>
              {blocks.flatMap(({ t, moves }) =>
                NAMES.map((name) => <td key={t + name}>{showDraw(alongAxes(moves[particle], name))}</td>),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Props {
  spec: SwarmSpec;
  /** As the user chose it. A link holds only the numbers, which may allow several. */
  per?: DrawLists['per'];
  onPer(per: DrawLists['per']): void;
}

export function Draws({ spec, per, onPer }: Props): ReactElement {
  const values = valuesOf(spec.settings);
  const lists = toLists(values.draws, values, per);
  const [refusal, setRefusal] = useState<string>();
  const longest = ({ r1, r2 }: DrawLists): number => Math.max(r1.length, r2.length);

  function put(next: DrawLists): void {
    changeProblem({ draws: toDraws(next, values) });
    if (longest(next) > 1 || next.per !== lists.per) onPer(next.per);
  }
  function type(name: 'r1' | 'r2', text: string): void {
    const next = withTypedList(lists, name, text);
    put(per || longest(lists) > 1 ? next : { ...next, per: likelyPer(longest(next), values) });
  }

  return (
    <>
      <div className={styles.lists}>
        {NAMES.map((name) => (
          <FormField
            key={name}
            label={COLUMNS[name]}
            value={lists[name].map(writeNumber).join(', ')}
            placeholder="random"
            onCommit={(text) => type(name, text)}
          />
        ))}
        <FormSelect
          caption="One for each"
          label="One number for each"
          options={DRAWN_PER}
          value={lists.per}
          onChange={(next) => setRefusal(refusalOf(() => put({ ...lists, per: next })))}
        />
        <ErrorMessage cause={refusal} />
      </div>
      <Assigned spec={spec} />
    </>
  );
}
