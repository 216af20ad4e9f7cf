import type { ReactElement } from 'react';
import { PAPER_NAMES } from '../../../scenario/viewKeys/lab';
import { usePresenting } from '../../../state/appView';
import { choosePaper, showWholeStudy } from '../../../state/labView';
import { useSlide } from '../../../state/lesson';
import { useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { Segmented } from '../../kit/choices';
import { Loss } from '../fly/transport/FlightStatus';
import { OwnStudy } from './OwnStudy';
import { PaperPage } from './PaperPage';
import styles from './Lab.module.css';

/** `onSlide` leaves out every control, whatever the view says. */
export function Lab({ onSlide = false }: { onSlide?: boolean }): ReactElement {
  const { paper, row, alone } = useSession(({ lab }) => lab);
  const presenting = usePresenting();
  const asking = useSlide()?.asking;
  const bare = onSlide || alone === 'on' || (paper !== null && row !== null);
  return (
    <div className={`lab ${styles.lab} ${onSlide ? styles.onSlide : ''} ${asking ? styles.asking : ''}`}>
      {!presenting && !bare && (
        <div className={styles.tabs}>
          <Segmented
            label="Study"
            options={{ own: 'Your study', ...PAPER_NAMES }}
            value={paper ?? 'own'}
            onChange={(next) => choosePaper(next === 'own' ? null : next)}
          />
        </div>
      )}
      {paper ? <PaperPage key={paper} name={paper} bare={bare} /> : <OwnStudy bare={bare} />}
      <div className={styles.undoOffer}>{!onSlide && <Loss />}</div>
      {!presenting && bare && !onSlide && (
        <Button kind="link" className={styles.wholeStudy} onClick={showWholeStudy}>
          Show the whole {paper ? 'paper' : 'study'}
        </Button>
      )}
    </div>
  );
}
