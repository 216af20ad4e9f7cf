import type { ReactElement } from 'react';
import { PAPER_NAMES } from '../../../scenario/view';
import { setView, useSession } from '../../../state/session';
import { Segmented } from '../../kit/choices';
import { OwnStudy } from './OwnStudy';
import { PaperPage } from './PaperPage';
import './lab.css';
import './paper.css';

export function Lab(): ReactElement {
  const paper = useSession(({ view }) => view.paper);
  const presenting = useSession(({ view }) => view.present === 'on');
  return (
    <div className="lab">
      {!presenting && (
        <Segmented
          label="Study"
          options={{ own: 'Your study', ...PAPER_NAMES }}
          value={paper ?? 'own'}
          onChange={(next) => setView({ paper: next === 'own' ? null : next, variant: 'off' })}
        />
      )}
      {paper ? <PaperPage key={paper} name={paper} /> : <OwnStudy />}
    </div>
  );
}
