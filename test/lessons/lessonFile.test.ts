import { expect, test } from 'vitest';
import { decodeFile } from '../../src/lessons/decodeFile';
import { PICTURES } from '../../src/lessons/lesson';
import { packLesson, readLesson, unpackLesson, writeLesson } from '../../src/lessons/lessonFile';
import { VERSION } from '../../src/lessons/lessonShape';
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

const withSteps = (steps) => JSON.stringify({ format: 'pso-orrery-lesson', version: 2, title: 'T', steps });

test.each([
  [' ', /empty/],
  [WINDOWS.slice(0, 90), /not whole, valid JSON/],
  ['null', /not a PSO Orrery lesson/],
  [WINDOWS.replace('"version": 2', `"version": ${VERSION + 1}`), /newer version/],
  [WINDOWS.replace('steps', 'slides'), /“steps” is missing/],
  [withSteps([LESSON.steps[0], { link: '', caption: 4 }]), /Step 2’s “caption” must be text/],
  [writeLesson({ ...LESSON, intro: [{ link: '' }] }), /Intro slide 1’s “caption” is missing/],
  [writeLesson({ ...LESSON, intro: [{ link: 'phi=a', caption: '' }] }), /Intro slide 1’s link/],
  [withSteps([{ caption: '' }]), /Step 1’s “link” is missing/],
  [withSteps([{ link: 'phi=abc', caption: '' }]), /Step 1’s link: “phi”.*not a number/],
  [withSteps([{ link: '', caption: 'a'.repeat(601) }]), /limit of 600 characters/],
  [
    withSteps([{ link: '', caption: '', pictures: ['pane'] }]),
    /Step 1’s “pictures” has “pane”, which is not one of panes, /,
  ],
  [withSteps([{ link: '', caption: '', until: 2.5 }]), /Step 1’s “until” must be a whole number.*“2.5”/],
  [withSteps([{ link: '', caption: '', walk: 'maybe' }]), /Step 1’s “walk” must be true or false/],
  [writeLesson({ ...LESSON, recap: ['One', 2] }), /The lesson’s “recap” must be text/],
  [withSteps(Array(101).fill(LESSON.steps[0])), /limit of 100/],
  [withSteps(Array(100).fill({ link: '', caption: 'a'.repeat(600) })), /limit of 60,000 bytes/],
])('broken file %# names its cause', (text, cause) => expect(() => readLesson(text)).toThrow(cause));

test('a lesson survives a link, and a cut one says so', () => {
  expect(unpackLesson(packLesson(LESSON))).toEqual(LESSON);
  expect(() => unpackLesson(packLesson(LESSON).slice(0, -9))).toThrow(/cut off/);
});

test('every field of version 2 survives a file and a link', () => {
  const step = {
    question: 'Q?',
    answer: 'A.',
    notes: 'One.\nTwo.',
    pictures: ['move', 'code'],
    until: 0,
    walk: true,
  };
  const lesson = {
    ...LESSON,
    summary: 'In a line',
    steps: [{ ...LESSON.steps[0], ...step }],
    recap: ['A', 'B'],
  };
  expect(readLesson(writeLesson(lesson, 2))).toEqual(lesson);
  expect(unpackLesson(packLesson(lesson))).toEqual(lesson);
});

test('a picture without its list, and an iteration in quotes, are understood', () =>
  expect(readLesson(withSteps([{ link: '', caption: '', pictures: 'Map', until: '40' }])).steps).toEqual([
    { link: '', caption: '', pictures: ['map'], until: 40 },
  ]));

test('version 1 still passes over stray fields that version 2 has a use for, and is saved as version 2', () => {
  const steps = [{ ...LESSON.steps[0], notes: ['mine'], until: 'Tuesday' }];
  const lesson = readLesson(
    JSON.stringify({ format: 'pso-orrery-lesson', version: 1, ...LESSON, recap: 3, steps }),
  );
  expect(JSON.parse(writeLesson(lesson))).toEqual({ format: 'pso-orrery-lesson', version: 2, ...LESSON });
});

test('a lesson is saved as version 3 only if version 2 cannot hold it', () => {
  const lessons = [
    LESSON,
    { ...LESSON, intro: [{ link: 'fn=sphere', caption: 'First' }] },
    { ...LESSON, steps: [{ link: '', caption: '', pictures: ['schedule'] }] },
  ];
  expect(lessons.map((lesson) => JSON.parse(writeLesson(lesson)).version)).toEqual([2, 3, 3]);
  expect(lessons.map((lesson) => unpackLesson(packLesson(lesson)))).toEqual(lessons);
  expect(readLesson(WINDOWS.replace('"title"', '"intro": "mine", "title"'))).toEqual(LESSON);
});

test.each(Object.entries(PICTURES))('the picture %s saves as its version, and opens', (name, { version }) => {
  const lesson = { ...LESSON, steps: [{ link: '', caption: '', pictures: [name] }] };
  expect(JSON.parse(writeLesson(lesson)).version).toBe(version);
  expect(readLesson(writeLesson(lesson))).toEqual(lesson);
});

test.each([...LESSONS])('the lesson “%s” can be saved as a file', (_, lesson) => {
  expect(readLesson(writeLesson(lesson))).toEqual({ ...lesson, cover: undefined });
  for (const { question, answer } of [...(lesson.intro ?? []), ...lesson.steps])
    expect(Boolean(question)).toBe(Boolean(answer));
});
