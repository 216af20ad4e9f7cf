import { expect, test } from 'vitest';
import { OPENING } from '../../src/scenario/presets';
import { summariseStudy } from '../../src/study/summary';
import { resultsOf } from './studies';

const PAIR = 'a.vmax=100000&b.vmax=1x';
const headlinesOf = (link, invent) =>
  summariseStudy(resultsOf(link, invent)).map(({ headline }) =>
    headline.replace('A (Vmax = 100000)', 'A').replace('B (Vmax = Xmax)', 'B'),
  );

test('on the opening screen A goes about twice as far and is no slower; in 30-D it is slower', () => {
  const [reach, time] = headlinesOf(OPENING);
  expect(reach).toBe('A goes about twice as far as B.');
  expect(time).toMatch(/^A is no slower than B/);
  expect(headlinesOf(`${PAIR}&dim=30&goal=100&stop=goal&runs=30`)[1]).toMatch(/^A is slower/);
});

test.each([
  ['swarms=1', 'reached'],
  [PAIR, 'reached'],
  ['b.method=de', 'evaluations'],
  ['b.population=10&c.population=20', 'evaluations'],
])('%s has all three measures, with time as %s', (link, time) =>
  expect(summariseStudy(resultsOf(`${link}&runs=3`, () => ({}))).map(({ measure }) => measure)).toEqual([
    'reach',
    time,
    'best',
  ]),
);

const UNCLEAR = 'No clear difference in iterations to the goal.';

test.each([
  ['5% either way', 40, (run) => (run % 2 ? 105 : 95), 'A is no slower than B, to within 5%.'],
  ['30% either way', 40, (run) => (run % 2 ? 130 : 70), UNCLEAR],
  ['level, on five seeds', 5, () => 100, 'Too few runs to tell a difference in iterations to the goal.'],
  ['always 3% more', 40, () => 103, 'A is slower: it takes about 3% more iterations than B.'],
  ['always a quarter', 40, () => 25, 'B is slower: it takes about 4 times as many iterations as A.'],
  ['never there', 40, () => null, 'B reaches the goal in fewer iterations than A.'],
])('where A’s time is %s, the summary claims no more than its interval', (_, runs, timeOfA, headline) =>
  expect(
    headlinesOf(`${PAIR}&runs=${runs}`, ({ swarm }, run) => ({ reached: swarm ? 100 : timeOfA(run) }))[1],
  ).toBe(headline),
);

test.each([18, 36])('seeds on which both fail (%d of 40) are no evidence of equal speed', (failed) => {
  const time = ({ swarm }, run) => ({ reached: run < failed ? null : swarm ? 100 : run % 2 ? 130 : 70 });
  expect(headlinesOf(`${PAIR}&runs=40`, time)[1]).not.toMatch(/no slower/);
});

test.each([
  [1.3, 'A goes about 30% farther than B.'],
  [6.6, 'A goes about 7 times as far as B.'],
  [1234, 'A goes about 1,200 times as far as B.'],
  [0.5, 'B goes about twice as far as A.'],
])('a reach of %d times B’s is put in words', (ratio, headline) =>
  expect(headlinesOf(`${PAIR}&runs=12`, ({ swarm }) => ({ reach: swarm ? 2 : 2 * ratio }))[0]).toBe(headline),
);
