import { readStrictLink } from '../scenario/readLink';
import { valuesOf } from '../scenario/scenario';
import type { View } from '../scenario/view';
import type { LessonView } from '../scenario/viewKeys/lesson';
import type { Lesson, Picture, Step } from './lesson';

/** A slide of a lesson. The title stands at the first step's number, and the recap at the last's. */
export type SlidePlace = Pick<View, 'step' | 'slide'>;

export function placesOf({ summary, steps, recap }: Lesson): SlidePlace[] {
  const places: SlidePlace[] = steps.map((_, index) => ({ step: index + 1, slide: null }));
  if (summary) places.unshift({ step: 1, slide: 'title' });
  if (recap?.length) places.push({ step: steps.length, slide: 'recap' });
  return places;
}

export const indexOfPlace = (lesson: Lesson, { step, slide }: SlidePlace): number =>
  placesOf(lesson).findIndex((place) => place.slide === slide && (slide !== null || place.step === step));

export const isSameSlide = (one: LessonView, other: LessonView): boolean =>
  (['lesson', 'steps', 'step', 'slide'] as const).every((name) => one[name] === other[name]);

/** The iterations that a step opens and ends on. They are equal where it stands still, as in the Lab. */
export function spanOf({ link, answer, until, walk }: Step): { from: number; to: number } {
  const { scenario, view } = readStrictLink(link);
  const from = view.t ?? 0;
  if (view.screen !== 'fly' || walk) return { from, to: from };
  const last = Math.max(...scenario.map(({ settings }) => valuesOf(settings).iterations));
  const flies = view.t === null || (from === 0 && Boolean(answer));
  return { from, to: Math.max(from, Math.min(last, until ?? (flies ? last : from))) };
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
  const opened = readStrictLink(step.link).view;
  const companions = companionsIn(opened);
  const calledUp =
    view && companionsIn({ ...view, hide: opened.hide }).find((each) => !companions.includes(each));
  if (calledUp && !step.pictures?.includes(calledUp)) return ['panes', calledUp];
  if (step.pictures?.length) return step.pictures;
  const roomForMore = companions.every((each) => each === 'chart') && !opened.hide.includes('charts');
  return roomForMore ? ['panes', 'convergence', ...companions] : ['panes', ...companions];
}
