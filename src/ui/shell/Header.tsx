import {
  CircleHelp,
  Download,
  Minimize,
  Plus,
  Presentation,
  Redo2,
  Share2,
  SunMoon,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { VIEW_KEYS, type View } from '../../scenario/view';
import { openDialog } from '../../state/dialogs';
import { useDraft } from '../../state/draft';
import { backToStudy, useLab } from '../../state/lab';
import { redo, setView, undo, useSession } from '../../state/session';
import { toggleTheme } from '../../state/theme';
import { Button, IconButton } from '../kit/buttons';
import { togglePresenting } from './present';

function Action({
  label,
  icon,
  onClick,
}: {
  label: string;
  icon: LucideIcon;
  onClick(): void;
}): ReactElement {
  return (
    <Button kind="quiet" className="action" icon={icon} onClick={onClick}>
      <span className="button-text">{label}</span>
    </Button>
  );
}

export function Header(): ReactElement {
  const screen = useSession(({ view }) => view.screen);
  const canUndo = useSession(({ past }) => past.length > 0);
  const canRedo = useSession(({ future }) => future.length > 0);
  const drafting = useDraft(({ lesson }) => lesson.steps.length > 0);
  return (
    <header className="header">
      <h1>
        {/* An empty address opens the opening screen, in a history entry of its own. */}
<a href="#" title="Back to the opening screen">PSO Orrery</a>
      </h1>
      <nav aria-label="Screens">
        {Object.entries(VIEW_KEYS.screen.codec.options!).map(([name, label]) => (
          <button
            key={name}
            type="button"
            aria-current={name === screen ? 'page' : undefined}
            onClick={() =>
              name === 'lab' && useLab.getState().watched
                ? backToStudy()
                : setView({ screen: name as View['screen'] })
            }
          >
            {label}
          </button>
        ))}
      </nav>
      <div className="actions last">
        <span className={`history ${canUndo || canRedo ? '' : 'idle'}`}>
        <IconButton label="Undo" icon={Undo2} disabled={!canUndo} onClick={undo} />
        <IconButton label="Redo" icon={Redo2} disabled={!canRedo} onClick={redo} />
        </span>
        {drafting && screen !== 'lessons' && (
          <Action label="Add step" icon={Plus} onClick={() => openDialog('step')} />
        )}
        <Action label="Share" icon={Share2} onClick={() => openDialog('share')} />
        {screen !== 'lessons' && (
          <Action label="Export" icon={Download} onClick={() => openDialog('export')} />
        )}
        <Action label="Present" icon={Presentation} onClick={togglePresenting} />
        <IconButton label="Light or dark" icon={SunMoon} onClick={toggleTheme} />
        <IconButton label="Help and shortcuts" icon={CircleHelp} onClick={() => openDialog('help')} />
      </div>
    </header>
  );
}

/** Stands in for the top bar where that is hidden. */
export function BareHeader({ presenting }: { presenting: boolean }): ReactElement {
  return (
    <header className="bare-header">
      <h1 className="unseen">PSO Orrery</h1>
      {presenting && <IconButton label="Stop presenting" icon={Minimize} onClick={togglePresenting} />}
    </header>
  );
}
