import type { ReactElement } from 'react';
import { HOMEWORK_PAGES } from '../../../scenario/viewKeys/homework';
import { swarmBeside } from '../../../state/codeWalk';
import { openPage } from '../../../state/homeworkPages';
import { useSession } from '../../../state/session';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { Panes } from '../fly/panes/Panes';
import { ByHand } from './byHand/ByHand';
import { Iterations } from './byHand/Iterations';
import { CheckMyCode } from './check/CheckMyCode';
import { ProblemPicture } from './ProblemPicture';
import styles from './Homework.module.css';

/** By hand or Code: a card, and beside it the swarm that the card is about. */
function CardAndPicture({ isCode }: { isCode: boolean }): ReactElement {
  const swarm = useSession(swarmBeside);
  const isPython = useSession(({ homework }) => homework.listing === 'python');
  return (
    <div className={styles.page}>
      <div className={styles.card}>
        <ByHand show={isCode ? 'code' : 'worksheet'} />
      </div>
      {!(isCode && isPython) && (
        <div className={styles.picture}>
          {isCode ? <Panes only={swarm} /> : <ProblemPicture />}
          {isCode && <Iterations />}
        </div>
      )}
    </div>
  );
}

export function Homework(): ReactElement {
  const page = useSession(({ homework }) => homework.page);
  const isBare = useSession(
    ({ app, lesson }) => lesson.lesson !== null || app.present === 'on' || app.hide.includes('header'),
  );
  return (
    <div className={`homework ${styles.homework}`}>
      {!isBare && (
        <nav className={styles.pages} aria-label="Homework">
          {(Object.keys(HOMEWORK_PAGES) as (typeof page)[]).map((name) => (
            <button
              key={name}
              type="button"
              aria-current={name === page ? 'page' : undefined}
              onClick={() => openPage(name)}
            >
              {HOMEWORK_PAGES[name]}
            </button>
          ))}
        </nav>
      )}
      <ErrorBoundary key={page} name="This page">
        {page === 'check' ? <CheckMyCode /> : <CardAndPicture isCode={page === 'code'} />}
      </ErrorBoundary>
    </div>
  );
}
