import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { compileFormula } from '../../../src/problems/formula/compile';
import { parseFormula } from '../../../src/problems/formula/parse';
import { toTex } from '../../../src/problems/formula/tex';
import { attempt, InputError } from '../../../src/problems/inputError';
import typedInput from '../../fixtures/typed-input.json';
import { planOf } from '../../helpers';

const POINT = Float64Array.from(typedInput.formulas.at);
const valueOf = (typed) => compileFormula(parseFormula(typed, 2))(POINT, 0, 2);

const MORE = Object.entries({
  'Σ(xᵢ − 1)²': 5,
  'sum(xi - 1)^2': 9,
  'Σ xᵢ² − 3': 10,
  '\\sum_{i=1}^{n} x_i^2': 13,
  '\\frac{x}{y} + \\sqrt{x+2}': 2 / 3 + 2,
  'sum(x.^2)': 13,
  'np.sum(x**2) + len(x)': 15,
  'lambda x: x[0]**2 - x[1]': 1,
  '@(x) x(1).^2 + x(2)': 7,
  '(x, y) => Math.abs(x - y) * 2': 2,
  'sum(100*(x[1:] - x[:-1]**2)**2)': 100,
  'sum(100(x_{i+1} - xi^2)^2 + (xi - 1)^2)': 101,
  'sin²x + cos²x': 1,
  '√(x² + 12)': 4,
  'cos 2πx': 1,
  '2xy': 12,
  '½x': 1,
  'x\u00a0+\u200by': 5,
  'ｘ＋ｙ': 5,
  '||x| - |y||': 1,
  'y % x': 1,
  '-2^-x': -0.25,
  '1/2x': 1,
  'np.linalg.norm(x)': Math.sqrt(13),
  'norm(x - 1)^2': 5,
  'np.mean(x**2)': 6.5,
  'mean(x[1:] - x[:-1])': 1,
  'max(abs(x - 4)) + min(x)': 4,
  'sum(max(xi, 2.5))': 5.5,
}).map(([typed, value]) => ({ typed, value }));

test.each([...typedInput.formulas.accepted, ...MORE])(
  '$typed is $value, in a field and in a link',
  ({ typed, value }) => {
    expect(valueOf(typed)).toBeCloseTo(value, 12);
    expect(planOf(`fn=custom&formula=${encodeURIComponent(typed)}`).problem.evaluate(POINT, 0, 2)).toBe(
      valueOf(typed),
    );
  },
);

const REFUSALS = {
  '': [/empty/, 0],
  'x +': [/missing after “\+”/, 3],
  '(x + y': [/never closed/, 0],
  'sinn(x)': [/Unknown name “sinn”. Did you mean sin\?/, 0],
  'x + z': [/z is axis 3, which 2-D does not have/, 4],
  'x[1] + x[2]': [/count from 0.*x1, x2/, 7],
  '0,5*x': [/decimal comma. Write 0.5/, 1],
  'x.constructor': [/Unknown name/, 0],
  '<b>x</b>': [/Unexpected “<”/, 0],
};

test.each(typedInput.formulas.refused)('“$typed” is refused: $cause', ({ typed }) => {
  const { message, position } = attempt(() => parseFormula(typed, 2));
  expect(message).toMatch(REFUSALS[typed][0]);
  expect(position).toBe(REFUSALS[typed][1]);
});

test('an error points into the text as it was typed', () =>
  expect(attempt(() => parseFormula('np.sin(x)² + Math.foo', 2)).position).toBe(18));

test('length and nesting are limited by name', () => {
  expect(() => parseFormula('x+'.repeat(500) + 'x', 2)).toThrow(/limit of 1000 characters/);
  expect(() => parseFormula('('.repeat(41) + 'x' + ')'.repeat(41), 2)).toThrow(/limit of 40 levels/);
  expect(valueOf('('.repeat(40) + 'x' + ')'.repeat(40))).toBe(2);
});

test('it is typeset as it was understood', () =>
  expect(toTex(parseFormula('-x^2/(y+1)', 2))).toBe('\\frac{-{x}^{2}}{y + 1}'));

test('deep powers are typeset without blowing up', () => {
  expect(toTex(parseFormula('sin('.repeat(35) + 'x' + ')^2'.repeat(35), 2)).match(/sin/g)).toHaveLength(35);
});

test('any text gives a formula that evaluates and typesets, or a message with a place', () => {
  const pieces = fc.constantFrom(
    ...'x y z xi x1 x[0] i n pi e 2 0.5 1e3 1e-30 + - * / ^ ** ( ( ) ) | , sin sqrt max sum prod Σ ² _ { } \\frac = ; . % √'.split(
      ' ',
    ),
    ' ',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(pieces, { maxLength: 9 }).map((parts) => parts.join('')),
  );
  let understood = 0;
  const property = fc.property(texts, (typed) => {
    const tree = attempt(() => parseFormula(typed, 2));
    if (tree instanceof InputError) return tree.position >= 0 && tree.position <= typed.length;
    understood++;
    katex.renderToString(toTex(tree), { strict: 'error' });
    return typeof compileFormula(tree)(POINT, 0, 2) === 'number';
  });
  fc.assert(property, { seed: 2, numRuns: 10_000 });
  expect(understood).toBeGreaterThan(200);
});
