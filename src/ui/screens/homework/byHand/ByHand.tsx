import type { ReactElement } from 'react';
import { BESIDE } from '../../../../scenario/viewKeys/homework';
import { swarmBeside } from '../../../../state/codeWalk';
import { useSession } from '../../../../state/session';
import { Code } from './Code';
import { Worksheet } from './Worksheet';
import './byHand.css';

/** The card beside the panes that holds the code or the worksheet. */
export function ByHand({ show }: { show: keyof typeof BESIDE }): ReactElement {
  const spec = useSession((session) => session.scenario[swarmBeside(session)]);
  return (
    <section className={`card by-hand ${show}`} aria-label={BESIDE[show]}>
      {show === 'code' ? <Code spec={spec} /> : <Worksheet spec={spec} />}
    </section>
  );
}
