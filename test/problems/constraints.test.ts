import { describe, expect, test } from 'vitest';
import { constraintsAt, parseConstraints } from '../../src/problems/constraints';
import { infeasibleNote } from '../../src/problems/feasibility';
import { run } from '../../src/pso/run';
import { bestOf, gbestOf } from '../../src/pso/swarm';
import { findConflict } from '../../src/scenario/conflicts';
import { readProblem } from '../../src/scenario/pastedProblem';
import { planOf } from '../helpers';

const plan = (formula, subject, rest = '') =>
  planOf(`formula=${encodeURIComponent(formula)}&subject=${encodeURIComponent(subject)}&${rest}`);
const texts = (subject, dim = 2) => parseConstraints(subject, dim).map(({ text }) => text);

describe('the penalty', () => {
  test('is subtracted when maximising: xy with x + 2y = 8 gives 8', () => {
    const swarm = run(plan('xy', 'x + 2y = 8', 'direction=max&box=0:10&iterations=3000'));
    expect(bestOf(swarm)).toBeCloseTo(8.001, 4);
    expect(gbestOf(swarm)).toEqual([expect.closeTo(4, 2), expect.closeTo(2, 2)]);
    expect(constraintsAt(swarm.plan.problem, gbestOf(swarm))).toEqual({
      f: expect.closeTo(8.002, 4),
      violations: [expect.closeTo(0.001, 5)],
    });
  });

  test('is added when minimising', () => {
    const swarm = run(plan('(x-2)^2 + (y-1)^2', 'x + y ≤ 2; y ≥ x^2', 'box=-3:3&iterations=1000'));
    expect(bestOf(swarm)).toBeCloseTo(0.99978, 5);
    expect(gbestOf(swarm)).toEqual([expect.closeTo(1.0002, 4), expect.closeTo(1.0001, 4)]);
    expect(constraintsAt(swarm.plan.problem, gbestOf(swarm)).f).toBeCloseTo(0.99956, 5);
  });

  test('stays put under a shift, and takes away the known optimum', () => {
    const { problem, goal } = planOf('fn=sphere&xmax=10&shift=0.5&subject=x%3C%3D1&penalty=10');
    expect(problem.evaluate(Float64Array.of(5, 5), 0, 2)).toBe(160);
    expect([problem.optimum, goal]).toEqual([undefined, undefined]);
  });

  test('a residual is negative inside, whichever way the sign points', () => {
    const at = Float64Array.of(1, 3);
    expect(parseConstraints('x < y; y > x; x = y', 2).map((c) => [c.residual(at, 0, 2), c.equality])).toEqual(
      [
        [-2, false],
        [-2, false],
        [-2, true],
      ],
    );
  });
});

describe('reading constraints', () => {
  test.each([
    ['0 <= x+y <= 2', ['0 ≤ x+y', 'x+y ≤ 2']],
    ['x == 1\r\ny > 0;', ['x = 1', 'y ≥ 0']],
    ['x, y >= 0', ['x ≥ 0', 'y ≥ 0']],
    ['x1,x2>=0', ['x1 ≥ 0', 'x2 ≥ 0']],
    ['x<=1,2*y<=3', ['x ≤ 1', '2*y ≤ 3']],
    ['x <= 2,5 and max(x, y) =< 3.', ['x ≤ 2.5', 'max(x, y) ≤ 3']],
    ['g1(x) = x1 + x2 - 2 <= 0\nh: x1 = x2', ['x1 + x2 - 2 ≤ 0', 'x1 = x2']],
    ['& x_1^2 \\leq 4 \\\\ & x_2 \\ge 0', ['x_1^2 ≤ 4', 'x_2 ≥ 0']],
    ['sum(xi) = 1', ['sum(xi) = 1']],
  ])('%j', (typed, expected) => expect(texts(typed)).toEqual(expected));

  test.each([
    ['x + y', /not a constraint/],
    ['x + 1, y >= 0', /“x \+ 1” is not a constraint/],
    ['x <=', /each side/],
    ['x != 1', /≠/],
    ['x >= 0 y <= 1', /both ≤ and ≥/],
    ['0 <= x, y <= 5', /two ways/],
    ['x <= 1; foo(y) >= 0', /In the constraint “foo\(y\) ≥ 0”/],
    ['q <= 1', /In the constraint “q ≤ 1”/],
  ])('%j is refused', (typed, cause) => expect(() => texts(typed)).toThrow(cause));

  test.each([
    'maximise xy subject to x + 2y = 8',
    'Maximize: xy,\nSubject to:\n x + 2y = 8',
    'max xy s.t. x + 2y = 8',
    '\\max \\quad xy \\\\ \\text{s.t.} x + 2y = 8',
  ])('%j is split', (typed) =>
    expect(readProblem(typed)).toEqual({ formula: 'xy', direction: 'max', subject: 'x + 2y = 8' }),
  );

  test('the function max, and a comment in code, are left alone', () => {
    expect(readProblem('max (x, y) s.t. x > 0')).toEqual({ formula: 'max (x, y)', subject: 'x > 0' });
    const code = 'def f(x):\n    # subject to x > 0\n    return x[0]**2';
    expect(readProblem(code)).toEqual({ formula: code });
  });

  test.each([
    [{ formula: 'x + y + z' }, 'formula', 3],
    [{ formula: 'x1 + x77' }, 'formula', 77],
    [{ formula: 'x + y', dim: 1 }, 'dim', 2],
    [{ subject: 'x4 <= 1' }, 'subject', 4],
    [{ formula: 'x1 + x201' }, 'formula', undefined],
  ])('%j says which dimension would do', (settings, key, dim) => {
    const conflict = findConflict({ settings: { fn: 'custom', ...settings }, changes: [] });
    expect([conflict.key, conflict.neededDim]).toEqual([key, dim]);
  });
});

describe('constraints that nothing satisfies', () => {
  const note = (subject, rest = 'box=-5:5') => infeasibleNote(plan('x1', subject, rest).problem);

  test('name the closest miss', () =>
    expect(note('x >= 7')).toBe(
      'No point was found in the box that satisfies the constraint. The closest misses x ≥ 7 by 2.',
    ));

  test.each([
    ['x <= 1; x >= 2'],
    ['x^2 + y^2 <= -1'],
    ['x + y = 1; x + y = 1.01'],
    ['x^2 + y^2 <= 1; x + y >= 2'],
    ['x + y = 11'],
    ['sin(x) = 2'],
    ['sum(xi) >= 200', 'dim=30'],
  ])('%s', (subject, rest) => expect(note(subject, rest)).toMatch(/^No point/));

  test.each([
    ['x + 2y = 8'],
    ['x + y = 10'],
    ['x^2 + y^2 = 4; y = x^3'],
    ['(x-1.234)^2 + (y+3)^2 <= 1e-10'],
    ['(x-1.234)^2 + (y+3)^2 <= 0'],
    ['x^2 + y^2 <= 1; x >= 1'],
    ['1 <= x + y <= 1.000001'],
    ['y >= 1.001x; y <= x - 0.004'],
    ['1e9 x = 1e9; 1e-9 y = 2e-9'],
    ['abs(x - 1) + abs(y - 2) = 0'],
    ['max(abs(x - 1), abs(y - 2)) <= 0.0001'],
    ['sqrt(x - 4.99) <= 0.01'],
    ['sqrt(x) + sqrt(y) = 0'],
    ['exp(-10000((x-1)^2 + (y-2)^2)) >= 0.5'],
    ['floor(100x) = 123'],
    ['sin(5x) + sin(5y) = 2; x >= 4'],
    ['20 + sum(xi^2 - 10cos(2pi (xi - 0.3))) <= 0.5'],
    ['sum(xi) = 1; sum(xi^2) = 1', 'dim=30'],
    ['prod(xi) >= 1e6', 'dim=10'],
    ['x y = 1', 'xmax=1e6'],
  ])('is not said of %s', (subject, rest) => expect(note(subject, rest)).toBeUndefined());
});
