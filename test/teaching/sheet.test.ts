import { expect, test } from 'vitest';
import { run } from '../../src/pso/run';
import { valuesOf } from '../../src/scenario/scenario';
import { showRounded } from '../../src/teaching/decimals';
import { problemOf } from '../../src/teaching/question';
import { footnotesOf, sheetRefusal, showCell, titleOf } from '../../src/teaching/sheet';
import { sheetAsLatex, sheetAsMarkdown } from '../../src/teaching/sheetText';
import { planOf, specOf } from '../helpers';
import { blocksOf, EXAMPLE } from './example';

const rowOf = ({ cells }, particle) =>
  cells
    .filter((cell) => cell.particle === particle)
    .map((cell) => showCell(cell, 3))
    .join(' ');

test('the example’s table has r₁, r₂, the terms, v, x, f(x), pbest and gbest', () => {
  const [start, first, second] = blocksOf(EXAMPLE);
  expect([0, -1].map((particle) => rowOf(start, particle))).toEqual(['1 −2 −7 −2 −7', '3 8']);
  expect([0, 1, 2, 3, -1].map((particle) => rowOf(first, particle))).toEqual([
    '0.5 0.5 0.7 0 3.75 4.45 → 4* 2 9 2 9',
    '0.5 0.5 0 0 1.875 1.875 2.375 8.859 2.375 8.859',
    '0.5 0.5 0.7 0 0 0.7 3.7 6.11 3 8',
    '0.5 0.5 −0.7 0 −1.5 −2.2 2.8 8.36 2.8 8.36',
    '2 9',
  ]);
  expect(rowOf(second, 2)).toBe('0.5 0.5 0.49 −0.525 −1.275 −1.31 2.39 8.848 2.39 8.848');
  expect(footnotesOf([first])).toEqual(['* limited to Vmax']);
});

test.each([
  'update=async',
  'topology=random&boundary=random',
  'strategy=random&boundary=reflect',
  'boundary=unscored',
])('with %s the table ends where the flight does', (keys) => {
  const link = `population=5&dim=3&iterations=6&${keys}`;
  const { cells } = blocksOf(link, 99).at(-1);
  expect(cells.filter(({ column }) => column === 'x').map(({ value }) => value)).toEqual([
    ...run(planOf(link)).x,
  ]);
});

test('a schedule’s w heads each iteration', () =>
  expect(blocksOf('population=3&strategy=linear&iterations=10').map(titleOf)).toEqual([
    'Iteration 0',
    'Iteration 1, w = 0.9',
    'Iteration 2, w = 0.85',
  ]));

test('numbers are rounded as on paper, but typed ones are shown whole', () => {
  expect([1.005, -2.675, -0.001, 1234.567].map((value) => showRounded(value, 2))).toEqual([
    '1.01',
    '−2.68',
    '0',
    '1235',
  ]);
  expect(rowOf(blocksOf('positions=1.2345&fn=sphere&v0=zero')[0], 0)).toBe('0 1.2345 1.524 1.235 1.524');
});

test('the question says when there is no limit, and numbers its axes below the line', () => {
  const link = 'formula=x1^2-2x1*x2%2Bexp(x_2)&vmax=none&strategy=constant&w=1&c1=1&c2=1';
  expect(problemOf(specOf(link))).toEqual([
    expect.stringContaining('f = x₁² − 2x₁·x₂ + exp(x₂) on'),
    'w = 1, c₁ = c₂ = 1, no Vmax, no wall.',
  ]);
});

test('the question says all that the answer needs', () => {
  const link = `${EXAMPLE}&boundary=absorb&update=async`;
  expect(problemOf(specOf(link))).toEqual([
    'Maximise f = 5 + 4x − x² on [−3, 6].',
    'w = 0.7, c₁ = c₂ = 1.5, Vmax = 4. Outside the box: x ← the wall, v ← 0. A new best counts at once, for the particles still to move.',
  ]);
});

test.each([
  ['population=30', /up to 10 particles.*has 30 in 2-D/],
  ['population=4&method=de', /not for its rivals/],
])('%s has no worksheet, and says why', (link, why) =>
  expect(sheetRefusal(valuesOf(specOf(link).settings))).toMatch(why),
);

test('it copies as Markdown, with or without the answers', () => {
  const [answers, questions] = [false, true].map((blank) =>
    sheetAsMarkdown(blocksOf(EXAMPLE, 1), { decimals: 2, blank }),
  );
  expect(answers).toContain('| 1 | 0.5 | 0.5 | 0.7 | 0 | 3.75 | 4.45 → 4\\* | 2 | 9 | 2 | 9 |');
  expect(answers).toContain('\n\n\\* limited to Vmax');
  expect(questions).toContain('| 1 | 0.5 | 0.5 |  |  |  |  |  |  |  |  |');
  expect(questions).not.toMatch(/Vmax|8\.86/);
  expect(
    new Set(
      questions
        .trim()
        .split('\n')
        .map((line) => line.split('|').length),
    ),
  ).toEqual(new Set([13]));
});

test.each([
  EXAMPLE,
  'fn=rosenbrock&population=4&strategy=formula&boundary=absorb&topology=ring',
  'formula=sqrt(x)&positions=-1,1e-9',
])('the LaTeX of %s is plain ASCII, with full rows and closed mathematics', (link) => {
  const latex = sheetAsLatex(blocksOf(link), { decimals: 3, blank: false });
  expect(latex).toMatch(/^[ -~\n]+$/);
  const columns = /tabular\}\{(\w+)\}/.exec(latex)[1].length;
  for (const line of latex.split('\n').filter((line) => line.includes('&')))
    expect(line.split('&')).toHaveLength(columns);
  expect(latex.replace(/\$[^$\n]+\$/g, '')).not.toMatch(/[$^_*]/);
});

test('a copied sheet states its problem, as text', () => {
  const look = { decimals: 2, blank: true, statement: ['Minimise x*y <b>\n\\input{x}'] };
  expect(sheetAsMarkdown(blocksOf(EXAMPLE), look).split('\n')[0]).toBe(
    String.raw`Minimise x\*y \<b\> \\input{x}`,
  );
  expect(sheetAsLatex(blocksOf(EXAMPLE), look).split('\n')[0]).toBe(String.raw`% Minimise x*y <b> \input{x}`);
});
