// What the release of lesson file 3 wrote must open in every later version. Add cases here; never change one.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/lessons/lessonFile';
import { LESSONS } from '../../src/lessons/library';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { writeLink } from '../../src/scenario/writeLink';
import { checksumOf } from './checksum';
import commands from './commands-with-lesson-v3.json';
import slideCounts from './lesson-slides-v3.json';
import links from './links-with-lesson-v3.json';

test('a version-3 lesson file opens whole', () => {
  const text = readFileSync('test/compatibility/lesson-v3.json', 'utf8');
  const { title, summary, intro, steps } = JSON.parse(text);
  expect(readLesson(text)).toEqual({ title, summary, intro, steps });
});

test.each(links)('link %# opens whole, is written back as it was, and flies as it did', (frozen) => {
  const { scenario, view } = readStrictLink(frozen.link);
  const swarms = scenario.map(({ settings, changes }) => ({ values: valuesOf(settings), changes }));
  expect(JSON.parse(JSON.stringify(swarms))).toMatchObject(frozen.swarms);
  expect(view).toMatchObject(frozen.view);
  expect(writeLink(scenario, view)).toBe(frozen.link);
  expect(checksumOf(frozen.link)).toBe(frozen.checksum);
});

test.each(slideCounts)('links into the lesson $name reach each of its slides', ({ name, intro, steps }) => {
  expect(LESSONS.get(name).intro?.length ?? 0).toBeGreaterThanOrEqual(intro);
  expect(LESSONS.get(name).steps.length).toBeGreaterThanOrEqual(steps);
});

test.each(commands)('command %# prints what it did', ({ words, lines }) => {
  const output = execFileSync(process.execPath, ['dist/cli.js', ...words], { encoding: 'utf8' });
  expect(output.split('\n')).toEqual(lines);
});
