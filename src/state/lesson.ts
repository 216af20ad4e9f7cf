import { useMemo } from 'react';
import { create } from 'zustand';
import type { Lesson, Step } from '../lessons/lesson';
import { decodeFile, MAX_FILE_BYTES, packLesson, readLesson } from '../lessons/lessonFile';
import { lessonOf, LESSONS, openStep, OWN } from '../lessons/library';
import { InputError, quote } from '../problems/inputError';
import { writeLimit } from '../scenario/numbers';
import { readStrictLink } from '../scenario/readLink';
import type { View } from '../scenario/view';
import { show } from './address';
import { prefersStillness, usePlayback } from './playback';
import { notify, setView, useSession } from './session';
import { play } from './transport';

/** Whether the answer to the step's question is on show. */
const useAnswer = create(() => ({ shown: false }));

let known: { name: string | null; steps: string | null; lesson?: Lesson } | undefined;

/** The same object for as long as the view stays in one lesson. */
function lessonIn(view: View): Lesson | undefined {
  if (known?.name !== view.lesson || known.steps !== view.steps)
    known = { name: view.lesson, steps: view.steps, lesson: lessonOf(view) };
  return known.lesson;
}

const stepIn = (view: View): Step | undefined => lessonIn(view)?.steps[view.step - 1];

export const useLesson = (): Lesson | undefined => useSession(({ view }) => lessonIn(view));
export const useStep = (): Step | undefined => useSession(({ view }) => stepIn(view));

/** The parts of the screen that the link or the step leaves out. */
export function useHidden(): View['hide'] {
  const hide = useSession(({ view }) => view.hide);
  const link = useStep()?.link;
  return useMemo(() => [...hide, ...(link ? readStrictLink(link).view.hide : [])], [hide, link]);
}

/** While the room is being asked, results are kept out of sight. */
export function useAsking(): boolean {
  const { shown } = useAnswer();
  return Boolean(useStep()?.answer) && !shown;
}

export function goToStep(step: number, lesson: Partial<View> = {}): void {
  show(openStep({ ...useSession.getState().view, ...lesson, step }));
  useAnswer.setState({ shown: false });
}

export const startLesson = (name: string): void => goToStep(1, { lesson: name, steps: null });

export const startOwnLesson = (lesson: Lesson, step = 1): void =>
  goToStep(step, { lesson: OWN, steps: packLesson(lesson) });

export const leaveLesson = (): void => setView({ lesson: null, steps: null, step: 1 });

export function showAnswer(): void {
  useAnswer.setState({ shown: true });
  if (usePlayback.getState().t === 0 && !prefersStillness()) play();
}

/** The built-in lesson before or after this one. */
export const lessonBeside = (name: string | null, direction: 1 | -1): string | undefined => {
  const names = [...LESSONS.keys()];
  return names.includes(name!) ? names[names.indexOf(name!) + direction] : undefined;
};

/** A clicker's two buttons. Forward shows a waiting answer first, and the built-in lessons run on into each other. */
export function turnPage(direction: 1 | -1): void {
  const { view } = useSession.getState();
  const lesson = lessonIn(view);
  if (!lesson) return;
  if (direction > 0 && stepIn(view)!.answer && !useAnswer.getState().shown) return showAnswer();
  if (lesson.steps[view.step - 1 + direction]) return goToStep(view.step + direction);
  const name = lessonBeside(view.lesson, direction);
  if (name) goToStep(direction > 0 ? 1 : LESSONS.get(name)!.steps.length, { lesson: name });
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
