import type { Key } from '../scenario/parameters';

export interface Step {
  /** The scenario and the view. A flight that waits at `t=0` plays when the answer is shown. */
  link: string;
  caption: string;
  /** For the room, before `answer` is shown. */
  question?: string;
  answer?: string;
  /** The controls that stay in sight when presenting. */
  controls?: Key[];
}

export interface Lesson {
  title: string;
  steps: Step[];
}

export interface BuiltInLesson extends Lesson {
  /** One line, for the list of lessons. */
  summary: string;
}
