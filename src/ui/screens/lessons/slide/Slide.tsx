import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Lesson, Step } from '../../../../lessons/lesson';
import { indexOfPlace, picturesOf, placesOf, slideKey } from '../../../../lessons/slides';
import { usePresenting } from '../../../../state/appView';
import { useShowing, useStep } from '../../../../state/lesson';
import { useSession, useWholeView } from '../../../../state/session';
import { ErrorBoundary } from '../../../kit/ErrorBoundary';
import { useAwake } from '../../../kit/useAwake';
import { FewControls } from '../../fly/controls/Sidebar';
import { Lab } from '../../lab/Lab';
import { useHandout } from '../handout/makeHandout';
import { Bookend } from './Bookend';
import { Footer } from './Footer';
import { Pictures } from './Pictures';
import { ringsOf } from './pictureTable';
import { Sentence } from './Sentence';
import styles from './Slide.module.css';
import { WordRing } from './WordRing';

function StepPicture({ step }: { step: Step }): ReactElement {
  const view = useWholeView();
  const inLab = view.screen === 'lab';
  const pictures = useMemo(() => (inLab ? [] : picturesOf(step, view)), [inLab, step, view]);
  const ring = view.ring?.toLowerCase();
  const isNamed = ring && ringsOf(pictures).includes(ring.replace(/^line-\d+$/, 'line-1'));
  return (
    <div className={`${styles.picture} ${inLab ? styles.study : ''}`} role="group" aria-label="The picture">
      <ErrorBoundary key={view.screen} name="The picture">
        {inLab ? <Lab onSlide /> : <Pictures names={pictures} ring={ring} />}
      </ErrorBoundary>
      {ring && !isNamed && <WordRing words={ring} />}
    </div>
  );
}

/** The lesson's slide on show. `screen` is the whole Fly screen or Lab, for exploring. */
export function Slide({ lesson, screen }: { lesson: Lesson; screen: ReactNode }): ReactElement {
  const step = useStep();
  const { exploring } = useShowing();
  const place = useSession((session) => session.lesson);
  const presenting = usePresenting();
  const printing = useHandout(({ drawing }) => drawing);
  const withControls = useSession(({ app }) => app.screen === 'fly' && !app.hide.includes('controls'));
  const calm = !useAwake() && presenting;
  const done = (indexOfPlace(lesson, place) + 1) / placesOf(lesson).length;
  const answered = place.phase === 'answered';
  const size = exploring ? 'small' : presenting ? 'large' : 'usual';
  const classes = [
    exploring ? 'exploring' : styles.slide,
    presenting && styles.large,
    calm && styles.calm,
    printing && styles.printing,
  ];
  return (
    <section className={`lesson ${styles.lesson} ${classes.filter(Boolean).join(' ')}`} aria-label="Lesson">
      {step ? (
        <>
          <Sentence step={step} answered={answered} size={size} />
          {exploring ? (
            <div className={styles.screen}>{screen}</div>
          ) : (
            <StepPicture key={slideKey(place)} step={step} />
          )}
          {withControls && !exploring && step.controls?.length ? <FewControls keys={step.controls} /> : null}
        </>
      ) : (
        <Bookend lesson={lesson} slide={place.slide === 'title' ? 'title' : 'recap'} />
      )}
      <Footer lesson={lesson} calm={calm} />
      <div className={styles.progress} style={{ backgroundSize: `${100 * done}%` }} />
      {!presenting && !exploring && step?.notes && (
        <p className={styles.notes} role="note">
          {step.answer && !answered ? <span className="muted">Make a guess, then go on.</span> : step.notes}
        </p>
      )}
    </section>
  );
}
