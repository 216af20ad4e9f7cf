import * as v from 'valibot';
import { attempt, InputError } from '../problems/inputError';
import { writeLimit } from '../scenario/numbers';
import { KEYS } from '../scenario/parameters';
import { readStrictLink } from '../scenario/readLink';
import type { Lesson } from './lesson';

const FORMAT = 'pso-orrery-lesson';
const VERSION = 1;

export const MAX_FILE_BYTES = 1_000_000;
/** Small enough that every lesson also fits in a link. */
export const MAX_LESSON_BYTES = 60_000;
export const MAX_STEPS = 100;
export const MAX_TEXT = 600;

const text = v.pipe(
  v.string('must be text'),
  v.maxLength(MAX_TEXT, `is longer than the limit of ${MAX_TEXT} characters`),
);
const fields = (issue: v.ObjectIssue): string =>
  issue.expected === 'Object' ? 'must be an object' : 'is missing';

const STEP = v.object(
  {
    link: v.string('must be text'),
    caption: text,
    question: v.optional(text),
    answer: v.optional(text),
    controls: v.optional(v.array(v.picklist(KEYS, 'is not a parameter’s key'), 'must be a list')),
  },
  fields,
);
const LESSON = v.object(
  {
    title: text,
    steps: v.pipe(
      v.array(STEP, 'must be a list'),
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
  let data;
  try {
    data = JSON.parse(json.trim());
  } catch (error) {
    throw new InputError(`It is not whole, valid JSON: ${(error as Error).message}.`);
  }
  if (data?.format !== FORMAT)
    throw new InputError(`It is not a PSO Orrery lesson: its “format” must be “${FORMAT}”.`);
  if (data.version > VERSION)
    throw new InputError(
      `It needs a newer version of PSO Orrery, which reads lessons of version ${Number(data.version)}.`,
    );
  if (data.version !== VERSION) throw new InputError(`Its “version” must be the number ${VERSION}.`);
  return checkLesson(data);
}

/** UTF-8 or UTF-16, with or without a byte-order mark; failing those, Windows' own code page. */
export function decodeFile(bytes: Uint8Array): string {
  // JSON begins with an ASCII character, so in UTF-16 one of the first two bytes is zero.
  if (bytes[0] === 0xff || (bytes[0] && bytes[1] === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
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
