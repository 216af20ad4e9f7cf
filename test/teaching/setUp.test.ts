import { expect, test } from 'vitest';
import { findConflict } from '../../src/scenario/conflicts';
import { writeLink } from '../../src/scenario/writeLink';
import { newProblem, onPaper, PLAIN_PROBLEM } from '../../src/teaching/newProblem';
import { givenAs, resized, startTable, withEntry } from '../../src/teaching/startTable';
import { specOf } from '../helpers';
import { blocksOf } from './example';

const linkOf = (settings) => writeLink([{ settings, changes: [] }]);
const entered = (row, column, text) =>
  withEntry(PLAIN_PROBLEM, row, column, text)
    .map((numbers) => numbers.join(' '))
    .join(', ');

test.each([
  [1, 0, '0,5', '-4 0, 0.5 0, 1 0, 3 0'],
  [1, 1, ' −1/2 ', '-4 0, -2 -0.5, 1 0, 3 0'],
  [4, 0, '5', '-4 0, -2 0, 1 0, 3 0, 5 0'],
  [0, 0, '-2, 0.5, 3', '-2 0, 0.5 0, 3 0'],
  [0, 0, '-2 1 3', '-2 0, 1 0, 3 0'],
  [0, 0, '1 -2', '1 0, -2 0'],
  [0, 1, '1\r\n2\r\n', '-4 1, -2 2, 1 0, 3 0'],
  [3, 0, '7\t8\n9\t1\n', '-4 0, -2 0, 1 0, 7 8, 9 1'],
  [1, 0, '7\t8\n', '-4 0, 7 8, 1 0, 3 0'],
  [0, 0, '1\t2\n3\t4', '1 2, 3 4'],
  [0, 0, 'Particle\tx\tv\n1\t1,5\t2\n2\t3\t4', '1.5 2, 3 4'],
  [0, 0, 'x\ty\n1\t2\n3\t4', '1 2 0 0, 3 4 0 0'],
  [0, 0, 'x\ty\tvx\tvy\n1\t2\t5\t6\n3\t4\t7\t8', '1 2 5 6, 3 4 7 8'],
  [0, 0, '(1, 2), (3, 4)', '1 2 0 0, 3 4 0 0'],
])('at row %d, column %d, %j gives %s', (row, column, text, table) =>
  expect(entered(row, column, text)).toBe(table),
);

test.each([
  [2, 0, 'abc', /Particle 3: “abc” is not a number/],
  [2, 0, '', /Particle 3/],
  [0, 0, '1\t2\n3\tfour', /Particle 2, axis 2: “four”/],
  [0, 0, '1\t2\n3', /Particle 2 has 1 number/],
  [0, 1, '1\t2\n3\t4', /2 columns, and there is room for 1/],
  [0, 0, '1 2 3 4 5 6 7 8 9 10 11', /11 particles.*up to 10/],
])('at row %d, column %d, %j is refused by name', (row, column, text, cause) =>
  expect(() => givenAs(withEntry(PLAIN_PROBLEM, row, column, text))).toThrow(cause),
);

test('drawn starts are offered to three digits, and a new particle rests in the middle', () => {
  const { settings } = specOf('population=2&box=0:8');
  const table = startTable(settings);
  expect(table.flat()).toEqual(table.flat().map((number) => Number(number.toPrecision(3))));
  expect(resized(settings, 3, 2)).toEqual([...table, [4, 4, 0, 0]]);
});

test.each([1, 2])('new problems in %d-D differ, repeat from their seed, and are easy on paper', (dim) => {
  const problems = Array.from({ length: 40 }, (_, seed) => newProblem(String(seed), dim));
  expect(new Set(problems.map((settings) => linkOf({ ...settings, seed: '1' }))).size).toBe(40);
  expect(newProblem('7', dim)).toEqual(problems[7]);
  for (const settings of problems) {
    expect(findConflict({ settings, changes: [] })).toBeUndefined();
    const [start, first, second] = blocksOf(linkOf(settings));
    expect(start.cells.every(({ value }) => Number.isInteger(value))).toBe(true);
    expect(first.cells.every(({ value }) => Math.abs(value * 100 - Math.round(value * 100)) < 1e-9)).toBe(
      true,
    );
    expect([...first.cells, ...second.cells].some(({ changedBy }) => changedBy === 'vmax')).toBe(true);
    expect(second.cells.some(({ column, value }) => column === 'cognitive' && value !== 0)).toBe(true);
  }
});

test('a typed problem keeps its formula, aim, box and w when its swarm is made small', () => {
  const small = onPaper(specOf('formula=5+4x-x^2&direction=max&box=-3:6&strategy=constant&w=0.4').settings);
  expect(small).toMatchObject({ formula: '5+4x-x^2', direction: 'max', box: [[-3, 6]], w: 0.4 });
  expect(small.positions.map(({ length }) => length)).toEqual([1, 1, 1, 1]);
  expect(onPaper(specOf('formula=x*y').settings).positions[0]).toHaveLength(2);
});
