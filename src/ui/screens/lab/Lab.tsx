import type { ReactElement } from 'react';
import { PAPER_NAMES } from '../../../scenario/view';
import { setView, useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { Segmented } from '../../kit/choices';
import { OwnStudy } from './OwnStudy';
import { PaperPage } from './PaperPage';
import './lab.css';
import './tables.css';
import './paper.css';

/** `onSlide` leaves out every control, whatever the view says. */
export function Lab({ onSlide = false }: { onSlide?: boolean }): ReactElement {
  const { paper, row, alone, present } = useSession(({ view }) => view);
  const bare = onSlide || alone === 'on' || (paper !== null && row !== null);
  return (
    <div className={`lab ${bare ? 'bare' : ''}`}>
      {present === 'off' && !bare && (
        <Segmented
          label="Study"
          options={{ own: 'Your study', ...PAPER_NAMES }}
          value={paper ?? 'own'}
          onChange={(next) => setView({ paper: next === 'own' ? null : next, row: null, variant: 'off' })}
        />
      )}
      {paper ? <PaperPage key={paper} name={paper} bare={bare} /> : <OwnStudy bare={bare} />}
      {present === 'off' && bare && !onSlide && (
        <Button kind="link" className="whole-study" onClick={() => setView({ alone: 'off', row: null })}>
          Show the whole {paper ? 'paper' : 'study'}
        </Button>
      )}
    </div>
  );
}
