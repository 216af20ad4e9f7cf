import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { CATALOGUE } from '../../../../problems/catalogue';
import { KEYS, type Key } from '../../../../scenario/parameters';
import { PAPER_DIM, readyFormulaOf } from '../../../../scenario/presets';
import { valuesOf, type Settings } from '../../../../scenario/scenario';
import { unusualSettings } from '../../../../scenario/unusual';
import { editOrNotify } from '../../../../state/editing';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Letter } from '../../../views/Letter';
import styles from './HiddenSettings.module.css';

/** The problem is always named elsewhere, and any seed is as good as another. */
const NEVER_HIDDEN: Key[] = ['fn', 'formula', 'dim', 'seed'];

export const hasOwnWalls = (settings: Settings): boolean =>
  settings.boundary === 'absorb' && Boolean(readyFormulaOf(settings)?.needsWalls);

/** Whether choosing the function brought this setting, rather than the user. */
function cameWithFunction(key: Key, settings: Settings): boolean {
  const { fn, dim, goal } = valuesOf(settings);
  if (key === 'goal') return fn !== 'custom' && dim === PAPER_DIM && goal === CATALOGUE[fn].goalIn30D;
  return key === 'boundary' && hasOwnWalls(settings);
}

/** A chip for each setting that acts out of sight. Pressing it restores the default. */
export function HiddenSettings({ inSight }: { inSight: Key[] }): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  const hidden = KEYS.filter((key) => !inSight.includes(key) && !NEVER_HIDDEN.includes(key));
  const unusual = unusualSettings(scenario, hidden).filter(
    ({ key, swarms }) =>
      swarms.length < scenario.length || !scenario.every(({ settings }) => cameWithFunction(key, settings)),
  );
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
          onClick={() => editOrNotify({ [each.key]: undefined }, { swarm: each.swarms, t: 0 })}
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
