import { X } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { isComputing } from '../../../../flight/flight';
import { showNumber } from '../../../../scenario/format';
import { valuesOf } from '../../../../scenario/scenario';
import { showChange } from '../../../../scenario/titles';
import { changesInUse } from '../../../../scenario/unusedKeys';
import { removeChanges } from '../../../../state/editing';
import { recompute, stopComputing, useShownFlights } from '../../../../state/flights';
import { dismissLoss, useLastLoss } from '../../../../state/losses';
import { undo, useSession } from '../../../../state/session';
import { scrub } from '../../../../state/transport';
import { Button, IconButton } from '../../../kit/buttons';
import { Progress } from '../../../kit/Progress';
import { useAfter } from '../../../kit/useAfter';
import { Letter } from '../../../views/Letter';
import styles from './FlightStatus.module.css';

const PATIENCE_MS = 600;

/** A message that floats over the panes. */
export const Banner = ({ children }: { children: ReactNode }): ReactElement => (
  <div className={`${styles.banner} card`} role="status">
    {children}
  </div>
);

/** Shown only once computing has lasted a moment, so that an ordinary change does not flash it. */
function SlowProgress({ done, total }: { done: number; total: number }): ReactElement | null {
  if (!useAfter(PATIENCE_MS)) return null;
  return (
    <Banner>
      <Progress
        share={done / total}
        text={`Computing: ${showNumber(done, 6)} of ${showNumber(total, 6)} iterations`}
        stopLabel="Stop"
        onStop={stopComputing}
      />
    </Banner>
  );
}

export function Computing(): ReactElement | null {
  const flights = useShownFlights();
  const busy = flights.filter(isComputing);
  if (busy.length)
    return (
      <SlowProgress
        done={Math.min(...busy.map(({ latest }) => latest.t))}
        total={Math.max(...busy.map(({ plan }) => plan.iterations))}
      />
    );
  if (!flights.some(({ stopped }) => stopped)) return null;
  return (
    <Banner>
      Stopped before the end. <Button onClick={recompute}>Compute it all</Button>
    </Banner>
  );
}

const LOSS_MS = 10_000;

/** Says for a while what the last change took away, and offers it back. */
export function Loss(): ReactElement | null {
  const text = useLastLoss();
  useEffect(() => {
    const timer = text && setTimeout(dismissLoss, LOSS_MS);
    return () => clearTimeout(timer);
  }, [text]);
  if (!text) return null;
  return (
    <Banner>
      {text} <Button onClick={undo}>Undo</Button>
    </Banner>
  );
}

/** Lists the changes made in flight. Each has buttons to go to its iteration and to remove it. */
export function Changes(): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  const inUse = changesInUse(scenario);
  const times = [...new Set(inUse.flat().map(({ t }) => t))].sort((a, b) => a - b);
  if (times.length === 0) return null;
  return (
    <ul className={styles.changes} aria-label="Changes in flight">
      {times.map((t) => {
        const texts = inUse.map((changes) =>
          changes
            .filter((change) => change.t === t)
            .map(showChange)
            .join(),
        );
        const shared = new Set(texts).size === 1;
        return (
          <li key={t}>
            <Button kind="link" onClick={() => scrub(t)}>
              {shared
                ? texts[0]
                : texts.map(
                    (text, swarm) =>
                      text && (
                        <span key={swarm}>
                          <Letter swarm={swarm} /> {text}
                        </span>
                      ),
                  )}
              {scenario.every(({ settings }) => valuesOf(settings).iterations <= t) && (
                <span className="muted">(after the end)</span>
              )}
            </Button>
            <IconButton
              label={`Remove the change at iteration ${t}`}
              icon={X}
              onClick={() => removeChanges(t)}
            />
          </li>
        );
      })}
    </ul>
  );
}
