import type { ReactElement } from 'react';
import { PAPER_NAMES } from '../../../scenario/view';
import { usePresenting } from '../../../state/appView';
import { choosePaper, showWholeStudy } from '../../../state/labView';
import { useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { Segmented } from '../../kit/choices';
import { OwnStudy } from './OwnStudy';
import { PaperPage } from './PaperPage';
import './lab.css';
import './tables.css';
import './paper.css';

/** `onSlide` leaves out every control, whatever the view says. */
export function Lab({ onSlide = false }: { onSlide?: boolean }): ReactElement {
  const { paper, row, alone } = useSession(({ lab }) => lab);
  const presenting = usePresenting();
  const bare = onSlide || alone === 'on' || (paper !== null && row !== null);
  return (
    <div className={`lab ${bare ? 'bare' : ''}`}>
      {!presenting && !bare && (
        <Segmented
          label="Study"
          options={{ own: 'Your study', ...PAPER_NAMES }}
          value={paper ?? 'own'}
          onChange={(next) => choosePaper(next === 'own' ? null : next)}
        />
      )}
      {paper ? <PaperPage key={paper} name={paper} bare={bare} /> : <OwnStudy bare={bare} />}
      {!presenting && bare && !onSlide && (
        <Button kind="link" className="whole-study" onClick={showWholeStudy}>
          Show the whole {paper ? 'paper' : 'study'}
        </Button>
      )}
    </div>
  );
}
