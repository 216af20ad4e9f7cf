import { ChevronRight, Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { METHODS } from '../../../../pso/methods';
import {
  compareBy,
  COMPARISONS,
  differingOnlyIn,
  separateDifferences,
  type Compared,
} from '../../../../scenario/compareBy';
import { findConflict } from '../../../../scenario/conflicts';
import { PARAMETERS, type Key } from '../../../../scenario/parameters';
import { MAX_SWARMS, type Scenario } from '../../../../scenario/scenario';
import { addSwarm, keepOneDifference, startComparison } from '../../../../state/editing';
import { notify } from '../../../../state/notices';
import { useSession } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { Popover } from '../../../kit/Popover';
import styles from './CompareBy.module.css';

/** Whether these swarms' settings are valid. If not, a notice says why. */
function canFly(scenario: Scenario): boolean {
  const conflict = scenario.map(findConflict).find(Boolean);
  if (conflict) notify(conflict.error.message, 'The swarms are left as they were.');
  return !conflict;
}

export const NoRoomForSwarm = (): ReactElement => (
  <p className="muted small">{MAX_SWARMS} swarms is the most. Remove one to add another.</p>
);

function Choices({ canAdd }: { canAdd?: boolean }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const [askingRival, setAskingRival] = useState(false);
  const choice = (label: string, key: Compared, rival?: string): ReactElement => (
    <Button
      key={label}
      kind="quiet"
      onClick={() => {
        const pair = compareBy(scenario, key, rival);
        if (canFly(pair)) startComparison(pair);
      }}
    >
      {label}
    </Button>
  );
  const heading = askingRival ? 'Compare PSO with' : 'Compare by';
  return (
    <div className={styles.menu} role="group" aria-label={heading}>
      <p>
        <b>{heading}</b>
        {scenario.length > 1 && <span className="muted small">Replaces these {scenario.length} swarms</span>}
      </p>
      <div className="closes">
        {askingRival
          ? Object.entries(METHODS).map(
              ([name, { label }]) => name !== 'pso' && choice(label, 'method', name),
            )
          : (Object.keys(COMPARISONS) as Compared[]).map(
              (key) => key !== 'method' && choice(PARAMETERS[key].label, key),
            )}
      </div>
      {!askingRival && (
        <Button kind="quiet" onClick={() => setAskingRival(true)}>
          Method <ChevronRight className="last" aria-hidden />
        </Button>
      )}
      {!askingRival && canAdd && (
        <div className={`${styles.apart} closes`}>
          {scenario.length < MAX_SWARMS ? (
            <Button kind="quiet" icon={Plus} onClick={addSwarm}>
              Add a swarm
            </Button>
          ) : (
            <NoRoomForSwarm />
          )}
        </div>
      )}
    </div>
  );
}

/** Sets up two swarms that differ in one thing alone. */
export const CompareBy = ({ canAdd }: { canAdd?: boolean }): ReactElement => (
  <Popover label="Compare" icon={Plus}>
    <Choices canAdd={canAdd} />
  </Popover>
);

function keepOnly(scenario: Scenario, key: Key): void {
  const fair = differingOnlyIn(scenario, key);
  if (canFly(fair)) keepOneDifference(fair);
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
          onClick={() => keepOnly(scenario, key)}
        >
          {PARAMETERS[key].label}
        </Button>
      ))}
    </div>
  );
}
