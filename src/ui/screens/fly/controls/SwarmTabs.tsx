import type { ReactElement } from 'react';
import { LETTERS } from '../../../../scenario/scenario';
import { selectSwarm } from '../../../../state/editing';
import { useSession } from '../../../../state/session';
import { Letter } from '../../../views/Letter';
import { CompareBy } from './CompareBy';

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
    <div className="swarm-tabs" data-count={count}>
      {count > 1 && (
        <div className="segmented" role="group" aria-label="Swarms to edit">
          {[null, ...Array(count).keys()].map(tab)}
        </div>
      )}
      <CompareBy canAdd />
    </div>
  );
}
