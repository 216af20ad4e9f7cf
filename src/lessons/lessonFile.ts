import * as v from 'valibot';
import { attempt, InputError, quote } from '../problems/inputError';
import { bareName } from '../scenario/codecs';
import { writeLimit } from '../scenario/numbers';
import { KEYS } from '../scenario/parameters';
import { readStrictLink } from '../scenario/readLink';
import { readLenientJson } from './lenientJson';
import type { Lesson } from './lesson';

export { decodeFile } from './decodeFile';

const FORMAT = 'pso-orrery-lesson';
const VERSION = 1;

export const MAX_FILE_BYTES = 1_000_000;
/** Small enough that every lesson also fits in a link. */
export const MAX_LESSON_BYTES = 60_000;
export const MAX_STEPS = 100;
export const MAX_TEXT = 600;

const shown = (value: unknown): string => quote(typeof value === 'string' ? value : JSON.stringify(value));
const butIs = (value: unknown): string => (value === undefined ? '' : `, but is ${shown(value)}`);
const mustBe =
  (what: string) =>
  ({ input }: v.BaseIssue<unknown>): string =>
    `must be ${what}${butIs(input)}`;

const control = v.pipe(
  v.unknown(),
  v.transform(
    (typed) => KEYS.find((key) => typeof typed === 'string' && bareName(key) === bareName(typed)) ?? typed,
  ),
  v.picklist(KEYS, ({ input }) => `has ${shown(input)}, which is not a parameter’s key`),
);
const text = v.pipe(
  v.string(mustBe('text')),
  v.maxLength(MAX_TEXT, `is longer than the limit of ${MAX_TEXT} characters`),
);
const fields = (issue: v.ObjectIssue): string =>
  issue.expected === 'Object' ? mustBe('an object')(issue) : 'is missing';

const STEP = v.object(
  {
    link: v.string(mustBe('text')),
    caption: text,
    question: v.optional(text),
    answer: v.optional(text),
    controls: v.optional(v.array(control, mustBe('a list'))),
  },
  fields,
);
const LESSON = v.object(
  {
    title: text,
    steps: v.pipe(
      v.array(STEP, mustBe('a list')),
      v.maxLength(MAX_STEPS, `is over the limit of ${MAX_STEPS}`),
    ),
  },
  fields,
);

export const writeLesson = ({ title, steps }: Lesson, indent = 0): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, title, steps }, null, indent);

/** "step 2’s “caption”" */
function placeOf(issue: v.BaseIssue<unknown>): string {
  const [field, step, part] = issue.path?.map(({ key }) => key) ?? [];
  return typeof step === 'number'
    ? `Step ${step + 1}${part ? `’s “${part}”` : ''}`
    : `The lesson’s “${field}”`;
}

/** Throws an InputError that names the first fault. */
export function checkLesson(data: unknown): Lesson {
  const { success, issues, output } = v.safeParse(LESSON, data);
  if (!success) throw new InputError(`${placeOf(issues[0])} ${issues[0].message}.`);
  output.steps.forEach(({ link }, index) => {
    const fault = attempt(() => readStrictLink(link));
    if (fault instanceof InputError) throw new InputError(`Step ${index + 1}’s link: ${fault.message}`);
  });
  if (new TextEncoder().encode(writeLesson(output)).length > MAX_LESSON_BYTES)
    throw new InputError(`The lesson is larger than the limit of ${writeLimit(MAX_LESSON_BYTES)} bytes.`);
  return output;
}

export function readLesson(json: string): Lesson {
  if (json.trim() === '') throw new InputError('The file is empty.');
  const data = readLenientJson(json);
  const { format, version } = Object(data) as Record<string, unknown>;
  if (typeof format !== 'string' || bareName(format) !== bareName(FORMAT))
    throw new InputError(`It is not a PSO Orrery lesson: its “format” must be “${FORMAT}”${butIs(format)}.`);
  const stated = typeof version === 'string' || typeof version === 'number' ? Number(version) : NaN;
  if (stated > VERSION)
    throw new InputError(`It needs a newer version of PSO Orrery, which reads lessons of version ${stated}.`);
  if (stated !== VERSION)
    throw new InputError(`Its “version” must be the number ${VERSION}${butIs(version)}.`);
  return checkLesson(data);
}

/** For the `steps` key of a link. */
export function packLesson(lesson: Lesson): string {
  const binary = Array.from(new TextEncoder().encode(writeLesson(lesson)), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackLesson(packed: string): Lesson {
  let json;
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
      character.charCodeAt(0),
    );
    JSON.parse((json = new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
  } catch {
    throw new InputError('The lesson in this link is cut off or damaged.');
  }
  return readLesson(json);
}
