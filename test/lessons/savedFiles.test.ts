import { expect, test } from 'vitest';
import { decodeFile } from '../../src/lessons/decodeFile';
import { readLesson, writeLesson } from '../../src/lessons/lessonFile';
import { VERSION } from '../../src/lessons/lessonShape';
import codePages from '../fixtures/code-pages.json';

const LESSON = {
  title: 'TITLE',
  steps: [{ link: 'v=1&fn=sphere', caption: 'A, ] // b', controls: ['wEnd'] }],
};
const CLEAN = writeLesson(LESSON, 2);
const [BEFORE, AFTER] = CLEAN.split('TITLE');
const titleOf = (...bytes) =>
  readLesson(decodeFile(Buffer.concat([BEFORE, ...bytes, AFTER].map((part) => Buffer.from(part))))).title;

test.each(codePages)('“$text” in $encoding is refused, not garbled', ({ hex }) =>
  expect(() => titleOf(Buffer.from(hex, 'hex'))).toThrow(/Line 4 is in an older encoding.*UTF-8/),
);

test.each([
  'L’été «\u00a0à côté\u00a0» – cœur',
  'Größere Schwärme: x³ ± ½',
  'Otimização, ¿qué pasó? Nº 2',
  'Søren kører på én ø',
  'Hyvää päivää',
])('“%s” in Windows-1252 is read', (title) => {
  const extras = { '’': '\x92', '–': '\x96', œ: '\x9c' };
  const binary = title.replace(/[’–œ]/g, (mark) => extras[mark]);
  expect(titleOf(Buffer.from(binary, 'latin1'))).toBe(title);
});

test('a stray byte leaves the rest of a UTF-8 file alone', () => {
  expect(titleOf('Café', [0x92], 's')).toBe('Café’s');
  expect(titleOf('φ и χ: caf', [0xe9])).toBe('φ и χ: café');
});

test('UTF-32 is read', () => {
  const points = Uint32Array.from(`\ufeff${CLEAN}`, (character) => character.codePointAt(0));
  expect(readLesson(decodeFile(new Uint8Array(points.buffer)))).toEqual(LESSON);
});

test.each(
  Object.entries({
    'a code fence': `Here it is:\n\n\`\`\`json\n${CLEAN}\n\`\`\`\nEnjoy.`,
    'trailing commas': CLEAN.replace(/(["\]}])\n/g, '$1,\n'),
    comments: `// Week 2\n${CLEAN.replace('"title"', '/* "x" */ "title"')}`,
    'keys in capitals, with spaces': CLEAN.replace(/"(\w+)":/g, (_, key) => `" ${key.toUpperCase()} ":`),
    'typographic quotes': CLEAN.replace(/"([^"]*)"/g, '“$1”'),
    'no-break spaces': CLEAN.replaceAll('  ', '\u00a0\u00a0'),
    'a version in quotes, and a null': CLEAN.replace(': 2,', ': "2",').replace(
      '"link"',
      '"answer": null, "link"',
    ),
    'a control in another case': CLEAN.replace('wEnd', ' WEND'),
  }),
)('a lesson with %s opens as the clean one', (_, text) => expect(readLesson(text)).toEqual(LESSON));

test.each([
  ['wEnd', 'speed', /Step 1’s “controls” has “speed”, which is not/],
  ['"TITLE"', '42', /“title” must be text, but is “42”/],
  ['pso-orrery-lesson', 'quiz', /but is “quiz”/],
  [': 2,', ': "one",', `“version” must be a whole number from 1 to ${VERSION}, but is “one”`],
  [': 2,', ': 0,', `“version” must be a whole number from 1 to ${VERSION}, but is “0”`],
  [': 2,', ': 1.5,', `“version” must be a whole number from 1 to ${VERSION}, but is “1.5”`],
])('a refusal names the value: %s as %s', (good, bad, cause) =>
  expect(() => readLesson(CLEAN.replace(good, bad))).toThrow(cause),
);
