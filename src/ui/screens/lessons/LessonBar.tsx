import { ChevronLeft, ChevronRight, Pencil, Undo2, X } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { Lesson } from '../../../lessons/lesson';
import { openStep } from '../../../lessons/library';
import type { Link } from '../../../scenario/readLink';
import { writeLink } from '../../../scenario/writeLink';
import { replaceDraft } from '../../../state/draft';
import { goToStep, leaveLesson, lessonBeside, showAnswer, turnPage, useAsking } from '../../../state/lesson';
import { setView, useSession } from '../../../state/session';
import { Button, IconButton } from '../../kit/buttons';

const essence = ({ scenario, view }: Link): string =>
  writeLink(scenario, { ...view, t: null, stage: null, steps: null });

function edit(lesson: Lesson): void {
  replaceDraft({ title: lesson.title, steps: lesson.steps });
  leaveLesson();
  setView({ screen: 'lessons' });
}

export function LessonBar({ lesson }: { lesson: Lesson }): ReactElement {
  const { scenario, view } = useSession();
  const asking = useAsking();
  const { caption, question, answer } = lesson.steps[view.step - 1];
  const strayed = useMemo(() => essence({ scenario, view }) !== essence(openStep(view)), [scenario, view]);
  const isLast = view.step === lesson.steps.length;
  return (
    <section className="lesson-bar card" aria-label="Lesson">
      <div className="lesson-words" aria-live="polite">
        <p>{caption}</p>
        {(question || answer) && (
          <p className="ask">
            <b>{question}</b>{' '}
            {asking ? (
              <Button kind="chip" onClick={showAnswer}>
                Show the answer
              </Button>
            ) : (
              answer
            )}
          </p>
        )}
      </div>
      <div className="lesson-turner">
        <h2 title={lesson.title}>{lesson.title}</h2>
        <div className="actions">
          <IconButton
            label="Previous step"
            icon={ChevronLeft}
            disabled={view.step === 1 && !lessonBeside(view.lesson, -1)}
            onClick={() => turnPage(-1)}
          />
          <span>
            {view.step} / {lesson.steps.length}
          </span>
          <IconButton
            kind="primary"
            label={isLast && !asking ? 'Next lesson' : 'Next step'}
            icon={ChevronRight}
            disabled={isLast && !asking && !lessonBeside(view.lesson, 1)}
            onClick={() => turnPage(1)}
          />
          {view.present === 'off' && (
            <IconButton label="Edit a copy of this lesson" icon={Pencil} onClick={() => edit(lesson)} />
          )}
          <IconButton label="Leave the lesson" icon={X} onClick={leaveLesson} />
        </div>
        {strayed && (
          <Button kind="link" icon={Undo2} onClick={() => goToStep(view.step)}>
            Back to the step
          </Button>
        )}
      </div>
    </section>
  );
}
