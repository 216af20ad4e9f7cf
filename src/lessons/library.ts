import { InputError, quote, suggestion } from '../problems/inputError';
import type { Link } from '../scenario/readLink';
import type { View } from '../scenario/view';
import { BUG } from './content/bug';
import { BY_HAND } from './content/byHand';
import { CHOOSING } from './content/choosing';
import { CONSTRICTION } from './content/constriction';
import { EXPLOSION } from './content/explosion';
import { FLOCK_IN_FOG } from './content/flock';
import { INERTIA } from './content/inertia';
import { MOVES } from './content/moves';
import { REAL } from './content/real';
import { RIVALS } from './content/rivals';
import { SCHEDULE } from './content/schedule';
import { SOLAR_SYSTEM } from './content/solarSystem';
import { STUCK } from './content/stuck';
import { TRUST } from './content/trust';
import { WALLS } from './content/walls';
import type { BuiltInLesson, Lesson } from './lesson';
import { unpackLesson } from './lessonFile';
import { linkOfSlide, stepAt } from './slides';

/** In teaching order, by the name that links use. */
export const LESSONS = new Map<string, BuiltInLesson>([
  ['flock', FLOCK_IN_FOG],
  ['moves', MOVES],
  ['by-hand', BY_HAND],
  ['explosion', EXPLOSION],
  ['solar-system', SOLAR_SYSTEM],
  ['inertia', INERTIA],
  ['schedule', SCHEDULE],
  ['constriction', CONSTRICTION],
  ['choosing', CHOOSING],
  ['stuck', STUCK],
  ['walls', WALLS],
  ['rivals', RIVALS],
  ['real', REAL],
  ['trust', TRUST],
  ['bug', BUG],
]);

/** The name of a lesson that travels in the link itself. */
export const OWN = 'own';

/** The lesson that a view is in, if any. Throws an InputError if there is no such lesson or step. */
export function lessonOf(view: Pick<View, 'lesson' | 'steps' | 'step' | 'slide'>): Lesson | undefined {
  const { lesson: name, steps, step, slide } = view;
  if (name === null) return undefined;
  const lesson = name === OWN ? unpackLesson(steps ?? '') : LESSONS.get(name.toLowerCase());
  if (!lesson)
    throw new InputError(`There is no lesson ${quote(name)}.${suggestion(name, [...LESSONS.keys()])}`);
  if (!stepAt(lesson, view))
    throw new InputError(`The lesson has no ${slide === 'intro' ? 'intro slide' : 'step'} ${step}.`);
  return lesson;
}

/** What a view's slide puts on screen. */
export const openStep = (view: View): Link => linkOfSlide(stepAt(lessonOf(view)!, view)!, view);
