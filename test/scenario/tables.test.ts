import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt } from '../../src/problems/inputError';
import { drawsCodec, particlesCodec, particlesOf } from '../../src/scenario/givenNumbers';
import { readLink, readStrictLink } from '../../src/scenario/readLink';
import { readTable } from '../../src/scenario/table/readTable';
import { swapped, withoutColumn } from '../../src/scenario/table/table';
import pasted from '../fixtures/pasted-tables.json';

const raw = String.raw;
const read = (text) => particlesCodec.write(particlesCodec.read(text));
/** As bare pairs, and at the end of an address, where a sentence's punctuation is taken off. */
const linksWith = (key, text) =>
  ['', 'https://example.org/#v=1&'].map((start) => `${start}${key}=${encodeURIComponent(text)}`);
const settingsOf = (link) => readStrictLink(link).scenario[0].settings;

describe('the collected pastes', () => {
  test.each([...pasted.tables, ...pasted.doubtfulTables])('$kind: $pasted', ({ pasted, positions }) => {
    for (const text of [
      pasted,
      `\ufeff${pasted.replaceAll('\n', '\r\n')}\r\n`,
      pasted.replace(/-(?=\d)/g, '−'),
    ])
      for (const link of linksWith('positions', text)) expect(settingsOf(link).positions).toEqual(positions);
  });

  test.each(pasted.doubtfulTables)('$kind comes with its ambiguity', ({ pasted }) =>
    expect(readLink(linksWith('positions', pasted)[0]).notices).toEqual([
      {
        cause: expect.stringMatching(/^“positions” was read as/),
        remedy: expect.stringMatching(/It is assumed that .*, not that/),
        harmless: true,
      },
    ]),
  );

  test.each(pasted.draws)('$pasted', ({ pasted, draws }) => {
    for (const link of linksWith('draws', pasted)) expect(settingsOf(link).draws).toEqual(draws);
  });
});

test.each([
  // Row numbers and labels
  ',x,y\n0,1.5,-2\n1,-3,0.5\n2,4,2.5',
  ',0,1\n0,1.5,-2\n1,-3,0.5\n2,4,2.5',
  '     0    1\n0  1.5 -2.0\n1 -3.0  0.5\n2  4.0  2.5\n\n[3 rows x 2 columns]',
  '            x    y\nparticle\n1  1.5 -2.0\n2 -3.0  0.5\n3  4.0  2.5',
  'Unnamed: 0,x,y\n0,1.5,-2\n1,-3,0.5\n2,4,2.5',
  '"","V1","V2"\n"1",1.5,-2\n"2",-3,0.5\n"3",4,2.5',
  'S.No\tX1\tX2\n1\t1.5\t-2\n2\t-3\t0.5\n3\t4\t2.5',
  'Teilchen;x;y\n1;1,5;-2\n2;-3;0,5\n3;4;2,5',
  'Particle no. x y\n1 1.5 -2\n2 -3 0.5\n3 4 2.5',
  'Particle  x position  y position\n1  1.5  -2\n2  -3  0.5\n3  4  2.5',
  'Particle 1 1.5 -2\nParticle 2 -3 0.5\nParticle 3 4 2.5',
  'Particle 1: 1.5, -2\nParticle 2: -3, 0.5\nParticle 3: 4, 2.5',
  'Particle 1: x = 1.5, y = -2\nParticle 2: x = -3, y = 0.5\nParticle 3: x = 4, y = 2.5',
  'A\t1.5\t-2\nB\t-3\t0.5\nC\t4\t2.5',
  'A (1.5, -2)\nB (-3, 0.5)\nC (4, 2.5)',
  'P1(1.5, -2), P2(-3, 0.5), P3(4, 2.5)',
  '1. (1.5, -2)\n2. (-3, 0.5)\n3. (4, 2.5)',
  '1) 1.5 -2\n2) -3 0.5\n3) 4 2.5',
  '1: 1.5, -2\n2: -3, 0.5\n3: 4, 2.5',
  '- P1: (1.5, -2)\n- P2: (-3, 0.5)\n- P3: (4, 2.5)',
  'x₁(0) = (1.5, −2)ᵀ, x₂(0) = (−3, 0.5)ᵀ and x₃(0) = (4, 2.5)ᵀ.',
  'x1 = (1.5, -2), v1 = (0, 1)\nx2 = (-3, 0.5), v2 = (1, 1)\nx3 = (4, 2.5), v3 = (2, 0)',
  // Axes in rows
  'x = [1.5, -3, 4]\ny = [-2, 0.5, 2.5]',
  'x = (1.5, -3, 4); y = (-2, 0.5, 2.5)',
  'x,1.5,-3,4\ny,-2,0.5,2.5',
  'x 1,5 -3 4\ny -2 0,5 2,5',
  'Particle\t1\t2\t3\nx1\t1.5\t-3\t4\nx2\t-2\t0.5\t2.5\nf(x)\t6.25\t9.25\t22.25',
  'Particle 1 2 3\nx 1.5 -3 4\ny -2 0.5 2.5',
  '\tP1\tP2\tP3\nx\t1.5\t-3\t4\ny\t-2\t0.5\t2.5',
  'P1\tP2\tP3\n1.5\t-3\t4\n-2\t0.5\t2.5',
  'Dimension 1: 1.5 -3 4\nDimension 2: -2 0.5 2.5',
  // Other columns
  'f,y,x,Particle\n6,-2,1.5,1\n9,0.5,-3,2\n22,2.5,4,3',
  'x1,x2,fitness\n1.5,-2,6.25\n-3,0.5,9.25\n4,2.5,22.25',
  'x y f(x, y)\n1.5 -2 6.25\n-3 0.5 9.25\n4 2.5 22.25',
  'x,y,f(x,y)\n1.5,-2,6.25\n-3,0.5,9.25\n4,2.5,22.25',
  'x value\ty value\tObjective value\n1.5\t-2\t6\n-3\t0.5\t9\n4\t2.5\t22',
  'i\tx\ty\tvx\tvy\tpbest x\tpbest y\n1\t1.5\t-2\t0\t0\t1\t1\n2\t-3\t0.5\t0\t0\t1\t1\n3\t4\t2.5\t0\t0\t1\t1',
  'Particle,Position,Velocity\n1,"(1.5, -2)","(0, 0)"\n2,"(-3, 0.5)","(0, 0)"\n3,"(4, 2.5)","(0, 0)"',
  'x\ty\tremark\n1.5\t-2\tbest\n-3\t0.5\n4\t2.5\tworst',
  'Position\t\tVelocity\nx\ty\tx\ty\n1.5\t-2\t0\t0\n-3\t0.5\t0\t0\n4\t2.5\t0\t0',
  'x (m)  y (m)  x²+y²\n1.5  -2  6.25\n-3  0.5  9.25\n4  2.5  22.25',
  'x1,x2,y\n1.5,-2,6.25\n-3,0.5,9.25\n4,2.5,22.25',
  '| Particle | Position |\n|-|-|\n| 1 | 1.5, -2 |\n| 2 | -3, 0.5 |\n| 3 | 4, 2.5 |',
  // Titles
  'Run 1\nx y\n1.5 -2\n-3 0.5\n4 2.5',
  'w = 0.7, c1 = 2\nx\ty\n1.5\t-2\n-3\t0.5\n4\t2.5',
  'Particle positions\n1.5 -2\n-3 0.5\n4 2.5',
  'Swarm at t = 0\n1.5 -2\n-3 0.5\n4 2.5',
  'Exercise 3\n1.5 -2\n-3 0.5\n4 2.5',
  'Initial positions:\n(1.5, -2)\n(-3, 0.5)\n(4, 2.5)',
  'Homework 2, question 1\nStart,,\n,,\nParticle,x,y\n1,1.5,-2\n2,-3,0.5\n3,4,2.5\nSource: lecture notes',
  'sep=;\nx;y\n1,5;-2\n-3;0,5\n4;2,5',
  '# x y\n1.5 -2\n-3 0.5\n4 2.5',
  '"1,5", "-2"\n"-3", "0,5"\n"4", "2,5"',
  // Programs
  'In [1]: start(3, 2)\nOut[1]:\narray([[1.5, -2],\n [-3, 0.5],\n [4, 2.5]])',
  'swarm.pos(:, :) = [1.5 -2; -3 0.5; 4 2.5]',
  '>> X\n\nX =\n\n    1.5000   -2.0000\n   -3.0000    0.5000\n    4.0000    2.5000\n\n>> ',
  'X =\n Column 1\n  1.5\n -3\n  4\n Column 2\n -2\n  0.5\n  2.5',
  'X = [1.5, -2; ... % first\n -3, 0.5; ...\n 4, 2.5];',
  "X = [1.5 -3 4; -2 0.5 2.5].';",
  'T =\n  3×2 table\n     x      y \n    ___    ___\n    1.5     -2\n     -3    0.5\n      4    2.5',
  '  x  v  fx\n  ___  ___  __\n\nP1  1.5  -2  2  2  6\nP2  -3  0.5  -1  3  9\nP3  4  2.5  2  -3  22',
  'v  x\n2  2  1.5  -2\n-1  3  -3  0.5\n2  -3  4  2.5',
  'Position  Cost\n1.5  -2  6\n-3  0.5  9\n4  2.5  22',
  'Particle  x  v\n1  1.5  -2  0  0\n2  -3  0.5  0  0\n3  4  2.5  0  0',
  'np.array([[1.5, -3, 4], [-2, 0.5, 2.5]]).T',
  '>>> swarm.pos\narray([[ 1.5e+00, -2.0e+00],\n       [-3.0e+00,  5.0e-01],\n       [ 4.0e+00,  2.5e+00]])',
  'In [3]: X\nOut[3]: array([[ 1.5, -2. ], [-3. ,  0.5], [ 4. ,  2.5]])',
  '[array([ 1.5, -2. ]), array([-3. ,  0.5]), array([4. , 2.5])]',
  '[[np.float64(1.5), np.float64(-2.0)], [np.float64(-3.0), np.float64(0.5)], [4, 2.5]]',
  'tensor([[ 1.5000, -2.0000],\n [-3.0000,  0.5000],\n [ 4.0000,  2.5000]], dtype=torch.float64)',
  'X = [\n  [1.5, -2],  # first\n  [-3, 0.5],\n  [4, 2.5],\n]',
  'double[][] x = {{1.5, -2}, {-3, 0.5}, {4, 2.5}};',
  'float x[3][2] = {{1.5f, -2}, {-3, 0.5f}, {4, 2.5f}};',
  '[{"x": 1.5, "y": -2}, {"x": -3, "y": 0.5}, {"x": 4, "y": 2.5}]',
  "pd.DataFrame({'x': [1.5, -3, 4], 'y': [-2, 0.5, 2.5]})",
  'X <- rbind(c(1.5, -2), c(-3, 0.5), c(4, 2.5))',
  'data.frame(x = c(1.5, -3, 4), y = c(-2, 0.5, 2.5))',
  '# A tibble: 3 × 2\n      x     y\n  <dbl> <dbl>\n1   1.5  -2\n2  -3     0.5\n3   4     2.5',
  '  [,1] [,2] [,3]\nx  1.5 -3.0  4.0\ny -2.0  0.5  2.5',
  '3×2 Matrix{Float64}:\n  1.5  -2.0\n -3.0   0.5\n  4.0   2.5',
  // Markup
  raw`X = \begin{bmatrix} 1.5 & -2 \\ -3 & \frac{1}{2} \\ 4 & 2.5 \end{bmatrix}`,
  raw`$\begin{pmatrix} 1.5 & -3 & 4 \\ -2 & 0.5 & 2.5 \end{pmatrix}^{\top}$`,
  raw`\begin{tabular}{@{}lrr@{}}\toprule $i$ & $x_{1}$ & \textbf{y}\\\midrule 1 & 1{,}5 & $-$2\\2 & -3 & 0{,}5\\3 & 4 & 2{,}5\\\bottomrule\end{tabular}`,
  '| i | $x_1$ | `x2` |\n|-|-|-|\n| **1** | **1.5** | -2 |\n| 2 | -3 | 0.5 |\n| 3 | 4 | 2.5 |',
  '|    |    x |    y |\n|---:|-----:|-----:|\n|  0 |  1.5 | -2   |\n|  1 | -3   |  0.5 |\n|  2 |  4   |  2.5 |',
  '+-----+-----+\n| x | y |\n+=====+=====+\n| 1.5 | -2 |\n| -3 | 0.5 |\n| 4 | 2.5 |\n+-----+-----+',
  '```\n1.5 -2\n-3 0.5\n4 2.5\n```',
])('%j is three particles in 2-D, with no ambiguity', (text) => {
  expect(read(text)).toBe('1.5:-2,-3:0.5,4:2.5');
  expect(readTable(text, 'positions').ambiguities).toEqual([]);
});

test.each([
  '0    1.5\n1   -3.0\n2    4.0\nName: x, dtype: float64',
  '> x\n[1]  1.5 -3.0\n[3]  4.0',
  'x <- c(1.5, -3, 4)',
  '## [1] 1.5 -3.0 4.0',
  '     0\n0  1.5\n1 -3.0\n2  4.0',
  '[1,5; -3; 4e0]',
  'Particle Initial position Initial velocity\n1 1.5 0\n2 -3 0\n3 4 1',
  'array([ 1.5, -3. ,\n        4. ])',
  '[1.5; -3; 4]',
  '[[1.5], [-3], [4]]',
  'Initial positions: 1.5, -3, 4',
  'x\tf(x)\n1.5\t2.25\n-3\t9\n4\t16',
  'Position: 1.5, -3, 4\nVelocity: 0, 1, 0',
  'x =\n\n   1.0e+02 *\n\n    0.0150   -0.0300    0.0400',
])('%j is three particles in 1-D', (text) => expect(read(text)).toBe('1.5,-3,4'));

test.each([
  ['1 2.5\n2 0.5\n3 4', '2.5,0.5,4', '1:2.5,2:0.5,3:4'],
  ['1 5\n2 3\n3 8', '5,3,8', '1:5,2:3,3:8'],
  ['x fx\n1 4 3 25\n2 -4 2 20', '4:3,-4:2', '1:4:3,2:-4:2'],
  ['x fx\n4 3 25\n1 2 5', '4:3,1:2', '3,2'],
  ['x f\n7 1.5 2.25\n2 -3.0 9.00', '1.5,-3', '7:1.5,2:-3'],
  ['[2,6; 7,1]', '2:6,7:1', '2.6,7.1'],
  ['1,5\n2,5', '1:5,2:5', '1.5,2.5'],
  ['x1: 1 2 3\nx2: 4 5 6', '1:4,2:5,3:6', '1:2:3,4:5:6'],
  ['x1 = 7, x2 = -2', '7,-2', '7:-2'],
  ['x\ty\tZielwert\n5\t2\t29\n3\t4\t25', '5:2,3:4', '5:2:29,3:4:25'],
  ['2\t(3.5)\n(1)\t4', '2:-3.5,-1:4', '2:3.5,1:4'],
])('%j is taken as %s, and can be read as %s', (text, first, second) => {
  const written = (choices) => particlesCodec.write(particlesOf(readTable(text, 'positions', choices)));
  const [{ readings, taken }, ...more] = readTable(text, 'positions').ambiguities;
  expect(more).toEqual([]);
  expect(written([])).toBe(first);
  expect(written(readings.filter((reading) => reading !== taken))).toBe(second);
});

test('a table says what was left out, and can be turned or lose a column', () => {
  const table = readTable('The first swarm\nx\ty\tf(x,y)\n1\t2\t5\n3\t4\t25', 'positions');
  expect(table).toMatchObject({
    headings: ['x', 'y'],
    notes: ['The line “The first swarm” is left out.', 'Left out: “f(x, y)”.'],
  });
  expect(particlesOf(swapped(table)).join(' ')).toBe('1,3 2,4');
  expect(withoutColumn(table, 0)).toMatchObject({ headings: ['y'], cells: [['2'], ['4']] });
});

test('each key takes its own columns of one table', () => {
  const text = encodeURIComponent('Particle,Position,Velocity\n1,-2.5,0.4\n2,1,-0.2');
  expect(settingsOf(`positions=${text}&velocities=${text}`)).toMatchObject({
    positions: [[-2.5], [1]],
    velocities: [[0.4], [-0.2]],
  });
  const question = 'x = (2, −1), v = (0.5, 1), pbest = (1, 0), gbest = (−1, 2), w = 0.6, c₁ = 1.5';
  expect(
    ['positions', 'velocities', 'pbest', 'gbest'].map((key) => particlesCodec.clarify(question, key).text),
  ).toEqual(['2:-1', '0.5:1', '1:0', '-1:2']);
  const { scenario, notices } = readLink(`positions=2:-1&gbest=${encodeURIComponent(question)}`);
  expect(scenario[0].settings.gbest).toEqual([-1, 2]);
  expect(notices).toMatchObject([{ remedy: expect.stringMatching(/Left out: “x”, “v”, “pbest”/) }]);
});

test('a table typed on the command line keeps its lines, and a wrapped link does not', () => {
  for (const text of ['1 2\n3 4\n5 6', '1,2.0\n3,4\n5,6'])
    expect(settingsOf(`positions=${text}`).positions.join(' ')).toBe('1,2 3,4 5,6');
  expect(settingsOf('v=1&positions=1:2.2\n5,3:4').positions.join(' ')).toBe('1,2.25 3,4');
});

test.each([
  ['x: 1, 2, 3\ny: 4, 5', /“y” has 2 values, but “x” has 3/],
  ['array([[1, 2],\n ...,\n [3, 4]])', /“...” in place of some numbers/],
  ['    x   y\n0   1   2\n..  ..  ..\n99  3   4', /“...” in place of some numbers/],
  ['one\t2\n3\t4', /Particle 1, axis 1: “one”/],
  ['x,y\n1,2\n3,NaN', /Particle 2, axis 2: “NaN”/],
  ['x,y,f\n1,2,5\n3,4\n5,6,61', /Row 2 has 2 cells/],
])('%j is refused by name', (text, cause) => expect(() => read(text)).toThrow(cause));

describe('draws', () => {
  test.each([
    'r1 = 0.2, 0.5, r2 = 0.4, 0.1',
    'r₁ = (0.2, 0.5); r₂ = (0.4, 0.1)',
    'r_1: 0,2; 0,5\nr_2: 0,4; 0,1',
    'r1 <- c(0.2, 0.5)\nr2 <- c(0.4, 0.1)',
    'rand1 = [0.2 0.5];\nrand2 = [0.4 0.1];',
    'r1\t0.2\t0.5\nr2\t0.4\t0.1',
    'r1 0.2 0.5\nr2 0.4 0.1',
    'Particle\tr2\tr1\n1\t0.4\t0.2\n2\t0.1\t0.5',
    'r1x,r1y,r2x,r2y\n0.2,0.5,0.4,0.1',
    'P1: r1 = 0.2, r2 = 0.4\nP2: r1 = 0.5, r2 = 0.1',
    'Iteration 1: r1 = 0.2, r2 = 0.4\nIteration 2: r1 = 0.5, r2 = 0.1',
  ])('%j is paired', (text) => expect(drawsCodec.read(text)).toEqual([0.2, 0.4, 0.5, 0.1]));

  test('one number pairs with a list, and unequal lists are refused', () => {
    expect(drawsCodec.clarify('r1 = 0.2, 0.5\nr2 = 0.4', 'draws')).toEqual({
      text: '0.2,0.4,0.5,0.4',
      remarks: ['“r2” is given once, and used for all.'],
    });
    expect(drawsCodec.read('r1 = r2 = 0.2, 0.5')).toEqual([0.2, 0.2, 0.5, 0.5]);
    expect(drawsCodec.clarify('r1 = 0.2, 0.5', 'draws').remarks).toEqual([expect.stringMatching(/Only one/)]);
    expect(() => drawsCodec.read('r1 = 0.2, 0.5, 0.9\nr2 = 0.4, 0.1')).toThrow(/cannot be paired/);
  });
});

test('what the app writes reads back with nothing to say', () => {
  const number = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
  const rows = fc
    .integer({ min: 1, max: 3 })
    .chain((dim) => fc.array(fc.array(number, { minLength: dim, maxLength: dim }), { maxLength: 5 }));
  fc.assert(
    fc.property(rows, (numbers) => {
      const text = particlesCodec.write(numbers);
      expect(particlesCodec.clarify(text, 'positions')).toEqual({ text, remarks: [] });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any text is read or refused, and nothing else goes wrong', () => {
  const piece = fc.constantFrom(
    ...'1 2 0.5 x y r1 r2 P1 v1 Particle = : , ; ( ) [ ] " | & \n \n \t'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      for (const codec of [particlesCodec, drawsCodec]) attempt(() => codec.read(pieces.join('')));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
