import { ArrowLeft, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { showNumber } from '../../scenario/format';
import { recompute, useFlights } from '../../state/flights';
import { backToStudy, useLab } from '../../state/lab';
import { retryLandscapes, useLandscapes } from '../../state/landscapes';
import { dismissNotices } from '../../state/notices';
import { useSession } from '../../state/session';
import { Button, IconButton } from '../kit/buttons';
import { UnusedKeys } from './UnusedKeys';

const MOST_SHOWN = 4;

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
        <div className="notice" role="alert">
          <div>
            {loose.slice(-MOST_SHOWN).map(({ cause, remedy }, index) => (
              <p key={index}>
                {cause} {remedy}
              </p>
            ))}
            {loose.length > MOST_SHOWN && <p>And {loose.length - MOST_SHOWN} more.</p>}
          </div>
          <IconButton className="last" label="Dismiss" icon={X} onClick={() => dismissNotices(loose)} />
        </div>
      )}
      <UnusedKeys />
      {workerError && (
        <div className="notice" role="alert">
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
