// What has been released must open in every later version. Add cases here; never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/lessons/lessonFile';
import { lessonOf } from '../../src/lessons/library';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { checksumOf } from './checksum';
import checksums from './checksums.json';
import links from './links-v1.json';

test.each(Object.entries(checksums))('%s flies as it always did', (link, checksum) =>
  expect(checksumOf(link)).toBe(checksum),
);

test.each(links)(
  'format-1 link %# opens whole, with format 1’s defaults',
  ({ link, swarms, view, lesson }) => {
    const read = readStrictLink(link);
    expect(
      JSON.parse(
        JSON.stringify(
          read.scenario.map(({ settings, changes }) => ({ values: valuesOf(settings), changes })),
        ),
      ),
    ).toMatchObject(swarms);
    // Unasked, the second chart stays away, and the count suits the methods that are compared.
    const { chart, count } = read.view;
    expect({ ...read.view, chart: chart ?? 'reach', count: count ?? 'iterations' }).toMatchObject(view);
    expect(lessonOf(read.view)?.title).toBe(lesson);
  },
);

test('a version-1 lesson file opens whole', () => {
  const text = readFileSync('test/compatibility/lesson-v1.json', 'utf8');
  const { title, steps } = JSON.parse(text);
  expect(readLesson(text)).toEqual({ title, steps });
});

test.each(
  Object.entries({
    moves: 6,
    explosion: 5,
    'solar-system': 4,
    inertia: 5,
    constriction: 4,
    choosing: 5,
    stuck: 5,
    trust: 5,
  }),
)('links into the lesson “%s” reach step %d', (lesson, step) =>
  expect(
    lessonOf(readStrictLink(`v=1&lesson=${lesson}&step=${step}`).view).steps[step - 1].caption,
  ).toBeTruthy(),
);
