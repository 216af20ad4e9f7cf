import { ChevronLeft, ChevronRight, Undo2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { Lesson } from '../../../../lessons/lesson';
import { openStep } from '../../../../lessons/library';
import { showPlace } from '../../../../lessons/slides';
import { writeLink } from '../../../../scenario/writeLink';
import { CLICKS, hasClickToUndo, nextClick, slideBeside, turnPage } from '../../../../state/clicker';
import { reopenSlide, useHidden, useShowing, useStep } from '../../../../state/lesson';
import { useSession, useWholeView } from '../../../../state/session';
import { Button, IconButton } from '../../../kit/buttons';
import { Transport } from '../../fly/transport/Transport';
import { Context } from './Context';
import styles from './Footer.module.css';
import { LessonMenu } from './LessonMenu';

/** A way back, once the step's swarms have been changed or its screen left. */
function WayBack(): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  const view = useWholeView();
  const changed = useMemo(() => {
    const opened = openStep(view);
    const keys = ['screen', 'camera', 'zoom', 'chart', 'particle', 'paper', 'row'] as const;
    return (
      writeLink(scenario) !== writeLink(opened.scenario) || keys.some((key) => view[key] !== opened.view[key])
    );
  }, [scenario, view]);
  return changed ? <IconButton label="Back to the step" icon={Undo2} onClick={reopenSlide} /> : null;
}

/** One quiet line under the picture. The tools take its place while the pointer moves. */
export function Footer({ lesson, calm }: { lesson: Lesson; calm: boolean }): ReactElement {
  const view = useWholeView();
  const step = useStep();
  const { exploring } = useShowing();
  const chartsHidden = useHidden().includes('charts');
  const { phase } = view;
  const click = nextClick(step, phase);
  const flying = step && view.screen === 'fly' && !exploring && !view.hide.includes('transport');
  return (
    <footer className={`${styles.footer} ${view.present === 'on' ? styles.overlaid : ''}`}>
      {step && !exploring && (
        <p className={`${styles.context} clipped`}>
          <Context step={step} />
        </p>
      )}
      <div className={`${styles.tools} ${calm ? styles.calm : ''}`}>
        {flying && <Transport withSlider={chartsHidden} />}
        <div className={styles.paging}>
          {step && <WayBack />}
          <LessonMenu lesson={lesson} />
          <IconButton
            label="Previous step"
            icon={ChevronLeft}
            disabled={!slideBeside(view, -1) && !hasClickToUndo(step, phase)}
            onClick={() => turnPage(-1)}
          />
          <Button
            kind="primary"
            className={styles.next}
            disabled={click === 'slide' && !slideBeside(view, 1)}
            onClick={() => turnPage(1)}
          >
            {CLICKS[click]}
            <ChevronRight aria-hidden />
          </Button>
        </div>
      </div>
      {step && (
        <span className={styles.number}>
          {!view.slide && <span className="unseen">step </span>}
          {showPlace(lesson, view)}
        </span>
      )}
    </footer>
  );
}
