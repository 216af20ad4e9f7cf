import { BookOpen, NotebookText, Pencil, Printer, SlidersHorizontal, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { contentOf, type Lesson } from '../../../../lessons/lesson';
import { openScreen, setPresenting } from '../../../../state/appView';
import { replaceDraft } from '../../../../state/draft';
import { leaveLesson, toggleExploring, useShowing, useStep } from '../../../../state/lesson';
import { Button } from '../../../kit/buttons';
import { Popover } from '../../../kit/Popover';
import { makeHandout } from '../handout/makeHandout';
import { openNotes } from '../notes/openNotes';
import styles from './LessonMenu.module.css';

function edit(lesson: Lesson): void {
  replaceDraft(contentOf(lesson));
  leaveLesson();
  setPresenting(false);
  openScreen('lessons');
}

export function LessonMenu({ lesson }: { lesson: Lesson }): ReactElement {
  const exploring = useShowing((showing) => showing.exploring);
  const step = useStep();
  return (
    <Popover label="Lesson" icon={BookOpen}>
      <div className={`${styles.menu} closes`}>
        <b>{lesson.title}</b>
        {step && (
          <Button kind="quiet" icon={SlidersHorizontal} aria-pressed={exploring} onClick={toggleExploring}>
            All controls
          </Button>
        )}
        <Button kind="quiet" icon={NotebookText} onClick={openNotes}>
          Notes in a second window
        </Button>
        <Button kind="quiet" icon={Printer} onClick={() => void makeHandout(lesson)}>
          Handout
        </Button>
        <Button kind="quiet" icon={Pencil} onClick={() => edit(lesson)}>
          Edit a copy
        </Button>
        <Button kind="quiet" icon={X} onClick={leaveLesson}>
          Leave the lesson
        </Button>
      </div>
    </Popover>
  );
}
