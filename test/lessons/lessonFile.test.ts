import { expect, test } from 'vitest';
import {
  checkLesson,
  decodeFile,
  packLesson,
  readLesson,
  unpackLesson,
  writeLesson,
} from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';

const LESSON = {
  title: 'Café',
  steps: [{ link: 'v=1&fn=sphere', caption: 'Ünï <b>×</b>', controls: ['phi'] }],
};
const WINDOWS = writeLesson(LESSON, 2).replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each(
  Object.entries({
    'UTF-8': Buffer.from(WINDOWS),
    'UTF-8 with a mark': Buffer.from(`\ufeff${WINDOWS}`),
    'UTF-16 LE': utf16(`\ufeff${WINDOWS}`),
    'UTF-16 BE': utf16(`\ufeff${WINDOWS}`).swap16(),
    'UTF-16 LE with no mark': utf16(WINDOWS),
    'UTF-16 BE with no mark': utf16(WINDOWS).swap16(),
    'Windows-1252': Buffer.from(WINDOWS, 'latin1'),
  }),
)('a file saved as %s opens whole', (_, bytes) => expect(readLesson(decodeFile(bytes))).toEqual(LESSON));

const withSteps = (steps) => writeLesson({ title: 'T', steps });

test.each([
  [' ', /empty/],
  [WINDOWS.slice(0, 90), /not whole, valid JSON/],
  ['null', /not a PSO Orrery lesson/],
  [WINDOWS.replace('"version": 1', '"version": 2'), /newer version/],
  [withSteps(undefined), /“steps” is missing/],
  [withSteps([LESSON.steps[0], { link: '', caption: 4 }]), /Step 2’s “caption” must be text/],
  [withSteps([{ caption: '' }]), /Step 1’s “link” is missing/],
  [withSteps([{ link: 'phi=abc', caption: '' }]), /Step 1’s link: “phi”.*not a number/],
  [withSteps([{ link: '', caption: 'a'.repeat(601) }]), /limit of 600 characters/],
  [withSteps(Array(101).fill(LESSON.steps[0])), /limit of 100/],
  [withSteps(Array(100).fill({ link: '', caption: 'a'.repeat(600) })), /limit of 60,000 bytes/],
])('broken file %# names its cause', (text, cause) => expect(() => readLesson(text)).toThrow(cause));

test('a lesson survives a link, and a cut one says so', () => {
  expect(unpackLesson(packLesson(LESSON))).toEqual(LESSON);
  expect(() => unpackLesson(packLesson(LESSON).slice(0, -9))).toThrow(/cut off/);
});

test.each([...LESSONS])('the lesson “%s” is a valid file of four to eight short steps', (_, lesson) => {
  expect(checkLesson(lesson).steps.length).toSatisfy((count) => count >= 4 && count <= 8);
  for (const { caption, question, answer } of lesson.steps) {
    expect(caption.match(/[.?](?= [A-Zφχ]|$)/g).length, caption).toSatisfy(
      (sentences) => sentences === 2 || sentences === 3,
    );
    expect(Boolean(question)).toBe(Boolean(answer));
  }
});
