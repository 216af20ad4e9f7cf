import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { keysOf } from '../../scenario/scenario';
import { showValue } from '../../scenario/titles';
import { showUnused, unusedKeys, type Unused } from '../../scenario/unusedKeys';
import { edit } from '../../state/editing';
import { dismissUnusedKeys } from '../../state/notices';
import { endGesture, useSession } from '../../state/session';
import { Button, IconButton } from '../kit/buttons';

function accept({ swarms, offer }: Unused): void {
  for (const swarm of swarms) edit(offer!, { swarm, gesture: 'offer' });
  endGesture();
}

const nameOf = (offer: Unused['offer'] = {}): string =>
  keysOf(offer)
    .map((key) => showValue(key, offer[key]!))
    .join(', ');

/** Names the keys of the opened link that do nothing, and offers what would use them. */
export function UnusedKeys(): ReactElement | null {
  const named = useSession(({ unused }) => unused);
  const scenario = useSession((session) => (named.length ? session.scenario : undefined));
  if (!scenario) return null;
  const groups = unusedKeys(scenario).filter(({ keys }) => keys.some((key) => named.includes(key)));
  return (
    <div className="notice" role="alert">
      <div>
        {groups.map((group, index) => (
          <p key={index} className="actions">
            {showUnused(group)}
            {group.offer && <Button onClick={() => accept(group)}>Use “{nameOf(group.offer)}”</Button>}
          </p>
        ))}
      </div>
      <IconButton className="last" label="Dismiss" icon={X} onClick={dismissUnusedKeys} />
    </div>
  );
}
