import { create } from 'zustand';
import type { Lesson, Step } from '../lessons/lesson';
import { checkLesson, readLesson, writeLesson } from '../lessons/lessonFile';
import { attempt, InputError } from '../problems/inputError';
import { differingKeys } from '../scenario/titles';
import type { View } from '../scenario/view';
import { NO_LESSON } from '../scenario/viewKeys/lesson';
import { currentLink } from './links';
import { notify } from './notices';
import { useSession, type Session } from './session';
import { recall, remember } from './storage';

/** The lesson being written. */
export interface Draft {
  lesson: Lesson;
  /** What it was before a step was last removed or it was replaced. */
  previous?: Lesson;
  /** False once storage has refused it. */
  stored: boolean;
}

function recalled(key: string): Lesson | undefined {
  const text = recall(key);
  const lesson = text === null ? undefined : attempt(() => readLesson(text));
  if (!(lesson instanceof InputError)) return lesson;
  remember(`${key}.unreadable`, text!);
  notify(`The stored draft was not opened. ${lesson.message}`, 'A copy stays in the browser’s storage.');
}

const BLANK: Lesson = { title: 'My lesson', steps: [] };

export const useDraft = create<Draft>(() => ({ lesson: BLANK, stored: true }));

export const recallDraft = (): void =>
  useDraft.setState({ lesson: recalled('draft') ?? BLANK, previous: recalled('draft.previous') });

/** A draft that would break a limit is refused, with a notice. Returns whether it was taken. */
export function setDraft(lesson: Lesson): boolean {
  const fault = attempt(() => checkLesson(lesson));
  if (fault instanceof InputError) notify(fault.message, 'The draft is unchanged.');
  else useDraft.setState({ lesson, stored: remember('draft', writeLesson(lesson)) });
  return !(fault instanceof InputError);
}

/** For changes that lose something: the draft as it was can be brought back. */
export function replaceDraft(lesson: Lesson): void {
  const previous = useDraft.getState().lesson;
  if ((previous.steps.length > 0 || previous.intro) && writeLesson(previous) !== writeLesson(lesson)) {
    remember('draft.previous', writeLesson(previous));
    useDraft.setState({ previous });
  }
  setDraft(lesson);
}

let lastScreen: View['screen'] = 'fly';

export function noteLastScreen({ app }: Session): void {
  // A step has the code or the worksheet beside its pane.
  if (app.screen !== 'lessons') lastScreen = app.screen === 'homework' ? 'fly' : app.screen;
}

/** What the Fly screen or the Lab shows, whichever was last open, as a step without words. */
export const stepOnScreen = (): Step => ({
  link: currentLink({ ...NO_LESSON, screen: lastScreen, present: 'off', hide: [] }),
  caption: '',
  controls: differingKeys(useSession.getState().scenario),
});

export function addStep(step: Step): boolean {
  const { lesson } = useDraft.getState();
  return setDraft({ ...lesson, steps: [...lesson.steps, step] });
}
