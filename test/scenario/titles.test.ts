import { expect, test } from 'vitest';
import { showSetting, showSettings, showSwarm } from '../../src/scenario/titles';
import { specOf } from '../helpers';

test('a swarm is described apart from its problem, even where the formula holds the separator', () => {
  const spec = specOf('formula=x · y&strategy=original');
  const swarm =
    'Original (w = 1) · c₁ = 2 · c₂ = 2 · Vmax = Xmax · Population = 30 · Iterations = 300 · Seed = 1';
  expect(showSwarm(spec)).toBe(swarm);
  expect(showSettings(spec)).toBe(`2-D x · y · ${swarm}`);
});

test.each([
  ['def bowl(x):\n    return sum(x**2)', 'bowl(x)'],
  ['function y = bowl(x)\n  y = sum(x.^2);\nend', 'bowl(x)'],
  ['function(x) {\n  sum(x^2)\n}', 'your function'],
  ['x^2 + y^2', 'x^2 + y^2'],
])('a title gives a pasted program by name and a formula in full: %j', (formula, title) =>
  expect(showSetting('formula', formula)).toBe(title),
);
