import type { ReactElement } from 'react';
import { BESIDE } from '../../../../scenario/viewKeys/homework';
import { usePresenting } from '../../../../state/appView';
import { swarmBeside } from '../../../../state/codeWalk';
import { useSlide } from '../../../../state/lesson';
import { useSession } from '../../../../state/session';
import { Code } from './Code';
import { Worksheet } from './Worksheet';
import styles from './ByHand.module.css';

/** The card that holds the code or the worksheet, on the Homework screen or on a slide. */
export function ByHand({ show }: { show: keyof typeof BESIDE }): ReactElement {
  const spec = useSession((session) => session.scenario[swarmBeside(session)]);
  const onSlide = useSlide() !== undefined;
  const size = usePresenting() ? (onSlide ? styles[`${show}Slide`] : styles.presented) : '';
  return (
    <section className={`card ${styles.card} ${size}`} aria-label={BESIDE[show]}>
      {show === 'code' ? <Code spec={spec} /> : <Worksheet spec={spec} />}
    </section>
  );
}
