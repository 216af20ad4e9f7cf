import * as v from 'valibot';
import { InputError, quote } from '../problems/inputError';
import { bareName } from '../scenario/codecs';
import { writeLimit } from '../scenario/numbers';
import { KEYS } from '../scenario/parameters';
import { MAX_ITERATIONS } from '../scenario/parameterTable/run';
import { allSteps, PICTURES, type Lesson, type Picture } from './lesson';

export const MAX_STEPS = 100;
export const MAX_TEXT = 600;
export const MAX_NOTES = 3000;
export const MAX_PICTURES = 3;
export const MAX_RECAP = 6;

const shown = (value: unknown): string => quote(typeof value === 'string' ? value : JSON.stringify(value));
export const butIs = (value: unknown): string => (value === undefined ? '' : `, but is ${shown(value)}`);
const mustBe =
  (what: string) =>
  ({ input }: v.BaseIssue<unknown>): string =>
    `must be ${what}${butIs(input)}`;

const fields = (issue: v.ObjectIssue): string =>
  issue.expected === 'Object' ? mustBe('an object')(issue) : 'is missing';

const textUpTo = (limit: number): v.GenericSchema<string> =>
  v.pipe(
    v.string(mustBe('text')),
    v.maxLength(limit, `is longer than the limit of ${writeLimit(limit)} characters`),
  );

const listOf = <T>(item: v.GenericSchema<unknown, T>, limit = Infinity): v.GenericSchema<unknown, T[]> =>
  v.pipe(v.array(item, mustBe('a list')), v.maxLength(limit, `is over the limit of ${limit}`));

/** Converts a value that was given as text. Anything else, and text that `read` makes nothing of, goes on as it is. */
const fromText = (read: (typed: string) => unknown): v.GenericSchema =>
  v.pipe(
    v.unknown(),
    v.transform((typed) => (typeof typed === 'string' ? (read(typed) ?? typed) : typed)),
  );

/** One of these names, however its capitals and hyphens were typed. */
const nameFrom = <N extends string>(names: readonly N[], what: string): v.GenericSchema<unknown, N> =>
  v.pipe(
    fromText((typed) => names.find((name) => bareName(name) === bareName(typed))),
    v.picklist(names, ({ input }) => `has ${shown(input)}, which is not ${what}`),
  );

const text = textUpTo(MAX_TEXT);

const PICTURE_NAMES = Object.keys(PICTURES) as Picture[];
const pictures = v.pipe(
  fromText((name) => [name]),
  listOf(nameFrom(PICTURE_NAMES, `one of ${PICTURE_NAMES.join(', ')}`), MAX_PICTURES),
  v.transform((names) => [...new Set(names)]),
);

const notAnIteration = mustBe(`a whole number from 0 to ${writeLimit(MAX_ITERATIONS)}`);
const iteration = v.pipe(
  fromText((typed) => (/^\s*\d+\s*$/.test(typed) ? Number(typed) : undefined)),
  v.number(notAnIteration),
  v.integer(notAnIteration),
  v.minValue(0, notAnIteration),
  v.maxValue(MAX_ITERATIONS, notAnIteration),
);

const STEP_1 = {
  link: v.string(mustBe('text')),
  caption: text,
  question: v.optional(text),
  answer: v.optional(text),
  controls: v.optional(listOf(nameFrom(KEYS, 'a parameter’s key'))),
};

const STEP_2 = {
  ...STEP_1,
  notes: v.optional(textUpTo(MAX_NOTES)),
  pictures: v.optional(pictures),
  until: v.optional(iteration),
  walk: v.optional(v.boolean(mustBe('true or false'))),
};

const LESSON_2 = {
  title: text,
  summary: v.optional(text),
  steps: listOf(v.object(STEP_2, fields), MAX_STEPS),
  recap: v.optional(listOf(text, MAX_RECAP)),
};

/** The versions of the file that added fields. Fields that a version does not have are passed over, whatever they hold. */
const SHAPES = [
  {
    version: 1,
    shape: v.object({ title: text, steps: listOf(v.object(STEP_1, fields), MAX_STEPS) }, fields),
  },
  { version: 2, shape: v.object(LESSON_2, fields) },
  { version: 3, shape: v.object({ ...LESSON_2, intro: v.optional(LESSON_2.steps) }, fields) },
];

export const VERSION = Math.max(...[...SHAPES, ...Object.values(PICTURES)].map(({ version }) => version));

/** A lesson is saved as the oldest version from 2 that can hold it, so that older copies of the app open it too. */
export function versionFor(lesson: Lesson): number {
  const used = allSteps(lesson).flatMap(({ pictures = [] }) => pictures);
  return Math.max(lesson.intro?.length ? 3 : 2, ...used.map((name) => PICTURES[name].version));
}

/** What a member of each list of steps is called. */
export const STEP_NAMES = { intro: 'Intro slide', steps: 'Step' };

/** "Step 2’s “caption”" */
function placeOf(issue: v.BaseIssue<unknown>): string {
  const [field, step, part] = issue.path?.map(({ key }) => key) ?? [];
  return (field === 'steps' || field === 'intro') && typeof step === 'number'
    ? `${STEP_NAMES[field]} ${step + 1}${part ? `’s “${part}”` : ''}`
    : `The lesson’s “${field}”`;
}

/**
 * The lesson in a file of this version. Each version only adds optional fields, and a slide is laid out from the step's
 * link where they are absent, so that is the whole upgrade. Throws an InputError that names the first fault.
 */
export function lessonFrom(data: unknown, version: number): Lesson {
  const { shape } = SHAPES.findLast((each) => each.version <= version)!;
  const { success, issues, output } = v.safeParse(shape, data);
  if (!success) throw new InputError(`${placeOf(issues[0])} ${issues[0].message}.`);
  return output;
}
