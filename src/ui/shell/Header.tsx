import {
  CircleHelp,
  Download,
  Menu,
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
import { switchScreen } from '../../state/homeworkPages';
import { backToStudy, useLab } from '../../state/lab';
import { redo, undo, useSession } from '../../state/session';
import { toggleTheme } from '../../state/theme';
import { Button, IconButton } from '../kit/buttons';
import { Popover } from '../kit/Popover';
import { useAwake } from '../kit/useAwake';
import styles from './Header.module.css';
import { togglePresenting } from './present';

interface Action {
  label: string;
  icon: LucideIcon;
  onClick(): void;
  /** How it shows in the bar. A phone's menu has icon and word for all. */
  as: 'icon' | 'word';
  disabled?: boolean;
  absent?: boolean;
}

function useActions(): Action[] {
  const screen = useSession(({ app }) => app.screen);
  const canUndo = useSession(({ past }) => past.length > 0);
  const canRedo = useSession(({ future }) => future.length > 0);
  const drafting = useDraft(({ lesson }) => lesson.steps.length > 0);
  const canAddStep = drafting && screen !== 'lessons';
  const canExport = screen === 'fly' || screen === 'lab';
  const untouched = !canUndo && !canRedo;
  const actions: Action[] = [
    { label: 'Undo', icon: Undo2, as: 'icon', onClick: undo, disabled: !canUndo, absent: untouched },
    { label: 'Redo', icon: Redo2, as: 'icon', onClick: redo, disabled: !canRedo, absent: untouched },
    { label: 'Add step', icon: Plus, as: 'word', onClick: () => openDialog('step'), absent: !canAddStep },
    { label: 'Share', icon: Share2, as: 'word', onClick: () => openDialog('share') },
    { label: 'Export', icon: Download, as: 'word', onClick: () => openDialog('export'), absent: !canExport },
    { label: 'Present', icon: Presentation, as: 'word', onClick: togglePresenting },
    { label: 'Light or dark', icon: SunMoon, as: 'icon', onClick: toggleTheme },
    { label: 'Help and shortcuts', icon: CircleHelp, as: 'icon', onClick: () => openDialog('help') },
  ];
  return actions.filter(({ absent }) => !absent);
}

/** A row where there is room for one, and otherwise a menu. */
function Actions(): ReactElement {
  const actions = useActions();
  return (
    <div className="last">
      <div className={styles.row}>
        {actions.map(({ label, icon, as, onClick, disabled }) =>
          as === 'icon' ? (
            <IconButton key={label} className="muted" {...{ label, icon, onClick, disabled }} />
          ) : (
            <Button key={label} kind="quiet" onClick={onClick}>
              {label}
            </Button>
          ),
        )}
      </div>
      <div className={styles.menuButton}>
        <Popover label="Menu" icon={Menu}>
          <div className={`${styles.menu} closes`}>
            {actions.map(({ label, icon, onClick, disabled }) => (
              <Button key={label} kind="quiet" {...{ icon, onClick, disabled }}>
                {label}
              </Button>
            ))}
          </div>
        </Popover>
      </div>
    </div>
  );
}

export function Header(): ReactElement {
  const screen = useSession(({ app }) => app.screen);
  return (
    <header className={`header ${styles.header}`}>
      <h1>
        {/* An empty address opens the opening screen, in a history entry of its own. */}
        <a href="#" title="Back to the opening screen">
          <span>PSO </span>Orrery
        </a>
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
                : switchScreen(name as View['screen'])
            }
          >
            {label}
          </button>
        ))}
      </nav>
      <Actions />
    </header>
  );
}

/** Stands in for the top bar where that is hidden. */
export function BareHeader({ presenting }: { presenting: boolean }): ReactElement {
  return (
    <header className={styles.bare} data-awake={useAwake()}>
      <h1 className="unseen">PSO Orrery</h1>
      {presenting && <IconButton label="Stop presenting" icon={Minimize} onClick={togglePresenting} />}
    </header>
  );
}
