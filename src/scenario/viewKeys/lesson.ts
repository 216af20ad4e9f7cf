import { choice, text, whole } from '../codecs';
import { MAX_LINK_LENGTH } from '../linkText';
import { key, type ValuesOf } from './key';

export const LESSON_KEYS = {
  phase: key(
    'How far a lesson’s slide has got: as it opened, with its flight or study shown, or with its answer too.',
    choice({ opened: 'Opened', running: 'Running', answered: 'Answered' }),
    'opened',
  ),
  lesson: key('A lesson’s name, or `own` for the one in `steps`.', text(64), null),
  step: key('The lesson’s step, from 1.', whole(1, 1000), 1),
  slide: key(
    'The lesson’s title or recap, instead of a step; or its intro slides, which `step` then counts.',
    choice({ title: 'Title', intro: 'Intro', recap: 'Recap' }),
    null,
  ),
  steps: key('A lesson file, in URL-safe Base64.', text(MAX_LINK_LENGTH), null),
};

export type LessonView = ValuesOf<typeof LESSON_KEYS>;

export const NO_LESSON: LessonView = { phase: 'opened', lesson: null, step: 1, slide: null, steps: null };
