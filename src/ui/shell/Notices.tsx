import { ArrowLeft, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { showNumber } from '../../scenario/format';
import { keysOf, type Settings } from '../../scenario/scenario';
import { showValue } from '../../scenario/titles';
import { showUnused, unusedKeys } from '../../scenario/unusedKeys';
import { editOrNotify } from '../../state/editing';
import { recompute, useFlights } from '../../state/flights';
import { backToStudy, useLab } from '../../state/lab';
import { retryLandscapes, useLandscapes } from '../../state/landscapes';
import { dismissNotices, dismissUnusedKeys } from '../../state/notices';
import { useSession } from '../../state/session';
import { Button, IconButton } from '../kit/buttons';

const MOST_SHOWN = 4;

const Notice = ({ onDismiss, children }: { onDismiss(): void; children: ReactNode }): ReactElement => (
  <div className="notice callout" role="alert">
    <div>{children}</div>
    <IconButton className="last" label="Dismiss" icon={X} onClick={onDismiss} />
  </div>
);

const nameOf = (offer: Settings): string =>
  keysOf(offer)
    .map((key) => showValue(key, offer[key]!))
    .join(', ');

/** Names the keys of the opened link that do nothing, and offers what would use them. */
function UnusedKeys(): ReactElement | null {
  const named = useSession(({ unused }) => unused);
  const scenario = useSession((session) => (named.length ? session.scenario : undefined));
  if (!scenario) return null;
  const groups = unusedKeys(scenario).filter(({ keys }) => keys.some((key) => named.includes(key)));
  return (
    <Notice onDismiss={dismissUnusedKeys}>
      {groups.map((group, index) => (
        <p key={index} className="actions">
          {showUnused(group)}
          {group.offer && (
            <Button onClick={() => editOrNotify(group.offer!, { swarm: group.swarms })}>
              Use “{nameOf(group.offer)}”
            </Button>
          )}
        </p>
      ))}
    </Notice>
  );
}

function retry(): void {
  retryLandscapes();
  recompute();
}

/** Messages that have no field on screen to stand beside. */
export function Notices(): ReactElement {
  const notices = useSession((session) => session.notices);
  const fieldsShown = useSession(
    ({ app }) => app.screen === 'fly' && app.present === 'off' && !app.hide.includes('controls'),
  );
  const flightError = useFlights(({ error }) => error);
  const workerError = useLandscapes(({ error }) => error) ?? flightError;
  const loose = notices.filter(({ key }) => !key || !fieldsShown);
  return (
    <>
      {loose.length > 0 && (
        <Notice onDismiss={() => dismissNotices(loose)}>
          {loose.slice(-MOST_SHOWN).map(({ cause, remedy }, index) => (
            <p key={index}>
              {cause} {remedy}
            </p>
          ))}
          {loose.length > MOST_SHOWN && <p>And {loose.length - MOST_SHOWN} more.</p>}
        </Notice>
      )}
      <UnusedKeys />
      {workerError && (
        <div className="notice callout" role="alert">
          <p>{workerError}. Your scenario is safe in the address bar.</p>
          <Button className="last" onClick={retry}>
            Try again
          </Button>
        </div>
      )}
    </>
  );
}

/** Says which of the Lab's runs is flying, and leads back. */
export function Watching(): ReactElement | null {
  const trial = useLab(({ watched }) => watched?.trial);
  if (!trial) return null;
  return (
    <div className="watching">
      <Button icon={ArrowLeft} onClick={backToStudy}>
        Back to the study
      </Button>
      <span data-best={trial.best}>
        Run {trial.run + 1}, seed {trial.seed}: it ends with best {showNumber(trial.best)}
        {trial.reached !== null && `, and reaches the goal at ${showNumber(trial.reached, 6)}`}.
      </span>
    </div>
  );
}
