import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/scenario/scenario';
import { toPlan } from '../../src/scenario/toPlan';
import { mark } from '../../src/teaching/marking';
import { PLAIN_PROBLEM } from '../../src/teaching/newProblem';
import { isKnown, openSteps, practiceSteps, readAnswer, readVector } from '../../src/teaching/practice';
import { factsFor } from '../../src/teaching/practiceWording';
import { pseudocode, textOf } from '../../src/teaching/pseudocode';
import { problemOf } from '../../src/teaching/question';
import { showCell } from '../../src/teaching/sheet';
import { sheetAsLatex, sheetAsMarkdown } from '../../src/teaching/sheetText';
import { traceCsv } from '../../src/teaching/trace';
import { specOf } from '../helpers';
import { blocksOf, EXAMPLE } from './example';
import { EXAM_LINK } from './exampleLink';

const cellOf = (blocks, id) => blocks.flatMap(({ cells }) => cells).find((cell) => cell.id === id);
const namesOf = (steps) =>
  steps.map(({ particle, label }) => (particle < 0 ? label : `${particle + 1} ${label}`));

describe('a question with no function', () => {
  test('has a sheet with no values, whose bests are given', () => {
    const [answers, blank] = [false, true].map((blank) =>
      sheetAsMarkdown(blocksOf(EXAM_LINK), { decimals: 3, blank }),
    );
    expect(answers).toContain('| social | v | x | pbest |\n');
    expect(answers).toContain(
      '| (0.3, 0.6) | (−0.6, 0.6) | (−1.5, 1.5) | (−1.8, 2.7) | (0.2, 1.7) | (1, 0) |',
    );
    expect(blank).toContain('| (0.5, 1) | (2, −1) | (1, 0) |\n| gbest |  |  |  |  |  |  |  | (−1, 2) |');
    expect(blank).not.toContain('2.7');
  });

  test('has the same numbers in its trace', () => {
    const last = traceCsv([specOf(EXAM_LINK)])
      .trim()
      .split('\n')
      .at(-1)
      .split(',');
    expect(last.map((field) => field && +(+field).toFixed(12))).toEqual([
      1,
      1,
      0.2,
      1.7,
      -1.8,
      2.7,
      '',
      1,
      0,
      '',
    ]);
  });

  test('asks for v and x alone, and its pseudocode compares nothing', () => {
    expect(blocksOf(EXAM_LINK).map((block) => namesOf(practiceSteps(block)))).toEqual([[], ['1 v', '1 x']]);
    const code = pseudocode(valuesOf(specOf(EXAM_LINK).settings)).map(({ phrases }) => textOf(phrases));
    expect(code[0]).toContain('pbest ← given,  gbest ← given');
    expect(code.join('\n')).not.toContain('f(');
  });
});

describe('practice', () => {
  test('goes particle by particle: v, x, f(x), pbest, and then gbest', () => {
    const [start, first] = blocksOf('formula=x^2&positions=1,2').map(practiceSteps);
    expect(namesOf(start).join()).toBe('1 f(x),2 f(x),gbest');
    expect(namesOf(first).join()).toBe('1 v,1 x,1 f(x),1 pbest,2 v,2 x,2 f(x),2 pbest,gbest');
    expect(first[0].hints.map(({ label }) => label)).toEqual(['inertia', 'cognitive', 'social']);
  });

  test('shows no number of a particle before its step, nor of the particles after it', () => {
    const [, block] = blocksOf('formula=x^2&positions=1,2&topology=ring');
    const steps = practiceSteps(block);
    const known = (done) =>
      block.cells
        .filter((cell) => !cell.given && isKnown(cell, steps.slice(done)))
        .map(({ particle, column }) => `${particle + 1} ${column}`);
    expect(known(0)).toEqual(['1 gbest']);
    expect(known(2).join()).toBe('1 gbest,1 inertia,1 cognitive,1 social,1 v,1 x');
    expect(known(steps.length - 1)).not.toContain('0 fbest');
  });

  test('moves on only when every axis is right', () => {
    const blocks = blocksOf(EXAM_LINK);
    const steps = practiceSteps(blocks[1]);
    const after = (typed) => openSteps(steps, mark(blocks, 1, readAnswer(steps[0], typed), 3))[0].label;
    expect([after('(-1.8, 2.6)'), after('(-1.8, 2.7)')]).toEqual(['v', 'x']);
  });

  test.each([
    '(-4.4, 1.6)',
    '-4.4,1.6',
    '[−4.4 1.6]',
    '(-4,4; 1,6)',
    '(-4,4, 1,6)',
    'v = ( - 4.4 , 1.6 )ᵀ',
    '-4.4\t1.6',
    '<-4.4, 8/5>',
  ])('%j is a vector', (typed) => expect(readVector(typed, 2)).toEqual([-4.4, 1.6]));
  test.each(['-4,4', '(−4.4)', ' x = -4.4 '])('%j is a number', (typed) =>
    expect(readVector(typed, 1)).toEqual([-4.4]),
  );
  test.each([
    ['1.5', 2],
    ['1, 2, 3', 2],
    ['1; 2; 3,4', 2],
    ['1, 2', 1],
    ['', 1],
  ])('%j is not %d numbers', (typed, dim) =>
    expect(() => readVector(typed, dim)).toThrow(`is not ${dim} number`),
  );
});

describe('marking', () => {
  test.each([
    [-1.6, 'c₁ forgotten'],
    [-1.05, 'c₂ forgotten'],
    [-0.85, 'c₁ and c₂ forgotten'],
    [-2.475, 'r₁ and r₂ swapped'],
  ])('v = %d is named “%s”', (answer, slip) =>
    expect(mark(blocksOf(EXAM_LINK), 1, { '1.1.v.1': answer }, 3).get('1.1.v.1')).toMatchObject({
      kind: 'wrong',
      slip,
    }),
  );

  test.each([8.857, 8.8599, 8.85931])('%d has wrong extra digits for 8.859375', (answer) =>
    expect(mark(blocksOf(EXAMPLE), 1, { '1.2.f.1': answer }, 3).get('1.2.f.1').kind).not.toBe('right'),
  );

  test.each([
    'gbest=4:4',
    'gbest=0.1:0',
    'pbest=3:3,1:-1,2:0',
    'pbest=3:3,1:-1,2:0&gbest=4:4&update=async',
    'gbest=4:4&topology=ring',
  ])('with %s the kernel’s numbers are right, and numbers one off are not', (keys) => {
    const blocks = blocksOf(`fn=sphere&xmax=5&population=3&${keys}`);
    for (const { t, cells } of blocks)
      for (const off of [0, 1]) {
        const asked = cells.filter(({ given }) => !given);
        const answers = Object.fromEntries(asked.map(({ id, value }) => [id, +(value + off).toFixed(3)]));
        const kinds = [...mark(blocks, t, answers, 3).values()].map(({ kind }) => kind);
        expect(new Set(kinds)).toEqual(new Set([off ? 'wrong' : 'right']));
      }
  });

  test('the column of the g that was used keeps its released name in links', () =>
    expect(cellOf(blocksOf('formula=x^2&positions=1,2,3&topology=ring'), '1.2.guide.1').value).toBe(1));
});

test('a number that Vmax or a wall cuts is shown before and after', () => {
  const blocks = blocksOf('formula=x^2&positions=4&velocities=6&strategy=original&vmax=3&boundary=reflect');
  expect(['1.1.v.1', '1.1.x.1'].map((id) => showCell(cellOf(blocks, id), 3))).toEqual([
    '6 → 3* → −3†',
    '7 → 3†',
  ]);
  expect(sheetAsLatex(blocks, { decimals: 3, blank: false })).toContain('7 $\\to$ 3');
});

test('a blank problem has no Vmax and no wall', () => {
  const [{ vmax, boundary }] = toPlan({ settings: PLAIN_PROBLEM, changes: [] }).phases;
  expect([...vmax, boundary]).toEqual([Infinity, 'free']);
});

test.each([
  ['f(x,y) = x^2 + y^2', 'Minimise f = x² + y² on [−5, 5] in 2-D.'],
  ['maximise 5 + 4x - y', 'Maximise f = 5 + 4x − y on [−5, 5] in 2-D.'],
  [
    'max xy s.t. x + 2y = 8',
    'Maximise f = xy on [−5, 5] in 2-D, subject to x + 2y = 8. Each value is f(x) − 1000·Σ violation².',
  ],
])('%j is stated once', (formula, aim) => {
  const link = `formula=${encodeURIComponent(formula)}`;
  expect(problemOf(specOf(link))[0]).toBe(aim);
});

test.each([
  ['topology=global', 'gbest'],
  ['topology=ring', 'g used'],
  ['update=async', 'g used'],
])('with %s, practice names the best that is followed as the table does', (setting, name) => {
  const blocks = blocksOf(`${EXAMPLE}&${setting}`);
  const facts = factsFor(practiceSteps(blocks[1])[0], blocks, 3);
  expect(facts.map((fact) => fact.split(' = ')[0])).toEqual(['x', 'v', 'pbest', name, 'w', 'r₁', 'r₂']);
});
