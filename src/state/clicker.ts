import type { Step } from '../lessons/lesson';
import { LESSONS, openStep } from '../lessons/library';
import { indexOfPlace, isBookend, picturesOf, placesOf, spanOf, type SlidePlace } from '../lessons/slides';
import { readStrictLink } from '../scenario/readLink';
import { joinView, type View } from '../scenario/view';
import { clickBeside, walkCode } from './codeWalk';
import { setRing, showStage } from './flyView';
import { studyAhead } from './lab';
import { goTo, lessonIn, reopenSlide, stepIn, useShowing, type StepPhase } from './lesson';
import { prefersStillness, usePlayback, type Playback } from './playback';
import { useSession } from './session';
import { play } from './transport';

const holdAt = (t: number): void => usePlayback.setState({ t, playing: false, stepTo: null });

const viewOf = ({ link }: Step): View => readStrictLink(link).view;

/** The slide before or after the view's. The built-in lessons run on into each other. */
export function slideBeside(view: View, direction: 1 | -1): (SlidePlace & Pick<View, 'lesson'>) | undefined {
  const lesson = lessonIn(view)!;
  const place = placesOf(lesson)[indexOfPlace(lesson, view) + direction];
  if (place) return { ...place, lesson: view.lesson };
  const names = [...LESSONS.keys()];
  const index = names.indexOf(view.lesson!.toLowerCase());
  const name = index < 0 ? undefined : names[index + direction];
  return name ? { ...placesOf(LESSONS.get(name)!).at(direction > 0 ? 0 : -1)!, lesson: name } : undefined;
}

/** What a click can bring, as its button says it. */
export const CLICKS = {
  flight: 'Fly it',
  results: 'Show the runs',
  walk: 'Go on',
  answer: 'Show the answer',
  slide: 'Next',
};

export function nextClick(step: Step | undefined, phase: StepPhase): keyof typeof CLICKS {
  if (!step || phase === 'answered') return 'slide';
  if (step.walk) return 'walk';
  const { from, to } = spanOf(step);
  if (phase === 'opened' && to > from) return 'flight';
  if (!step.answer) return 'slide';
  return phase === 'opened' && viewOf(step).screen === 'lab' ? 'results' : 'answer';
}

function fly(step: Step): void {
  const { from, to } = spanOf(step);
  if (prefersStillness()) return holdAt(to);
  if (usePlayback.getState().t >= to) holdAt(from);
  play();
}

/** Shows the step as it ends: its flight flown, its answer given and its ring drawn. */
export function finishStep(step: Step): void {
  const { from, to } = spanOf(step);
  if (to > from && usePlayback.getState().t < to) holdAt(to);
  while (step.walk && walk(step, 1));
  setRing(viewOf(step).ring);
  useShowing.setState({ phase: 'answered' });
}

/** Goes one stage of the move, or one line of the code. Returns false at either end. */
function walk(step: Step, direction: 1 | -1): boolean {
  if (picturesOf(step).includes('code')) return walkCode(direction);
  const stage = (useSession.getState().fly.stage ?? 0) + direction;
  if (stage < 1 || stage > 5) return false;
  showStage(stage);
  return true;
}

function forward(view: View, step: Step | undefined): void {
  let click = nextClick(step, useShowing.getState().phase);
  if (click === 'walk' && !walk(step!, 1)) click = step!.answer ? 'answer' : 'slide';
  if (click === 'answer') return finishStep(step!);
  if (click === 'slide') {
    const next = slideBeside(view, 1);
    return next && goTo(next);
  }
  if (click === 'flight') fly(step!);
  useShowing.setState({ phase: 'running' });
}

function back(view: View, step: Step | undefined): void {
  const { phase } = useShowing.getState();
  if (step?.walk && phase === 'running' && walk(step, -1)) return;
  if (step?.answer && phase !== 'opened') return reopenSlide();
  const previous = slideBeside(view, -1);
  if (!previous) return;
  goTo(previous);
  const arrived = stepIn(useSession.getState().lesson);
  if (arrived?.answer) finishStep(arrived);
}

/** A clicker's two buttons. Forward goes question, flight, answer, next slide; back undoes a step's clicks at once. */
export function turnPage(direction: 1 | -1): void {
  const view = joinView(useSession.getState());
  if (lessonIn(view)) (direction > 0 ? forward : back)(view, stepIn(view));
  else if (view.beside && view.screen === 'fly') clickBeside(direction);
}

/** A flight counts as under way however it was started, and stops where its step says. Play goes on from there. */
export function followStepFlight({ t, playing }: Playback, before: Playback): void {
  if (!playing && !before.playing) return;
  const step = stepIn(useSession.getState().lesson);
  if (!step) return;
  if (playing && useShowing.getState().phase === 'opened') useShowing.setState({ phase: 'running' });
  const { until = Infinity } = step;
  if (playing && before.playing && before.t < until && t >= until && viewOf(step).screen === 'fly')
    holdAt(until);
}

/** The step after the view's slide, past any recap and title. */
function stepAhead(view: View): View | undefined {
  const place = slideBeside(view, 1);
  const next = place && { ...view, ...place };
  return next && isBookend(next.slide) ? stepAhead(next) : next;
}

/** The next step's runs are computed while this one is talked about. */
export function prepareNextStep(): void {
  const view = joinView(useSession.getState());
  const ahead = lessonIn(view) && stepAhead(view);
  studyAhead(ahead && openStep(ahead));
}
