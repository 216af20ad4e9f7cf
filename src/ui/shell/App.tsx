import { useLayoutEffect, type ReactElement } from 'react';
import { usePresenting } from '../../state/appView';
import { closeDialog, useDialog } from '../../state/dialogs';
import { useLesson } from '../../state/lesson';
import { placeOf } from '../../state/links';
import { useSession } from '../../state/session';
import { Dialog } from '../kit/Dialog';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { Fly } from '../screens/fly/Fly';
import { Homework } from '../screens/homework/Homework';
import { Lab } from '../screens/lab/Lab';
import { AddStep } from '../screens/lessons/editor/AddStep';
import { Handout } from '../screens/lessons/handout/Handout';
import { Lessons } from '../screens/lessons/Lessons';
import { NotesWindow } from '../screens/lessons/notes/NotesWindow';
import { Slide } from '../screens/lessons/slide/Slide';
import { Export } from './export/Export';
import { BareHeader, Header } from './Header';
import { Help } from './Help';
import { Notices, Watching } from './Notices';
import { Share } from './share/Share';
import './shell.css';

const SCREENS = { fly: Fly, lab: Lab, homework: Homework, lessons: Lessons };

const DIALOGS = {
  share: { title: 'Share', Body: Share },
  export: { title: 'Export', Body: Export },
  help: { title: 'Help and shortcuts', Body: Help },
  step: { title: 'Add this screen to your lesson', Body: AddStep },
};

export function App(): ReactElement {
  const screen = useSession(({ app }) => app.screen);
  const presenting = usePresenting();
  const bare = useSession(({ app }) => app.hide.includes('header')) || presenting;
  const place = useSession((session) => `${placeOf(session)} ${session.lesson.step}`);
  const lesson = useLesson();
  const { open } = useDialog();
  const inLesson = lesson && screen !== 'lessons';
  // Behind a slide with the worksheet, the whole screen is By hand.
  const hasWorksheet = useSession(({ homework }) => homework.beside === 'worksheet');
  const Screen = inLesson && screen === 'fly' && hasWorksheet ? Homework : SCREENS[screen];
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
