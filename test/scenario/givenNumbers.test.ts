import { expect, test } from 'vitest';
import { idleAxesNote } from '../../src/scenario/conflicts';
import { drawsCodec, particlesCodec, shiftCodec } from '../../src/scenario/givenNumbers';
import { readLink, readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { specOf } from '../helpers';

test.each([
  '1:2,-3:0.5',
  '1 : 2, −3 : 1/2,',
  '1:2; -3:0,5',
  '1:2 -3:.5',
  '1:2\n-3:0.5',
  '1\t2\r\n-3\t0.5\r\n',
  '1.000\t2.000\n-3.000\t0.500',
  '1,000\t2,000\n-3,000\t0,500',
  '1\t2 -3\t0.5',
  '\ufeffx,y\n1,2\n-3,0.5',
  '"1";"2"\n"-3";"0,5"',
  '1,2\n-3,0.5',
  '1, 2\n-3, 0.5',
  '  1   2\n -3   0,5',
  'particle\tx1\tx2\n1\t1\t2\n2\t-3\t5E-01',
  '\tx\ty\nP1\t1\t2\nP2\t-3\t0.5',
  '| x | y |\n|---|---|\n| 1 | 2 |\n| -3 | 0.5 |',
  '(1, 2), (-3, 0.5)',
  '(1; 2) (-3; 0,5)',
  'x1 = (1,2), x2 = (-3,0.5)',
  '[[1,2],[-3,0.5]]',
  'X = np.array([[1, 2],\n  [-3, 0.5]])',
  '[[ 1.   2. ]\n [-3.   0.5]]',
  'X = [1 2; -3 0.5];',
  '[1,2;-3,0.5]',
])('%j is two particles in 2-D', (typed) =>
  expect(particlesCodec.read(typed)).toEqual([
    [1, 2],
    [-3, 0.5],
  ]),
);

test.each([
  '-1.5,2,4',
  '-1.5, 2, 4',
  '-1,5; 2; 4',
  '-1,5 2 4',
  '- 1.5  2  4',
  '-1.5\t2\t4',
  '-1.5\n2\n4',
  'x\n-1.5\n2\n4',
  '-1,5\n2\n4',
  'x\n-1,5\n2\n4',
  '[-1.5, 2, 4]',
  'x = [-3/2 2 4]',
])('%j is three particles in 1-D', (typed) => expect(particlesCodec.read(typed)).toEqual([[-1.5], [2], [4]]));

test.each([
  ['1:2,3', /Particle 2 has 1 number, but particle 1 has 2/],
  ['1:2,3:four', /Particle 2, axis 2: “four” is not a number/],
  ['a:2,b:4', /Particle 1, axis 1: “a” is not a number/],
  ['1,,3', /Particle 2: A number is needed/],
  ['1\t2\n\t4', /Particle 2, axis 1: A number is needed/],
  ['1,2e13', /Particle 2: “2e13” is over the limit/],
  ['1,5\n2,5', /“1,5” could be one number or two. Write 1.5 or 1:5/],
  ['1,'.repeat(2001), /2,001 numbers, over the limit of 2,000/],
])('%j is refused with the entry named', (typed, cause) =>
  expect(() => particlesCodec.read(typed)).toThrow(cause),
);

test('draws are read row by row, and must lie in [0, 1]', () => {
  for (const typed of ['0.3,0.9,0,1', 'r1\tr2\n0,3\t0,9\n0\t1', '0,3; 0,9; 0; 1', '(0.3, 0.9), (0, 1)'])
    expect(drawsCodec.read(typed)).toEqual([0.3, 0.9, 0, 1]);
  expect(() => drawsCodec.read('0.3,1.2')).toThrow('Draw 2: “1.2” is over the limit of 1.');
  expect(drawsCodec.read('0,25')).toEqual([0.25]);
  expect(drawsCodec.read('0,1')).toEqual([0, 1]);
  expect(shiftCodec.read('0,5')).toEqual([0, 5]);
});

test('given places set the population and dimension where the link does not', () => {
  expect(valuesOf(specOf('positions=1:2:3,4:5:6').settings)).toMatchObject({ population: 2, dim: 3 });
  expect(valuesOf(specOf('velocities=1,2,3').settings)).toMatchObject({ population: 3, dim: 1 });
  expect(valuesOf(specOf('positions=1,2&a.positions=none').settings)).toMatchObject({
    population: 30,
    dim: 2,
  });
});

test.each([
  ['positions=1,2&population=3', /Starting positions are given for 2 particles, but the population is 3/],
  ['positions=1,2&dim=2', /Starting positions are given in 1-D, but the swarm is in 2-D/],
  ['positions=1,2&velocities=0', /Starting velocities are given for 1 particle, but the population is 2/],
  ['fn=rosenbrock&dim=1', /Rosenbrock needs at least two axes/],
  ['fn=schaffer-f6&positions=1,2', /Schaffer f6 is defined in two dimensions only/],
  ['formula=(x + 2y - 7)^2 + (2x + y - 5)^2&dim=1', /Booth needs two axes/],
  ['formula=x*y&dim=1', /This formula needs two axes/],
  ['method=de&positions=1,2,3', /Differential evolution needs a population of at least 4/],
])('%s is refused by name, and repaired', (link, cause) => {
  expect(() => readStrictLink(link)).toThrow(cause);
  expect(readLink(link).refused).toBe(false);
});

test('a 2-D ready formula in 30-D flies, with a word about the idle axes', () => {
  const note = (link) => idleAxesNote(valuesOf(specOf(link).settings));
  const booth = 'formula=(x + 2y - 7)^2 + (2x + y - 5)^2';
  expect(note(`${booth}&dim=30`)).toMatch(/Booth .* x and y only: the other 28 axes/);
  expect(note(booth)).toBeUndefined();
  expect(note('formula=418.9829 n - sum(xi sin(sqrt(abs(xi))))&dim=30')).toBeUndefined();
});
