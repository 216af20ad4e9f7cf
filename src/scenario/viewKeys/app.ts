import { choice, listOf, onOff } from '../codecs';
import { key, type ValuesOf } from './key';

/** Parts of the screen that a link can hide, for embedding. */
export const PARTS = {
  header: 'Top bar',
  controls: 'Parameters',
  transport: 'Play controls',
  equation: 'Equation',
  charts: 'Charts',
};

export const APP_KEYS = {
  screen: key(
    'The screen that opens.',
    choice({ fly: 'Fly', lab: 'Lab', homework: 'Homework', lessons: 'Lessons' }),
    'fly',
  ),
  hide: key('Parts of the screen to leave out.', listOf(choice(PARTS)), []),
  present: key('Large type and thick marks.', onOff, 'off'),
};

export type AppView = ValuesOf<typeof APP_KEYS>;
