import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  compareBy,
  COMPARISONS,
  differingOnlyIn,
  separateDifferences,
  type Compared,
} from '../../../../scenario/compareBy';
import { findConflict } from '../../../../scenario/conflicts';
import { PARAMETERS } from '../../../../scenario/parameters';
import { MAX_SWARMS, type Scenario } from '../../../../scenario/scenario';
import { addSwarm, selectSwarm } from '../../../../state/editing';
import { notify } from '../../../../state/notices';
import { setScenario, useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Popover } from '../../../kit/Popover';
import styles from './CompareBy.module.css';

function setUp(scenario: Scenario): void {
  const conflict = scenario.map(findConflict).find(Boolean);
  if (conflict) return notify(conflict.error.message, 'The swarms are left as they were.');
  setScenario(scenario);
  selectSwarm(null);
}

const NAMES: Partial<Record<Compared, string>> = {
  topology: 'Neighbourhood (topology)',
  method: 'Method: a rival',
};

/** Sets up swarms that differ in one thing alone. */
export function CompareBy({ canAdd }: { canAdd?: boolean }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  return (
    <Popover label="Compare" icon={Plus}>
      <div className={`${styles.menu} closes`} role="group" aria-label="Compare by">
        <p className="muted">Compare by…</p>
        {(Object.keys(COMPARISONS) as Compared[]).map((key) => (
          <Button key={key} kind="quiet" onClick={() => setUp(compareBy(scenario, key))}>
            {NAMES[key] ?? PARAMETERS[key].label}
          </Button>
        ))}
        {canAdd && scenario.length < MAX_SWARMS && (
          <Button kind="quiet" icon={Plus} onClick={addSwarm}>
            Add a swarm
          </Button>
        )}
      </div>
    </Popover>
  );
}

/** Two swarms that differ in two things cannot show which of them mattered. More swarms may be a grid by design. */
export function TwoThingsAtOnce(): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  const keys = scenario.length === 2 ? separateDifferences(scenario) : [];
  if (keys.length < 2) return null;
  return (
    <div className={styles.differences} role="status">
      A and B differ in {keys.length} things. Compare only
      {keys.map((key) => (
        <Button
          key={key}
          kind="chip"
          aria-label={`Compare only ${PARAMETERS[key].label}`}
          onClick={() => setUp(differingOnlyIn(scenario, key))}
        >
          {PARAMETERS[key].label}
        </Button>
      ))}
    </div>
  );
}
