import type { ReactElement } from 'react';
import { LETTERS } from '../../../../scenario/scenario';
import { selectSwarm } from '../../../../state/editing';
import { useSession } from '../../../../state/session';
import { Letter } from '../../../views/Letter';
import { CompareBy } from './CompareBy';
import styles from './SwarmTabs.module.css';

/** Which swarm the controls edit, and the way to more swarms. */
export function SwarmTabs(): ReactElement {
  const count = useSession(({ scenario }) => scenario.length);
  const target = useSession((session) => session.target);
  const tab = (swarm: number | null): ReactElement => (
    <button
      key={swarm}
      type="button"
      aria-label={swarm === null ? 'All swarms' : `Swarm ${LETTERS[swarm]} only`}
      aria-pressed={swarm === target}
      onClick={() => selectSwarm(swarm)}
    >
      {swarm === null ? 'All' : <Letter swarm={swarm} />}
    </button>
  );
  return (
    <div className={styles.tabs}>
      {count > 1 && (
        <div className={`segmented ${styles.swarms}`} role="group" aria-label="Swarms to edit">
          {[null, ...Array(count).keys()].map(tab)}
        </div>
      )}
      <CompareBy canAdd />
    </div>
  );
}
