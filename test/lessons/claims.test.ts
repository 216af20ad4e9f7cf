// What the lessons say is tested over many seeds, by topic in claims/. They run as one file, to share flights.
import { expect, test } from 'vitest';
import { LESSONS } from '../../src/lessons/library';
import { spanOf } from '../../src/lessons/slides';
import { readStrictLink } from '../../src/scenario/readLink';
import './claims/basics';
import { covered, trialsOf } from './claims/helpers';
import './claims/parameters';
import './claims/pitfalls';
import './claims/practice';
import './claims/velocityLimit';

const slides = [...LESSONS].flatMap(([name, { intro = [], steps }]) => [
  ...intro.map((step, index) => [`${name} intro ${index + 1}`, step]),
  ...steps.map((step, index) => [`${name} ${index + 1}`, step]),
]);

test('every slide has a test, but for those that only describe the screen', () =>
  expect(slides.map(([name]) => name).filter((name) => !covered.has(name))).toEqual([
    'flock 3',
    'flock 4',
    'moves 1',
    'moves 5',
    'by-hand 1',
    'solar-system intro 1',
    'solar-system intro 2',
  ]));

test('no flight lasts over 15 seconds, and every slide has notes', () => {
  for (const [name, step] of slides) {
    const { scenario, view } = readStrictLink(step.link);
    const { from, to } = spanOf(step);
    const end =
      to > from ? Math.min(to, Math.max(...scenario.map((spec) => trialsOf(spec, 1)[0].ended))) : from;
    expect((end - from) / view.speed, name).toBeLessThanOrEqual(15);
    expect(step.notes, name).toBeTruthy();
  }
});

test('every answer is a whole statement, and no text has a picturesque word in place of the term', () => {
  for (const [name, { answer = '' }] of slides)
    expect(answer, name).not.toMatch(/^(Yes|No|Not|Never|Only|It|They|[A-D])\b/);
  expect(
    JSON.stringify([...LESSONS]).match(
      /own best|(swarm|flock)’s best|settl|keeps swinging|gossip|\bfines?\b|stray/gi,
    ),
  ).toBeNull();
});
