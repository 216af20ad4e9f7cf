import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { LETTERS, MAX_SWARMS } from '../../../../scenario/scenario';
import { addSwarm, removeSwarm, useSession } from '../../../../state/session';
import { IconButton } from '../../../kit/buttons';
import { Letter } from '../../../views/Letter';

/** Which swarm the controls edit. */
export function SwarmTabs(): ReactElement {
  const count = useSession(({ scenario }) => scenario.length);
  const target = useSession((session) => session.target);
  const tab = (swarm: number | null): ReactElement => (
    <button
      key={swarm}
      type="button"
      aria-label={swarm === null ? 'All swarms' : `Swarm ${LETTERS[swarm]} only`}
      aria-pressed={swarm === target}
      onClick={() => useSession.setState({ target: swarm })}
    >
      {swarm === null ? 'All' : <Letter swarm={swarm} />}
    </button>
  );
  return (
    <div className="swarm-tabs">
      <div className="segmented" role="group" aria-label="Swarms to edit">
        {count > 1 ? [null, ...Array(count).keys()].map(tab) : <span className="muted">One swarm</span>}
      </div>
      {target !== null && (
        <IconButton
          label={`Remove swarm ${LETTERS[target]}`}
          icon={Trash2}
          onClick={() => removeSwarm(target)}
        />
      )}
      {count < MAX_SWARMS && <IconButton label="Add a swarm" icon={Plus} onClick={addSwarm} />}
    </div>
  );
}
