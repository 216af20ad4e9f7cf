import { Check, CircleHelp, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { judgeClaim } from '../../../study/papers/claims';
import { cellRows, claimRows } from '../../../study/papers/markdown';
import type { Printed } from '../../../study/papers/paper';
import type { Rerun } from '../../../study/papers/rerun';
import { rowOf, showChance } from '../../../study/papers/rows';
import { Button } from '../../kit/buttons';
import { useSavable } from '../../kit/plot/figure';
import { watchTypical } from './lines';
import styles from './tables.module.css';

interface Props {
  rerun: Rerun;
  /** Nothing is judged while runs are still coming in. */
  running: boolean;
  /** Leaves out the evidence, for a slide. */
  brief?: boolean;
}

function Verdict({ text }: { text: string }): ReactElement {
  const [tone, Icon] = ['holds', 'consistent'].includes(text)
    ? (['good', Check] as const)
    : ['does not hold', 'differs'].includes(text)
      ? (['danger', X] as const)
      : (['muted', CircleHelp] as const);
  return (
    <span className={styles.verdict} style={{ color: `var(--${tone})` }}>
      <Icon aria-hidden /> {text}
    </span>
  );
}

const [CLAIMS, CELLS] = ['The paper’s claims', 'Printed beside measured'];

export function Claims({ rerun, running, brief }: Props): ReactElement {
  const savable = useSavable({ title: CLAIMS, rows: () => claimRows(rerun) });
  return (
    <section
      className={`${styles.claims} ${brief ? styles.brief : 'card'}`}
      aria-label={CLAIMS}
      ref={savable}
      data-figure={CLAIMS}
    >
      <ul>
        {rerun.protocol.claims.map((claim) => {
          const finding = running ? undefined : judgeClaim(rerun, claim);
          return (
            <li key={claim.text}>
              <Verdict text={finding?.verdict ?? 'running'} />
              <p>
                {claim.text} {!brief && <span className="muted">{finding?.evidence}</span>}
              </p>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** `runs` makes the memoised row render again when new runs arrive. */
const CellRow = memo(function CellRow({
  rerun,
  running,
  brief,
  source,
}: Props & { source: Printed; runs: number }): ReactElement {
  const { quantity, printed, measured, measure, judge } = rowOf(rerun, source);
  const judged = running ? undefined : judge();
  return (
    <tr>
      {!brief && <td>{source.table}</td>}
      <th scope="row">
        {source.setup.join(', ')}
        {!brief && source.note && <small>{source.note}</small>}
      </th>
      <td className="given">{quantity}</td>
      <td className="given" data-label="Printed">
        {printed}
      </td>
      <td data-label="Measured">
        <Button
          kind="link"
          title="Watch the typical run"
          onClick={() => watchTypical(rerun.experiment, rerun.cellOf(...source.setup), measure)}
        >
          {measured}
        </Button>
      </td>
      {!brief && <td data-label="p">{judged && showChance(judged.p)}</td>}
      <td>
        <Verdict text={judged?.verdict ?? (running ? 'running' : 'too few runs')} />
      </td>
    </tr>
  );
});

const HEADS = ['Where', 'Setting', 'Quantity', 'Printed', 'Measured', 'p', 'Verdict'];

export function Cells({ rerun, running, brief }: Props): ReactElement {
  const savable = useSavable({ title: CELLS, rows: () => cellRows(rerun) });
  return (
    <div className={`${styles.frame} ${brief ? '' : 'card'}`} ref={savable} data-figure={CELLS}>
      <table className={`${styles.table} ${styles.cells} ${brief ? styles.brief : ''}`}>
        <thead>
          <tr>
            {HEADS.filter((head) => !brief || (head !== 'Where' && head !== 'p')).map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rerun.protocol.printed.map((source, index) => (
            <CellRow
              key={index}
              rerun={rerun}
              running={running}
              brief={brief}
              source={source}
              runs={rerun.trialsOf(...source.setup).length}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
