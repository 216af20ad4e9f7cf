// What the release of lesson file 2 wrote must open in every later version. Add cases here; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { writeLink } from '../../src/scenario/writeLink';
import { checksumOf } from './checksum';
import stepCounts from './lesson-steps-v2.json';
import links from './links-with-lesson-v2.json';

test.each(links)('link %# opens whole, is written back as it was, and flies as it did', (frozen) => {
  const { scenario, view } = readStrictLink(frozen.link);
  const swarms = scenario.map(({ settings, changes }) => ({ values: valuesOf(settings), changes }));
  expect(JSON.parse(JSON.stringify(swarms))).toMatchObject(frozen.swarms);
  expect(view).toMatchObject(frozen.view);
  expect(writeLink(scenario, view)).toBe(frozen.link);
  expect(checksumOf(frozen.link)).toBe(frozen.checksum);
});

test('a version-2 lesson file opens whole', () => {
  const text = readFileSync('test/compatibility/lesson-v2.json', 'utf8');
  const { title, summary, steps, recap } = JSON.parse(text);
  expect(readLesson(text)).toEqual({ title, summary, steps, recap });
});

test.each(Object.entries(stepCounts))('links into the lesson “%s” reach step %d', (name, steps) =>
  expect(LESSONS.get(name).steps.length).toBeGreaterThanOrEqual(steps),
);
