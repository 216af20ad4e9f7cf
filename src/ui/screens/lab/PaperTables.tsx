import { Check, CircleHelp, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { useLab } from '../../../state/lab';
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
  /** Leaves out the evidence, for a slide. */
  brief?: boolean;
}

/** Nothing is judged while runs are still coming in. */
const useRunning = ({ experiment }: Rerun): boolean => useLab(({ running }) => running === experiment);

function Verdict({ text }: { text: string }): ReactElement {
  const agrees = text === 'holds' || text === 'consistent';
  const disagrees = text === 'does not hold' || text === 'differs';
  const [tone, Icon] = agrees ? ['good', Check] : disagrees ? ['danger', X] : ['muted', CircleHelp];
  return (
    <span className={styles.verdict} style={{ color: `var(--${tone})` }}>
      <Icon aria-hidden /> {text}
    </span>
  );
}

const CLAIMS = 'The paper’s claims';

export function Claims({ rerun, brief }: Props): ReactElement {
  const running = useRunning(rerun);
  const savable = useSavable({ title: CLAIMS, rows: () => claimRows(rerun) });
  return (
    <section className={`${styles.claims} ${brief ? styles.brief : 'card'}`} aria-label={CLAIMS} {...savable}>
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
type RowProps = Props & { source: Printed; runs: number };

const CellRow = memo(function CellRow({ rerun, brief, source }: RowProps): ReactElement {
  const running = useRunning(rerun);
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

export function Cells({ rerun, brief }: Props): ReactElement {
  const savable = useSavable({ title: 'Printed beside measured', rows: () => cellRows(rerun) });
  return (
    <div className={`${styles.frame} ${brief ? '' : 'card'}`} {...savable}>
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
