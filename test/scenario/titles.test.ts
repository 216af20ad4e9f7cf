import { expect, test } from 'vitest';
import { readStrictLink } from '../../src/scenario/readLink';
import { smallPrint } from '../../src/scenario/smallPrint';
import { phrasesOf, showSetting, titlesOf } from '../../src/scenario/titles';
import { specOf } from '../helpers';

test('a swarm is described apart from its problem, even where the formula holds the separator', () => {
  const spec = specOf('formula=x · y&strategy=original');
  const swarm =
    'Original (w = 1) · c₁ = 2 · c₂ = 2 · Vmax = Xmax · Population = 30 · Iterations = 300 · Seed = 1';
  expect(phrasesOf(spec).slice(1).join(' · ')).toBe(swarm);
  expect(smallPrint([spec])).toBe(`2-D x · y · ${swarm}`);
});

test('the small print keeps a formula that holds the separator whole', () => {
  const { scenario } = readStrictLink('a.formula=x · y&b.formula=x · y^2');
  expect(smallPrint(scenario)).toMatch(/^Constriction.* · A: 2-D x · y · B: 2-D x · y\^2$/);
});

test.each([
  ['def bowl(x):\n    return sum(x**2)', 'bowl(x)'],
  ['function y = bowl(x)\n  y = sum(x.^2);\nend', 'bowl(x)'],
  ['function(x) {\n  sum(x^2)\n}', 'your function'],
  ['x^2 + y^2', 'x^2 + y^2'],
])('a title gives a pasted program by name and a formula in full: %j', (formula, title) =>
  expect(showSetting('formula', formula)).toBe(title),
);

test('a title names a change in flight only as far as it has an effect, as the link does', () => {
  const titles = (link) => titlesOf(readStrictLink(link).scenario);
  const effective = 'strategy=linear&a.c1=2&b.c1=2&b.vmax@5=3';
  expect(titles(`${effective}&b.phi@5=4.3&b.f@9=0.3`)).toEqual(titles(effective));
  expect(String(titles(effective)[1])).toContain('Vmax = 3 from 5');
});
