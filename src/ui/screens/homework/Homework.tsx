import type { ReactElement } from 'react';
import { HOMEWORK_PAGES } from '../../../scenario/viewKeys/homework';
import { swarmBeside } from '../../../state/codeWalk';
import { openPage } from '../../../state/homeworkPages';
import { useSession } from '../../../state/session';
import { Segmented } from '../../kit/choices';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { Panes } from '../fly/panes/Panes';
import { ByHand } from './byHand/ByHand';
import { CheckMyCode } from './check/CheckMyCode';
import styles from './Homework.module.css';

export function Homework(): ReactElement {
  const page = useSession(({ homework }) => homework.page);
  const swarm = useSession(swarmBeside);
  return (
    <div className={styles.homework}>
      <div>
        <Segmented label="Homework" options={HOMEWORK_PAGES} value={page} onChange={openPage} />
      </div>
      <ErrorBoundary key={page} name="This page">
        {page === 'check' ? (
          <CheckMyCode />
        ) : (
          <div className={styles.page}>
            <ByHand show={page === 'code' ? 'code' : 'worksheet'} />
            <Panes only={swarm} />
          </div>
        )}
      </ErrorBoundary>
    </div>
  );
}
