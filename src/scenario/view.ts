import { whole } from './codecs';
import { MAX_ITERATIONS } from './parameterTable/run';
import { APP_KEYS } from './viewKeys/app';
import { FLY_KEYS } from './viewKeys/fly';
import { HOMEWORK_KEYS } from './viewKeys/homework';
import { key, type ValuesOf } from './viewKeys/key';
import { LAB_KEYS } from './viewKeys/lab';
import { LESSON_KEYS } from './viewKeys/lesson';

/** The link keys for what is looked at, as opposed to what is computed, in the order that links write them. */
export const VIEW_KEYS = {
  screen: APP_KEYS.screen,
  t: key('Opens paused at this iteration; without it the flight plays.', whole(0, MAX_ITERATIONS), null),
  ...FLY_KEYS,
  hide: APP_KEYS.hide,
  present: APP_KEYS.present,
  ...HOMEWORK_KEYS,
  ...LAB_KEYS,
  ...LESSON_KEYS,
};

/** Every screen's keys together, as a link has them. The app keeps them apart: see `ScreenViews`. */
export type View = ValuesOf<typeof VIEW_KEYS>;
type ViewName = keyof View;

export const VIEW_NAMES = Object.keys(VIEW_KEYS) as ViewName[];
export const INITIAL_VIEW = Object.fromEntries(
  VIEW_NAMES.map((name) => [name, VIEW_KEYS[name].initial]),
) as View;

const KEYS_BY_SCREEN = {
  app: APP_KEYS,
  fly: FLY_KEYS,
  homework: HOMEWORK_KEYS,
  lab: LAB_KEYS,
  lesson: LESSON_KEYS,
};

export type ScreenViews = {
  [Screen in keyof typeof KEYS_BY_SCREEN]: Pick<View, keyof (typeof KEYS_BY_SCREEN)[Screen] & ViewName>;
};

export const splitView = (view: View): ScreenViews =>
  Object.fromEntries(
    Object.entries(KEYS_BY_SCREEN).map(([screen, keys]) => [
      screen,
      Object.fromEntries(Object.keys(keys).map((name) => [name, view[name as ViewName]])),
    ]),
  ) as ScreenViews;

/** The playhead is kept apart from the screens, so `t` is null. */
export const joinView = ({ app, fly, homework, lab, lesson }: ScreenViews): View => ({
  ...app,
  ...fly,
  ...homework,
  ...lab,
  ...lesson,
  t: null,
});
