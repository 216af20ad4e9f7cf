import type { Step } from '../lessons/lesson';
import { LESSONS, openStep } from '../lessons/library';
import {
  indexOfPlace,
  isBookend,
  picturesOf,
  placesOf,
  slideKey,
  spanOf,
  type SlidePlace,
} from '../lessons/slides';
import { readStrictLink, type Link } from '../scenario/readLink';
import { joinView, type View } from '../scenario/view';
import { clickBeside, walkCode } from './codeWalk';
import { setRing, showStage } from './flyView';
import { studyAhead } from './lab';
import {
  goTo,
  lessonIn,
  reopenSlide,
  stepIn,
  setPhase,
  resetShowing,
  toggleExploring,
  useShowing,
} from './lesson';
import { prefersStillness, usePlayback, type Playback } from './playback';
import { show, useSession } from './session';
import { play } from './transport';

const holdAt = (t: number): void => usePlayback.setState({ t, playing: false, stepTo: null });

const viewOf = ({ link }: Step): View => readStrictLink(link).view;

/** The slide before or after the view's. The built-in lessons follow one another. */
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

export function nextClick(step: Step | undefined, phase: View['phase']): keyof typeof CLICKS {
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
  setPhase('answered');
}

/** Goes one stage of the move, or one line of the code. Returns false at either end. */
function walk(step: Step, direction: 1 | -1): boolean {
  if (picturesOf(step).includes('code')) return walkCode(direction);
  const stage = (useSession.getState().fly.stage ?? 0) + direction;
  if (stage < 1 || stage > 5) return false;
  showStage(stage);
  return true;
}

/** Each slide as it was last left, for going back to it. */
const slidesLeft = new Map<string, Link>();

function leaveFor(view: View, place: Partial<View>): void {
  const t = Math.floor(usePlayback.getState().t);
  // With all controls out, the view is not the slide's own.
  if (useShowing.getState().exploring) toggleExploring();
  const session = useSession.getState();
  slidesLeft.set(slideKey(view), { scenario: session.scenario, view: { ...joinView(session), t } });
  goTo(place);
}

function isUnderWay(step: Step): boolean {
  const { t, playing } = usePlayback.getState();
  const { from, to } = spanOf(step);
  return playing && from < to && t < to;
}

function forward(view: View, step: Step | undefined): void {
  let click = nextClick(step, view.phase);
  if (click === 'walk' && !walk(step!, 1)) click = step!.answer ? 'answer' : 'slide';
  if (click === 'answer' || (click === 'slide' && step && isUnderWay(step))) return finishStep(step!);
  if (click === 'slide') {
    const next = slideBeside(view, 1);
    return next && leaveFor(view, next);
  }
  if (click === 'flight') fly(step!);
  setPhase('running');
}

/** Whether the slide has had a click of its own. A flight that starts by itself is none. */
export const hasClickToUndo = (step: Step | undefined, phase: View['phase']): boolean =>
  step !== undefined &&
  phase !== 'opened' &&
  nextClick(step, 'opened') !== 'slide' &&
  Boolean(step.answer || step.walk || viewOf(step).t !== null);

function undoClick(step: Step, phase: View['phase']): void {
  if (phase === 'answered' && step.answer && nextClick(step, 'opened') !== 'answer') {
    setRing(null);
    setPhase('running');
  } else if (!step.walk || !walk(step, -1)) reopenSlide();
}

function back(view: View, step: Step | undefined): void {
  if (hasClickToUndo(step, view.phase)) return undoClick(step!, view.phase);
  const previous = slideBeside(view, -1);
  if (!previous) return;
  const left = slidesLeft.get(slideKey({ ...view, ...previous }));
  if (left) {
    show({ ...left, view: { ...left.view, present: view.present, hide: view.hide } });
    return resetShowing();
  }
  goTo({ ...previous, phase: 'answered' });
  const arrived = stepIn(useSession.getState().lesson);
  if (arrived) finishStep(arrived);
}

/** A clicker's two buttons. Forward goes question, flight, answer, next slide; back undoes one of those clicks. */
export function turnPage(direction: 1 | -1): void {
  const view = joinView(useSession.getState());
  if (lessonIn(view) && view.screen !== 'lessons') (direction > 0 ? forward : back)(view, stepIn(view));
  else if (isPagedByHand(view)) clickBeside(direction);
}

/** The code and the worksheet take a clicker outside a lesson too. */
export const isPagedByHand = ({ screen, beside }: View): boolean => screen === 'homework' && beside !== null;

/** Goes to the first or the last slide of the lesson on show. */
export function goToEnd(end: 'first' | 'last'): void {
  const view = joinView(useSession.getState());
  const lesson = lessonIn(view);
  if (lesson) leaveFor(view, placesOf(lesson).at(end === 'first' ? 0 : -1)!);
}

/** A flight counts as under way however it was started, and stops where its step says. Play goes on from there. */
export function followStepFlight({ t, playing }: Playback, before: Playback): void {
  if (!playing && !before.playing) return;
  const step = stepIn(useSession.getState().lesson);
  if (!step) return;
  if (playing && useSession.getState().lesson.phase === 'opened') setPhase('running');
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
  studyAhead(ahead && openStep({ ...ahead, phase: 'opened' }));
}
