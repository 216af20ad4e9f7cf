import { expect, test } from 'vitest';
import { createStreams, draw } from '../../src/pso/streams';
import { findConflict } from '../../src/scenario/conflicts';
import { readTable } from '../../src/scenario/table/readTable';
import { writeLink } from '../../src/scenario/writeLink';
import { toDraws, toLists } from '../../src/teaching/drawLists';
import { newProblem, onPaper, PLAIN_PROBLEM } from '../../src/teaching/newProblem';
import { givenAs, resized, startOf, usesOf, withTable } from '../../src/teaching/startTable';
import { isTable, withVector } from '../../src/teaching/typedQuestion';
import { specOf } from '../helpers';
import { blocksOf } from './example';

const linkOf = (settings) => writeLink([{ settings, changes: [] }]);
const rowsOf = ({ positions, velocities }) =>
  positions.map((x, i) => [...x, ...velocities[i]].join(' ')).join(', ');

function pasted(target, text) {
  const table = readTable(text);
  return withTable(startOf(PLAIN_PROBLEM), table, usesOf(table, target));
}

test.each([
  ['positions', 1, '0,5', '-4 0, 0.5 0, 1 0, 3 0'],
  ['velocities', 1, ' −1/2 ', '-4 0, -2 -0.5, 1 0, 3 0'],
  ['positions', 0, '(1, 2)', '1 2 0 0, -2 0 0 0, 1 0 0 0, 3 0 0 0'],
])('typed as %s, row %d, %j gives %s', (name, particle, text, rows) =>
  expect(rowsOf(withVector(startOf(PLAIN_PROBLEM), name, particle, text))).toBe(rows),
);

test.each([
  ['positions', '-2, 0.5, 3', '-2 0, 0.5 0, 3 0'],
  ['positions', '-2 1 3', '-2 0, 1 0, 3 0'],
  ['positions', '1 -2', '1 0, -2 0'],
  ['velocities', '1\r\n2\r\n5\r\n0\r\n', '-4 1, -2 2, 1 5, 3 0'],
  ['positions', '1\t2\n3\t4', '1 2 0 0, 3 4 0 0'],
  ['positions', 'Particle\tx\tv\n1\t1,5\t2\n2\t3\t4', '1.5 2, 3 4'],
  ['positions', 'x\ty\n1\t2\n3\t4', '1 2 0 0, 3 4 0 0'],
  ['positions', 'y\tx\tf(x)\n1\t2\t5\n3\t4\t25', '2 1 0 0, 4 3 0 0'],
  ['positions', 'x\ty\tvx\tvy\n1\t2\t5\t6\n3\t4\t7\t8', '1 2 5 6, 3 4 7 8'],
  ['positions', '(1, 2), (3, 4)', '1 2 0 0, 3 4 0 0'],
])('pasted as %s, %j gives %s', (target, text, rows) => {
  expect(isTable(text, 1)).toBe(true);
  expect(rowsOf(pasted(target, text))).toBe(rows);
});

test.each([
  ['positions', '1\t2\n3\tfour', /Particle 2, axis 2: “four”/],
  ['positions', '1\t2\n3', /Row 2 has 1 cell, not 2/],
  ['velocities', '1\t2\n3\t4', /v is in 2-D, but x is in 1-D/],
  ['velocities', '1\n2', /v has 2 rows, but x has 4/],
  ['positions', '1 2 3 4 5 6 7 8 9 10 11', /11 particles.*up to 10/],
])('pasted as %s, %j is refused by name', (target, text, cause) =>
  expect(() => givenAs(pasted(target, text))).toThrow(cause),
);

test('drawn starts are offered to three digits, and a new particle rests at 0', () => {
  const start = startOf(specOf('population=2&box=0:8').settings);
  const numbers = [start.positions, start.velocities].flat(2);
  expect(numbers).toEqual(numbers.map((number) => Number(number.toPrecision(3))));
  expect(rowsOf(resized(start, 3, 2))).toBe(`${rowsOf(start)}, 0 0 0 0`);
});

test('any draws come back from their two lists, and mean the same', () => {
  const stream = createStreams(['lists']);
  const upTo = (most) => 1 + Math.floor(draw(stream, 0) * most);
  const unrolled = (draws) => Array.from({ length: 500 }, (_, k) => draws[k % draws.length]);
  for (let run = 0; run < 300; run++) {
    const shape = { population: upTo(4), dim: upTo(3) };
    const list = (most) => Array.from({ length: upTo(most) }, () => upTo(3) / 4);
    const per = ['particle', 'axis', 'iteration'][run % 3];
    for (const draws of [list(9), toDraws({ r1: list(4), r2: list(4), per }, shape)])
      expect(unrolled(toDraws(toLists(draws, shape), shape))).toEqual(unrolled(draws));
  }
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
