import type { ReactElement } from 'react';
import { usePresenting } from '../../../state/appView';
import { chooseMeasure } from '../../../state/labView';
import { useSession } from '../../../state/session';
import { reachAside, verdictOn, type Results } from '../../../study/verdict';
import { Button } from '../../kit/buttons';
import { Headline } from './Headline';
import styles from './VerdictHead.module.css';

/** One sentence, with its statistics beneath. Those of many pairs are folded away, or with `brief` left out. */
export function VerdictHead({ brief, ...results }: Results & { brief: boolean }): ReactElement {
  const chosen = useSession(({ lab }) => lab.measure !== null);
  const presenting = usePresenting();
  const { headline, evidence } = verdictOn(results);
  const { finished, doneRuns } = results.experiment;
  const aside = !chosen && !brief && reachAside(results);
  const lines = evidence.map((line) => <p key={line}>{line}</p>);
  return (
    <div
      className={`${styles.head} ${presenting || brief ? styles.modest : ''}`}
      role="group"
      aria-label="Verdict"
    >
      <h2>
        <Headline text={headline} entrants={results.study.entrants} />{' '}
        {!finished && doneRuns > 0 && <span className="muted">(so far)</span>}
      </h2>
      <div className="muted">
        {lines.length > 1
          ? !brief && (
              <details>
                <summary>Pair by pair</summary>
                {lines}
              </details>
            )
          : lines}
        {aside && (
          <Button kind="link" onClick={() => chooseMeasure('reach')}>
            By another measure: {aside}
          </Button>
        )}
      </div>
    </div>
  );
}
