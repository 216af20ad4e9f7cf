import { attempt, InputError } from '../problems/inputError';
import { bareName } from '../scenario/codecs';
import { writeLimit } from '../scenario/numbers';
import { readStrictLink } from '../scenario/readLink';
import { readLenientJson } from './lenientJson';
import { contentOf, type Lesson } from './lesson';
import { butIs, lessonFrom, STEP_NAMES, VERSION, versionFor } from './lessonShape';

const FORMAT = 'pso-orrery-lesson';

export const MAX_FILE_BYTES = 1_000_000;
/** Small enough that every lesson also fits in a link. */
export const MAX_LESSON_BYTES = 60_000;

export const writeLesson = (lesson: Lesson, indent = 0): string =>
  JSON.stringify({ format: FORMAT, version: versionFor(lesson), ...contentOf(lesson) }, null, indent);

/** Throws an InputError that names the first fault. */
export function checkLesson(data: unknown, version: number = VERSION): Lesson {
  const lesson = lessonFrom(data, version);
  for (const list of ['intro', 'steps'] as const)
    lesson[list]?.forEach(({ link }, index) => {
      const fault = attempt(() => readStrictLink(link));
      if (fault instanceof InputError)
        throw new InputError(`${STEP_NAMES[list]} ${index + 1}’s link: ${fault.message}`);
    });
  if (new TextEncoder().encode(writeLesson(lesson)).length > MAX_LESSON_BYTES)
    throw new InputError(`The lesson is larger than the limit of ${writeLimit(MAX_LESSON_BYTES)} bytes.`);
  return lesson;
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
  if (!Number.isInteger(stated) || stated < 1)
    throw new InputError(`Its “version” must be a whole number from 1 to ${VERSION}${butIs(version)}.`);
  return checkLesson(data, stated);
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
