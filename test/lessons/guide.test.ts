import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LESSONS } from '../../src/lessons/library';
import { readStrictLink } from '../../src/scenario/readLink';
import { withSettings } from '../../src/scenario/scenario';
import { unusedKeys } from '../../src/scenario/unusedKeys';
import { headToHead } from '../../src/study/compare';
import { successesIn } from '../../src/study/measures';
import { planStudy } from '../../src/study/ownStudy';
import { medianOf } from '../../src/study/statistics';
import { bundledHelpers } from '../bundled';

const { flightOf, trialsOf } = await bundledHelpers();

const GUIDE = readFileSync('docs/lecturers.md', 'utf8');
const section = (name) => GUIDE.split(`## ${name}\n`)[1].split('\n## ')[0];
const rowsOf = (name) =>
  section(name)
    .match(/^\|.*/gm)
    .slice(2)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

const lessons = rowsOf('The lessons');
const homework = section('Homework')
  .match(/(?<=`#)[^`]+/g)
  .map((link) => readStrictLink(link));

function runsOf(task) {
  const { scenario, view } = homework[task - 1];
  return planStudy(scenario, view).cells.map(({ spec, runs }, name) => ({
    name,
    trials: trialsOf(spec, runs),
  }));
}
const clearly = (name) => ({ outcome: 'clear', winner: { name } });

test('the guide lists the lessons in order, and each route’s minutes add up', () => {
  expect(lessons.map(([, title, , , link]) => [title, link])).toEqual(
    [...LESSONS].map(([name, { title }]) => [title, `\`#lesson=${name}\``]),
  );
  for (const [, numbers, minutes] of rowsOf('Three routes'))
    expect(numbers.split(',').reduce((sum, number) => sum + Number(lessons[number - 1][2]), 0)).toBe(
      Number(minutes),
    );
});

test('there are six homework links, and every key in them has an effect', () =>
  expect(homework.map(({ scenario }) => unusedKeys(scenario))).toEqual(Array(6).fill([])));

test('homework 1: gbest ends at (0, 0.5)', () =>
  expect(flightOf(withSettings(homework[0].scenario[0], { iterations: 1 })).latest.bestPosition).toEqual([
    0, 0.5,
  ]));

test('homework 2: w = 0.3 or 0.4 is best, and 0.6 still reaches the goal', () => {
  const points = runsOf(2);
  const errors = points.map(({ trials }) => medianOf(trials.map(({ error }) => error)));
  expect([2, 3]).toContain(errors.indexOf(Math.min(...errors)));
  expect(successesIn(points[5].trials)).toBe(20);
});

test.each([
  [3, 'Vmax = Xmax', 1],
  [4, 'e1', 0],
  [5, 'stopping at the wall', 0],
])('homework %i: %s is sooner', (task, _, winner) =>
  expect(headToHead(...runsOf(task), 'reached', 1)).toMatchObject(clearly(winner)),
);

test('homework 6: all three beat random search', () => {
  const methods = runsOf(6);
  for (const method of methods.slice(0, 3))
    expect(headToHead(method, methods[3], 'best', 3)).toMatchObject(clearly(method.name));
});
