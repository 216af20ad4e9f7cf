import { expect, test } from 'vitest';
import { mark } from '../../src/teaching/marking';
import { blocksOf, EXAMPLE } from './example';
import { EXAM_LINK } from './exampleLink';

const blocks = blocksOf(EXAMPLE, 3);
const verdictOn = (id, answer, others = {}) =>
  mark(blocks, parseInt(id), { ...others, [id]: answer }, 3).get(id);

test.each([8.859375, 8.8594, 8.859, 8.86, 8.85])('%d is accepted for 8.859375', (answer) =>
  expect(verdictOn('1.2.f.1', answer)).toEqual({ kind: 'right' }),
);

test.each([
  [8.9, 'close'],
  [8.87, 'wrong'],
  [9.5, 'wrong'],
  [-8.86, 'wrong'],
])('%d for 8.859375 is %s, with no slip named', (answer, kind) => {
  const { slip, ...verdict } = verdictOn('1.2.f.1', answer);
  expect([verdict.kind, slip]).toEqual([kind, undefined]);
});

test.each([
  ['1.2.social.1', -1.875, 'x − p for p − x'],
  ['2.3.cognitive.1', 0.525, 'x − p for p − x'],
  ['1.2.x.1', -1.375, 'x − p for p − x'],
  ['1.1.v.1', 4.45, 'Vmax forgotten'],
  ['1.1.x.1', 2.45, 'Vmax forgotten'],
  ['2.3.cognitive.1', 0, 'x used for pbest'],
  ['1.3.pbest.1', 3.7, 'x used for pbest'],
  ['1.2.social.1', 1.125, 'gbest updated too early'],
  ['1.1.pbest.1', -2, 'The worse value kept'],
  ['1.g.pbest.1', 3, 'The worse value kept'],
  ['0.g.pbest.1', -2, 'The worse value kept'],
  ['1.2.social.1', 3.75, 'r forgotten'],
  ['0.1.pbest.1', -7, 'A value for a place'],
])('%s = %d is named “%s”', (id, answer, slip) =>
  expect(verdictOn(id, answer)).toMatchObject({ kind: 'wrong', slip }),
);

const WALLED =
  'formula=x1^2%2Bx2^2&box=-4:4&strategy=constant&w=0.9&c1=1.5&c2=1.5&vmax=2&boundary=clamp&positions=4:3,-4:2,1:-3&velocities=2:2,-1:3,2:-3&draws=0.5';

test.each([
  ['w forgotten', EXAM_LINK, { v: [-1.6, 3.1] }],
  ['c₁ forgotten', EXAM_LINK, { v: [-1.6, 2.5] }],
  [undefined, EXAM_LINK, { v: [-1.6, 2.7] }],
  [undefined, EXAM_LINK, { v: [-1.6, 9] }],
  ['The old v used', EXAM_LINK, { v: [-1.8, 2.7], x: [2.5, 0] }],
  [undefined, EXAM_LINK, { v: [-1.8, 2.7], x: [0.4, 1.5] }],
  ['The old v used', WALLED, { v: [-0.45, -2], x: [6, 5] }],
])('a slip explains the whole vector, from what is settled: %s (%#)', (slip, link, vectors) => {
  const answers = Object.entries(vectors).flatMap(([column, vector]) =>
    vector.map((number, axis) => [`1.1.${column}.${axis + 1}`, number]),
  );
  const found = mark(blocksOf(link), 1, Object.fromEntries(answers), 3).get(answers.at(-2)[0]);
  expect([found.kind, found.slip]).toEqual(['wrong', slip]);
});

test('a number that follows from a wrong one points back to it', () =>
  expect(verdictOn('1.2.x.1', 3.5, { '1.2.v.1': 3 }).advice).toMatch(/earlier number/));

/** A student who rounds every number that they write down, and goes on from what they wrote. */
function student(decimals, rounds) {
  const page = {};
  const write = (id, value) => (page[`${id}.1`] = Number(value.toFixed(decimals)));
  const f = (x) => 3 * x * x - 7 * x;
  const swarm = [-4.3, 1.9, 4.7].map((x) => ({ x, v: 0, p: x, fp: f(x) }));
  for (let t = 1; t <= rounds; t++) {
    const g = swarm.reduce((a, b) => (b.fp < a.fp ? b : a)).p;
    swarm.forEach((it, i) => {
      const at = `${t}.${i + 1}`;
      const inertia = write(`${at}.inertia`, 0.729 * it.v);
      const cognitive = write(`${at}.cognitive`, 1.49 * 0.37 * (it.p - it.x));
      it.v = write(`${at}.v`, inertia + cognitive + write(`${at}.social`, 1.49 * 0.83 * (g - it.x)));
      it.x = write(`${at}.x`, it.x + it.v);
      const value = write(`${at}.f`, f(it.x));
      if (value < it.fp) [it.p, it.fp] = [it.x, value];
      write(`${at}.pbest`, it.p);
    });
  }
  return page;
}

test.each([2, 3, 4])('rounding to %d decimals and carrying that forward is right throughout', (decimals) => {
  const blocks = blocksOf(
    'formula=3x^2-7x&positions=-4.3,1.9,4.7&v0=zero&draws=0.37,0.83&strategy=constant&w=0.729&c1=1.49&c2=1.49&vmax=none',
    4,
  );
  const page = student(decimals, 4);
  const drifted = blocks
    .flatMap(({ cells }) => cells)
    .filter(({ id, value }) => Math.abs(page[id] - value) > 10 ** -decimals);
  expect(drifted.length).toBeGreaterThan(0);
  for (const t of [1, 2, 3, 4])
    expect([...mark(blocks, t, page, 3).values()].map(({ kind }) => kind)).toEqual(Array(21).fill('right'));
});

test.each([
  'update=async',
  'topology=ring&boundary=reflect',
  'boundary=absorb&strategy=linear',
  'boundary=wrap',
  'boundary=random',
])('with %s the kernel’s own numbers are right, and numbers one off are not', (keys) => {
  const blocks = blocksOf(`fn=sphere&xmax=5&population=4&${keys}`, 3);
  for (const { t, cells } of blocks) {
    const kinds = (off) => {
      const asked = cells.filter(({ given }) => !given);
      const answers = Object.fromEntries(
        asked.map(({ id, value }) => [id, Number((value + off).toFixed(3))]),
      );
      return new Set([...mark(blocks, t, answers, 3).values()].map(({ kind }) => kind));
    };
    expect(kinds(0)).toEqual(new Set(['right']));
    expect(kinds(1)).toEqual(new Set(['wrong']));
  }
});
