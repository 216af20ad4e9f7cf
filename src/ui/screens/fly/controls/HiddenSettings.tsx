import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { KEYS, type Key } from '../../../../scenario/parameters';
import { unusualSettings, type Unusual } from '../../../../scenario/unusual';
import { edit } from '../../../../state/editing';
import { notify } from '../../../../state/notices';
import { endGesture, useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Letter } from '../../../views/Letter';
import styles from './HiddenSettings.module.css';

/** Named wherever the problem is, or, for the seed, no setting that favours anything. */
const NEVER_HIDDEN: Key[] = ['fn', 'formula', 'dim', 'seed'];

function restore({ key, swarms }: Unusual): void {
  const error = swarms
    .map((swarm) => edit({ [key]: undefined }, { swarm, gesture: 'restore', t: 0 }))
    .find(Boolean);
  endGesture();
  if (error) notify(error.message, 'The setting stays.');
}

/** A chip for each setting that acts out of sight. Pressing it restores the default. */
export function HiddenSettings({ inSight }: { inSight: Key[] }): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  const hidden = KEYS.filter((key) => !inSight.includes(key) && !NEVER_HIDDEN.includes(key));
  const unusual = unusualSettings(scenario, hidden);
  if (unusual.length === 0) return null;
  return (
    <div className={styles.chips} role="group" aria-label="Other settings in force">
      {unusual.map((each) => (
        <Button
          key={each.key + each.swarms}
          kind="chip"
          className={styles.chip}
          title={`${each.text}. Press to restore the default.`}
          aria-label={`Remove ${each.text}`}
          onClick={() => restore(each)}
        >
          {each.swarms.length < scenario.length &&
            each.swarms.map((swarm) => <Letter key={swarm} swarm={swarm} />)}
          <span className="clipped">{each.text}</span>
          <X aria-hidden />
        </Button>
      ))}
    </div>
  );
}
