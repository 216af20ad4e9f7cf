import { ChevronLeft, ChevronRight, Undo2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { Lesson, Step } from '../../../../lessons/lesson';
import { openStep } from '../../../../lessons/library';
import { picturesOf } from '../../../../lessons/slides';
import { showNumber } from '../../../../scenario/format';
import { valuesOf } from '../../../../scenario/scenario';
import { showProblem } from '../../../../scenario/titles';
import { writeLink } from '../../../../scenario/writeLink';
import { CLICKS, nextClick, slideBeside, turnPage } from '../../../../state/clicker';
import { goToStep, useShowing, useStep } from '../../../../state/lesson';
import { useIteration } from '../../../../state/playback';
import { useSession, useWholeView } from '../../../../state/session';
import { Button, IconButton } from '../../../kit/buttons';
import { Transport } from '../../fly/transport/Transport';
import { LessonMenu } from './LessonMenu';

/** What the picture is of, and how to read it. */
function Context({ step }: { step: Step }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const view = useWholeView();
  const t = useIteration();
  const pictures = useMemo(() => picturesOf(step, view), [step, view]);
  const flying = view.screen === 'fly';
  const timed = flying && pictures.some((name) => !['equation', 'chi', 'network'].includes(name));
  const { fn, dim } = valuesOf(scenario[0].settings);
  const walled = scenario.every(
    ({ settings }) => !['free', 'unscored'].includes(valuesOf(settings).boundary),
  );
  const mapped = flying && pictures.includes('panes') && view.camera !== 'parallel' && fn !== 'masts';
  const problems = new Set(scenario.map(showProblem));
  const parts = [
    (timed || (!flying && !view.paper && view.functions === 'one')) &&
      problems.size === 1 &&
      [...problems][0],
    timed && `iteration ${showNumber(t, 6)}`,
    mapped && dim > 2 && 'two axes shown',
    mapped && view.camera === 'lens' && dim > 1 && !walled && 'logarithmic outside the box',
  ];
  return <p className="slide-context clipped">{parts.filter(Boolean).join(' · ')}</p>;
}

/** A way back, once the step's swarms have been changed or its screen left. */
function WayBack(): ReactElement | null {
  const scenario = useSession((session) => session.scenario);
  const view = useWholeView();
  const strayed = useMemo(() => {
    const opened = openStep(view);
    const keys = ['screen', 'camera', 'zoom', 'chart', 'particle', 'paper', 'row'] as const;
    return (
      writeLink(scenario) !== writeLink(opened.scenario) || keys.some((key) => view[key] !== opened.view[key])
    );
  }, [scenario, view]);
  return strayed ? (
    <IconButton label="Back to the step" icon={Undo2} onClick={() => goToStep(view.step)} />
  ) : null;
}

/** One quiet line under the picture. The tools take its place while the pointer moves. */
export function Footer({ lesson }: { lesson: Lesson }): ReactElement {
  const view = useWholeView();
  const step = useStep();
  const { phase, exploring } = useShowing();
  const click = nextClick(step, phase);
  const flying = step && view.screen === 'fly' && !exploring && !view.hide.includes('transport');
  return (
    <div className="slide-footer">
      {step && !exploring && <Context step={step} />}
      <div className="slide-tools">
        {flying && <Transport />}
        <div className="slide-turner">
          {step && <WayBack />}
          <LessonMenu lesson={lesson} />
          <IconButton
            label="Previous step"
            icon={ChevronLeft}
            disabled={!slideBeside(view, -1) && !(step?.answer && phase !== 'opened')}
            onClick={() => turnPage(-1)}
          />
          <Button
            kind="primary"
            disabled={click === 'slide' && !slideBeside(view, 1)}
            onClick={() => turnPage(1)}
          >
            {CLICKS[click]}
            <ChevronRight aria-hidden />
          </Button>
        </div>
      </div>
      {step && (
        <span className="slide-number">
          <span className="unseen">step </span>
          {view.step} / {lesson.steps.length}
        </span>
      )}
    </div>
  );
}
