import { useLayoutEffect, type ReactElement } from 'react';
import { placeOf } from '../../state/address';
import { closeDialog, useDialog } from '../../state/dialogs';
import { useLesson } from '../../state/lesson';
import { useSession } from '../../state/session';
import { Export } from './export/Export';
import { Dialog } from '../kit/Dialog';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { Lab } from '../screens/lab/Lab';
import { AddStep } from '../screens/lessons/editor/AddStep';
import { Slide } from '../screens/lessons/slide/Slide';
import { Handout } from '../screens/lessons/handout/Handout';
import { NotesWindow } from '../screens/lessons/notes/NotesWindow';
import { Lessons } from '../screens/lessons/Lessons';
import { Share } from './share/Share';
import { Fly } from '../screens/fly/Fly';
import { BareHeader, Header } from './Header';
import { Help } from './Help';
import { Notices, Watching } from './Notices';
import './shell.css';

const SCREENS = { fly: Fly, lab: Lab, lessons: Lessons };

const DIALOGS = {
  share: { title: 'Share', Body: Share },
  export: { title: 'Export', Body: Export },
  help: { title: 'Help and shortcuts', Body: Help },
  step: { title: 'Add this screen to your lesson', Body: AddStep },
};

export function App(): ReactElement {
  const screen = useSession(({ view }) => view.screen);
  const presenting = useSession(({ view }) => view.present === 'on');
  const bare = useSession(({ view }) => view.hide.includes('header')) || presenting;
  const place = useSession(({ view }) => `${placeOf(view)} ${view.step}`);
  const lesson = useLesson();
  const { open } = useDialog();
  const inLesson = lesson && screen !== 'lessons';
  const Screen = SCREENS[screen];
  const dialog = open && DIALOGS[open];
  useLayoutEffect(
    () => void document.documentElement.classList.toggle('presenting', presenting),
    [presenting],
  );
  useLayoutEffect(() => void scrollTo(0, 0), [place]);
  return (
    <>
      {bare ? <BareHeader presenting={presenting} /> : <Header />}
      <main>
        <Notices />
        {screen === 'fly' && <Watching />}
        <ErrorBoundary key={inLesson ? 'lesson' : screen} name="This screen">
          {inLesson ? <Slide lesson={lesson} screen={<Screen />} /> : <Screen />}
        </ErrorBoundary>
      </main>
      <NotesWindow />
      <Handout />
      {dialog && (
        <Dialog key={open} title={dialog.title} onClose={closeDialog}>
          <dialog.Body />
        </Dialog>
      )}
    </>
  );
}
