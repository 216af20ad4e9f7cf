import { clamp } from '../problems/clamp';
import { bareName } from '../scenario/codecs';
import { splitLink } from '../scenario/linkText';
import { readStrictLink, type Link } from '../scenario/readLink';
import { valuesOf } from '../scenario/scenario';
import type { View } from '../scenario/view';
import type { LessonView } from '../scenario/viewKeys/lesson';
import { writeLink } from '../scenario/writeLink';
import type { Lesson, Picture, Step } from './lesson';

/** A slide of a lesson. Intro slides are counted apart. The title has the first step's number, and the recap the last's. */
export type SlidePlace = Pick<View, 'step' | 'slide'>;

export const isBookend = (slide: View['slide']): slide is 'title' | 'recap' =>
  slide === 'title' || slide === 'recap';

export function placesOf({ summary, intro = [], steps, recap }: Lesson): SlidePlace[] {
  const places: SlidePlace[] = [
    ...intro.map((_, index) => ({ step: index + 1, slide: 'intro' as const })),
    ...steps.map((_, index) => ({ step: index + 1, slide: null })),
  ];
  if (summary) places.unshift({ step: 1, slide: 'title' });
  if (recap?.length) places.push({ step: steps.length, slide: 'recap' });
  return places;
}

export const indexOfPlace = (lesson: Lesson, { step, slide }: SlidePlace): number =>
  placesOf(lesson).findIndex((place) => place.slide === slide && (isBookend(slide) || place.step === step));

export const stepAt = ({ intro, steps }: Lesson, { step, slide }: SlidePlace): Step | undefined =>
  (slide === 'intro' ? intro : steps)?.[step - 1];

/** "2 / 5", "intro 1" or "title" */
export const showPlace = ({ steps }: Lesson, { step, slide }: SlidePlace): string =>
  slide === 'intro' ? `intro ${step}` : (slide ?? `${step} / ${steps.length}`);

/** Equal for views of one slide, whichever click it is at. */
export const slideKey = ({ lesson, steps, step, slide }: LessonView): string =>
  [step, slide, lesson, steps].join();

export const isSameSlide = (one: LessonView, other: LessonView): boolean =>
  one === other || slideKey(one) === slideKey(other);

/** A link to a page of Homework makes a slide of that page's code or worksheet. */
function readStepLink(link: string): Link {
  const { scenario, view } = readStrictLink(link);
  if (view.screen !== 'homework') return { scenario, view };
  const beside = view.page === 'code' ? 'code' : 'worksheet';
  return { scenario, view: { ...view, screen: 'fly', page: 'hand', beside, t: view.t ?? 0 } };
}

/** The iterations that a step opens and ends on. They are equal where it stands still, as in the Lab. */
export function spanOf({ link, answer, until, walk }: Step): { from: number; to: number } {
  const { scenario, view } = readStepLink(link);
  const from = view.t ?? 0;
  if (view.screen !== 'fly' || walk) return { from, to: from };
  const last = Math.max(...scenario.map(({ settings }) => valuesOf(settings).iterations));
  const flies = view.t === null || (from === 0 && Boolean(answer));
  return { from, to: clamp(until ?? (flies ? last : from), from, last) };
}

/** Whether a step asks nothing and shows the very swarms that the step before it asks about. */
export function givesAnswerAway(step: Step, before?: Step): boolean {
  const swarmsOf = ({ link }: Step): string => writeLink(readStrictLink(link).scenario);
  return !step.answer && Boolean(before?.answer) && swarmsOf(step) === swarmsOf(before!);
}

/** The longest that a flight lasts in someone's own lesson, unless its link gives a speed. */
const FLIGHT_SECONDS = 8;

/** What a step puts on screen at the place in its lesson that `shown` names. How the lesson is being shown carries over. */
export function linkOfSlide(step: Step, shown: View): Link {
  const { link, answer, walk, pictures = [] } = step;
  const { lesson, steps, slide, phase, present, hide } = shown;
  const { scenario, view } = readStepLink(link);
  const { from, to } = spanOf(step);
  if (view.screen === 'lab') view.alone = 'on';
  // The box's name and size are clutter, except on a slide about the box.
  else if (view.ring !== 'box') view.labels = 'off';
  if (steps && !splitLink(link).some(({ name }) => bareName(name) === 'speed'))
    view.speed = Math.min(1000, Math.max(view.speed, Math.round((to - from) / FLIGHT_SECONDS)));
  if (walk) view.t ??= 0;
  if (pictures.includes('move')) view.particle ??= 1;
  view.beside ??= pictures.find((name) => name === 'code' || name === 'worksheet') ?? null;
  // The flight and the ring would give the answer away.
  if (answer && phase !== 'answered') view.ring = null;
  if (phase !== 'opened') view.t = to;
  else if (answer) view.t = from;
  if (isBookend(slide)) Object.assign(view, { t: 0, screen: 'fly' });
  return { scenario, view: { ...view, lesson, steps, step: shown.step, slide, phase, present, hide } };
}

/** What the Fly screen would show beside the panes. */
function companionsIn({ beside, particle, chart, hide }: View): Picture[] {
  const pictures: (Picture | false | null)[] = [
    beside ?? (particle !== null && 'move'),
    chart === 'stability' ? 'map' : chart !== null && !hide.includes('charts') && 'chart',
  ];
  return pictures.filter((picture) => typeof picture === 'string');
}

/** A step's pictures. Whatever has been called up since it opened, such as a particle's move, takes over. */
export function picturesOf(step: Step, view?: View): Picture[] {
  const opened = readStepLink(step.link).view;
  const companions = companionsIn(opened);
  const calledUp =
    view && companionsIn({ ...view, hide: opened.hide }).find((each) => !companions.includes(each));
  if (calledUp && !step.pictures?.includes(calledUp)) return ['panes', calledUp];
  if (step.pictures?.length) return step.pictures;
  const roomForMore = companions.every((each) => each === 'chart') && !opened.hide.includes('charts');
  return roomForMore ? ['panes', 'convergence', ...companions] : ['panes', ...companions];
}
