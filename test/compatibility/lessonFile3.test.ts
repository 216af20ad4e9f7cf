// What the release of lesson file 3 wrote must open in every later version. Add cases here; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/lessons/lessonFile';

test('a version-3 lesson file opens whole', () => {
  const text = readFileSync('test/compatibility/lesson-v3.json', 'utf8');
  const { title, summary, intro, steps } = JSON.parse(text);
  expect(readLesson(text)).toEqual({ title, summary, intro, steps });
});
