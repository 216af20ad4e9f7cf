import { expect, test } from 'vitest';
import { showSettings, showSwarm } from '../../src/scenario/titles';
import { specOf } from '../helpers';

test('a swarm is described apart from its problem, even where the formula holds the separator', () => {
  const spec = specOf('formula=x · y&strategy=original');
  const swarm =
    'Original (w = 1) · c₁ = 2 · c₂ = 2 · Vmax = Xmax · Population = 30 · Iterations = 300 · Seed = 1';
  expect(showSwarm(spec)).toBe(swarm);
  expect(showSettings(spec)).toBe(`2-D x · y · ${swarm}`);
});
