import { type ReactElement } from 'react';
import { rerunOf } from '../../../state/lab';
import { setView, useSession } from '../../../state/session';
import { PAPERS, type PaperName } from '../../../study/papers/rerun';
import { Check, Segmented } from '../../kit/choices';
import { Panel } from '../../kit/Panel';
import { PaperFigures } from './PaperFigures';
import { Cells, Claims } from './PaperTables';
import { Toolbar } from './Toolbar';
import { useExperiment } from './useExperiment';

export function PaperPage({ name }: { name: PaperName }): ReactElement {
  const paper = PAPERS[name];
  const quick = useSession(({ view }) => view.quick === 'on' && paper.quick !== undefined);
  const variant = useSession(({ view }) => view.variant === 'on');
  const view = useSession((session) => session.view);
  const rerun = rerunOf(name, view);
  const running = useExperiment(rerun.experiment);
  const { setups, figures } = rerun.protocol;
  return (
    <article
      className="paper"
      data-export-note={`${paper.citation} Re-run${quick ? ', quick pass' : ''}${variant ? `; ${paper.variant.label}` : ''}. ${paper.method}`}
    >
      <div className="paper-head">
        <div>
          <h2>{paper.title}</h2>
          <p className="question">{paper.question}</p>
          <p className="muted small">
            {paper.citation} {paper.method}
          </p>
        </div>
        <div className="card reading">
          <Check
            label={paper.variant.label}
            checked={variant}
            onChange={(checked) => setView({ variant: checked ? 'on' : 'off' })}
          />
          <p className="muted small">{paper.variant.note}</p>
        </div>
      </div>
      <div className="paper-bar">
        {paper.quick && (
          <Segmented
            label="Protocol"
            options={{ on: 'Quick pass', off: 'Full protocol' }}
            value={quick ? 'on' : 'off'}
            onChange={(next) => setView({ quick: next })}
          />
        )}
        <Toolbar
          experiment={rerun.experiment}
          name={name}
          note={quick ? `Quick pass: ${paper.quick}.` : undefined}
          columns={{ names: ['problem', 'setting'], of: (cell) => [setups[cell].group, setups[cell].label] }}
        />
      </div>
      <Panel name="The results">
        <Claims rerun={rerun} running={running} />

        {figures.map((each) => (
          <PaperFigures key={each.title} rerun={rerun} figures={each} />
        ))}
        <Cells key={`${quick} ${variant}`} rerun={rerun} running={running} />
      </Panel>
    </article>
  );
}
