import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Lesson, Step } from '../../../../lessons/lesson';
import { indexOfPlace, picturesOf, placesOf } from '../../../../lessons/slides';
import { usePresenting } from '../../../../state/appView';
import { useAsking, usePhase, useShowing, useStep } from '../../../../state/lesson';
import { useSession, useWholeView } from '../../../../state/session';
import { ErrorBoundary } from '../../../kit/ErrorBoundary';
import { FewControls } from '../../fly/controls/Sidebar';
import { Lab } from '../../lab/Lab';
import { Bookend } from './Bookend';
import { Footer } from './Footer';
import { Pictures } from './Pictures';
import { Ring } from './Ring';
import { Sentence } from './Sentence';
import { useAwake } from './useAwake';
import './slide.css';

function StepPicture({ step }: { step: Step }): ReactElement {
  const view = useWholeView();
  const pictures = useMemo(() => picturesOf(step, view), [step, view]);
  return (
    <div className="slide-picture">
      <ErrorBoundary key={view.screen} name="The picture">
        {view.screen === 'lab' ? <Lab onSlide /> : <Pictures names={pictures} />}
      </ErrorBoundary>
      {view.ring && <Ring around={view.ring} />}
    </div>
  );
}

/** The lesson's slide on show. `screen` is the whole Fly screen or Lab, for exploring. */
export function Slide({ lesson, screen }: { lesson: Lesson; screen: ReactNode }): ReactElement {
  const step = useStep();
  const { exploring } = useShowing();
  const phase = usePhase();
  const slide = useSession((session) => session.lesson.slide);
  const presenting = usePresenting();
  const withControls = useSession(({ app }) => app.screen === 'fly' && !app.hide.includes('controls'));
  const done = useSession((session) => (indexOfPlace(lesson, session.lesson) + 1) / placesOf(lesson).length);
  const awake = useAwake();
  const classes = [
    exploring ? 'exploring' : 'slide',
    useAsking() && 'asking',
    step?.answer && phase !== 'answered' && 'unanswered',
    presenting && !awake && 'calm',
  ];
  return (
    <section className={`lesson ${classes.filter(Boolean).join(' ')}`} aria-label="Lesson">
      {step ? (
        <>
          <Sentence step={step} answered={phase === 'answered'} />
          {exploring ? screen : <StepPicture step={step} />}
          {withControls && !exploring && step.controls?.length ? <FewControls keys={step.controls} /> : null}
        </>
      ) : (
        <Bookend lesson={lesson} slide={slide === 'title' ? slide : 'recap'} />
      )}
      <Footer lesson={lesson} />
      <div className="slide-progress" style={{ backgroundSize: `${100 * done}%` }} />
      {!presenting && step?.notes && (
        <p className="slide-notes">
          {step.answer && phase !== 'answered' ? (
            <span className="muted">Make a guess, then go on.</span>
          ) : (
            step.notes
          )}
        </p>
      )}
    </section>
  );
}
