import { useMemo } from 'react';
import { create } from 'zustand';
import { decodeFile } from '../lessons/decodeFile';
import type { Lesson, Step } from '../lessons/lesson';
import { MAX_FILE_BYTES, packLesson, readLesson } from '../lessons/lessonFile';
import { lessonOf, openStep, OWN } from '../lessons/library';
import { isBookend, placesOf, stepAt, type SlidePlace } from '../lessons/slides';
import { InputError, quote } from '../problems/inputError';
import { writeLimit } from '../scenario/numbers';
import { readStrictLink } from '../scenario/readLink';
import { joinView, type View } from '../scenario/view';
import { NO_LESSON, type LessonView } from '../scenario/viewKeys/lesson';
import { notify } from './notices';
import { patchViews, show, useSession } from './session';

/** What the link does not keep of a lecture. */
interface Showing {
  /** The whole screen, with all its controls, stands in for the step's picture. */
  exploring: boolean;
  /** The colour that hides the screen. */
  blank: 'black' | 'white' | null;
}

export const useShowing = create<Showing>(() => ({ exploring: false, blank: null }));

export const resetShowing = (): void => useShowing.setState({ exploring: false });

export const setBlank = (blank: Showing['blank']): void => useShowing.setState({ blank });

export const usePhase = (): LessonView['phase'] => useSession(({ lesson }) => lesson.phase);

export const setPhase = (phase: LessonView['phase']): void => patchViews({ lesson: { phase } });

let known: { name: string | null; steps: string | null; lesson?: Lesson } | undefined;

/** The same object for as long as the view stays in one lesson. */
export function lessonIn(view: LessonView): Lesson | undefined {
  if (known?.name !== view.lesson || known.steps !== view.steps)
    known = { name: view.lesson, steps: view.steps, lesson: lessonOf(view) };
  return known.lesson;
}

/** Undefined on a title or a recap. */
export const stepIn = (view: LessonView): Step | undefined =>
  view.lesson && !isBookend(view.slide) ? stepAt(lessonIn(view)!, view) : undefined;

export const useLesson = (): Lesson | undefined => useSession(({ lesson }) => lessonIn(lesson));
export const useStep = (): Step | undefined => useSession(({ lesson }) => stepIn(lesson));

/** The parts of the screen that the link or the step leaves out. */
export function useHidden(): View['hide'] {
  const { hide, present } = useSession(({ app }) => app);
  const chart = useSession(({ fly }) => fly.chart);
  const link = useStep()?.link;
  return useMemo(() => {
    if (link === undefined) return hide;
    const { view } = readStrictLink(link);
    // In large type the equation and the charts would halve the panes. Choosing another chart brings them in.
    const crowding = present === 'on' && chart === view.chart ? (['equation', 'charts'] as const) : [];
    return [...hide, ...view.hide, ...crowding];
  }, [hide, present, chart, link]);
}

/** What a view needs to know when it is a slide's picture; undefined anywhere else. */
export function useSlide(): { asking: boolean; unanswered: boolean } | undefined {
  const step = useStep();
  const phase = usePhase();
  const exploring = useShowing((showing) => showing.exploring);
  const unanswered = Boolean(step?.answer) && phase !== 'answered';
  return step && !exploring ? { asking: unanswered && phase === 'opened', unanswered } : undefined;
}

/** Opens a slide of the lesson on show, or of the one named. */
export function goTo(place: Partial<LessonView>): void {
  show(openStep({ ...joinView(useSession.getState()), phase: 'opened', ...place }));
  resetShowing();
}

export const reopenSlide = (): void => goTo({});

export const startLesson = (name: string): void =>
  goTo({ lesson: name, steps: null, step: 1, slide: 'title' });

export const startOwnLesson = (lesson: Lesson, place: SlidePlace = placesOf(lesson)[0]): void =>
  goTo({ lesson: OWN, steps: packLesson(lesson), ...place });

export const leaveLesson = (): void =>
  patchViews({ lesson: NO_LESSON, fly: { ring: null, labels: 'on' }, lab: { alone: 'off', row: null } });

const WHOLE_SCREEN = { alone: 'off', row: null, labels: 'on' } as const;

export function toggleExploring(): void {
  const exploring = !useShowing.getState().exploring;
  const { alone, row, labels } = exploring ? WHOLE_SCREEN : openStep(joinView(useSession.getState())).view;
  patchViews({ lab: { alone, row }, fly: { labels } });
  useShowing.setState({ exploring });
}

/** A file that cannot be used changes nothing. */
export async function openLessonFile(file: File): Promise<void> {
  try {
    if (file.size > MAX_FILE_BYTES)
      throw new InputError(`It is larger than the limit of ${writeLimit(MAX_FILE_BYTES)} bytes.`);
    const lesson = readLesson(decodeFile(new Uint8Array(await file.arrayBuffer())));
    if (lesson.steps.length === 0) throw new InputError('It has no steps.');
    startOwnLesson(lesson);
    useSession.setState({ notices: [] });
  } catch (error) {
    notify(`${quote(file.name)} was not opened. ${(error as Error).message}`, 'Nothing has changed.');
  }
}
