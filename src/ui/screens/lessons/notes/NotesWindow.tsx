import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { Lesson } from '../../../../lessons/lesson';
import { lessonOf } from '../../../../lessons/library';
import { isBookend, showPlace, stepAt } from '../../../../lessons/slides';
import type { View } from '../../../../scenario/view';
import { CLICKS, nextClick, slideBeside, turnPage } from '../../../../state/clicker';
import { useLesson, useShowing, useStep } from '../../../../state/lesson';
import { useWholeView } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import { Button } from '../../../kit/buttons';
import { applyPalette } from '../../../kit/palette';
import { useNotesWindow } from './openNotes';
import styles from './NotesWindow.module.css';

/** Minutes since the window was opened, or since this was last clicked. */
function Clock(): ReactElement {
  const [start, setStart] = useState(Date.now);
  const [now, setNow] = useState(start);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 5000);
    return () => clearInterval(timer);
  }, []);
  return (
    <Button kind="quiet" className="last" title="Start the clock again" onClick={() => setStart(now)}>
      {Math.floor((now - start) / 60_000)} min
    </Button>
  );
}

function wordsAfter(view: View): string {
  const next = slideBeside(view, 1);
  if (!next) return 'The end.';
  const lesson = lessonOf({ ...view, ...next })!;
  const { caption, question = '' } = stepAt(lesson, next)!;
  return isBookend(next.slide)
    ? { title: `A new lesson: ${lesson.title}`, recap: 'The recap.' }[next.slide]
    : `${caption} ${question}`;
}

function Notes({ lesson }: { lesson: Lesson }): ReactElement {
  const view = useWholeView();
  const { phase } = view;
  const { blank } = useShowing();
  const step = useStep();
  const points = view.slide === 'recap' ? lesson.recap : [lesson.summary];
  return (
    <>
      <div className={styles.head}>
        <h1>{lesson.title}</h1>
        <span className="muted">{showPlace(lesson, view)}</span>
        {blank && <b role="status">The screen is {blank}</b>}
        <Clock />
      </div>
      <div className={styles.text}>
        <h2>{step ? `${step.caption} ${step.question ?? ''}` : points?.join('\n')}</h2>
        {step?.answer && (
          <p className={styles.answer}>
            <span className="muted">{phase === 'answered' ? 'On show: ' : 'Not shown yet: '}</span>
            {step.answer}
          </p>
        )}
        <p>{step?.notes}</p>
      </div>
      <p className="muted">
        <b>Then:</b> {wordsAfter(view)}
      </p>
      <div className="actions">
        <Button icon={ChevronLeft} onClick={() => turnPage(-1)}>
          Back
        </Button>
        <Button kind="primary" className={styles.next} onClick={() => turnPage(1)}>
          {CLICKS[nextClick(step, phase)]}
          <ChevronRight aria-hidden />
        </Button>
      </div>
    </>
  );
}

/** What the lecturer sees while the room sees the slide. */
export function NotesWindow(): ReactElement | null {
  const popup = useNotesWindow((notes) => notes.popup);
  const lesson = useLesson();
  const { theme } = useTheme();
  useEffect(() => popup && applyPalette(theme, popup.document.documentElement), [popup, theme]);
  if (!popup) return null;
  return createPortal(
    <main className={styles.notes}>
      {lesson ? (
        <Notes lesson={lesson} />
      ) : (
        <p className="muted">Start a lesson, and its notes appear here.</p>
      )}
    </main>,
    popup.document.body,
  );
}
