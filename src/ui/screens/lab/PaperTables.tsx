import { Check, CircleHelp, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { CLAIM_TEST, judgeClaim } from '../../../study/papers/claims';
import type { Printed } from '../../../study/papers/paper';
import type { Rerun } from '../../../study/papers/rerun';
import { rowOf, showChance, testsIn } from '../../../study/papers/rows';
import { Button } from '../../kit/buttons';
import { watchTypical } from './lines';

interface Props {
  rerun: Rerun;
  /** Nothing is judged while runs are still coming in. */
  running: boolean;
}

function Verdict({ text }: { text: string }): ReactElement {
  const [tone, Icon] = ['holds', 'consistent'].includes(text)
    ? (['yes', Check] as const)
    : ['does not hold', 'differs'].includes(text)
      ? (['no', X] as const)
      : (['open', CircleHelp] as const);
  return (
    <span className={`verdict spoiler ${tone}`}>
      <Icon aria-hidden /> {text}
    </span>
  );
}

export function Claims({ rerun, running }: Props): ReactElement {
  return (
    <section className="card claims" aria-label="The paper’s claims">
      <ul>
        {rerun.protocol.claims.map((claim) => {
          const finding = running ? undefined : judgeClaim(rerun, claim);
          return (
            <li key={claim.text}>
              <Verdict text={finding?.verdict ?? 'running'} />
              <p>
                {claim.text} <span className="muted detail">{finding?.evidence}</span>
              </p>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** `runs` is there so that a row is worked out again only when it has news. */
const CellRow = memo(function CellRow({
  rerun,
  running,
  source,
}: Props & { source: Printed; runs: number }): ReactElement {
  const { quantity, printed, measured, measure, judge } = rowOf(rerun, source);
  const judged = running ? undefined : judge();
  return (
    <tr>
      <td className="detail">{source.table}</td>
      <th scope="row">
        {source.setup.join(', ')}
        {source.note && <small className="detail">{source.note}</small>}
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
      <td className="detail" data-label="p">
        {judged && showChance(judged.p)}
      </td>
      <td>
        <Verdict text={judged?.verdict ?? (running ? 'running' : 'too few runs')} />
      </td>
    </tr>
  );
});

const HEADS = ['Where', 'Setting', 'Quantity', 'Printed', 'Measured', 'p', 'Verdict'];

export function Cells({ rerun, running }: Props): ReactElement {
  return (
    <div className="card table-card">
      <table className="figures cells">
        <thead>
          <tr>
            {HEADS.map((head) => (
              <th key={head} className={head === 'Where' || head === 'p' ? 'detail' : undefined}>
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rerun.protocol.printed.map((source, index) => (
            <CellRow
              key={index}
              rerun={rerun}
              running={running}
              source={source}
              runs={rerun.trialsOf(...source.setup).length}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Notes({ rerun }: { rerun: Rerun }): ReactElement {
  return (
    <ul className="notes">
      {[...testsIn(rerun), CLAIM_TEST, ...rerun.paper.notes].map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}
