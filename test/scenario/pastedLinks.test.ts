import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, readStrictLink } from '../../src/scenario/readLink';
import pasted from '../fixtures/pasted-input.json';

const SITE = 'https://example.org/pso/';
const LINK = `${SITE}#v=1&fn=sphere&box=-5:5&seed=7`;
const MORE = [
  `[the swarm](${LINK}).`,
  `(${LINK})`,
  `**${LINK}**`,
  `<${LINK}>.`,
  `${LINK}).`,
  `${LINK}&fbclid=abc`,
  `${LINK}.`.replace('-5:5', '-5%253A5'),
  `${SITE}?id=4%23v=1&fn=sphere&box=-5:5&seed=7`,
  LINK.replaceAll('&', '%26amp%3B'),
  LINK.replaceAll('=', '=3D').replace('sph', 'sph=\r\n'),
  `https://filter.example.org/v3/__${LINK.replace('#', '*')}__;Iw!!abc$`,
  `https://a.example.org/?q=${encodeURIComponent(`https://b.example.org/?u=${encodeURIComponent(LINK)}`)}`,
].map((text) => ({ pasted: text, means: LINK }));

test.each([...pasted.links, ...MORE])('$pasted opens what was meant, with no notice', ({ pasted, means }) => {
  expect(readLink(means)).toMatchObject({ hasScenario: true, notices: [] });
  expect(readLink(pasted)).toEqual(readLink(means));
  // A browser encodes some marks before the app sees them.
  if (URL.canParse(pasted)) expect(readLink(new URL(pasted).href)).toEqual(readLink(means));
});

/** How the first release wrote a value. */
const written = (value) =>
  encodeURIComponent(value)
    .replace(/[()*!'~]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%2C|%3A|%2F/g, decodeURIComponent);

test('no repair touches a seed or a formula as the first release wrote it', () => {
  const pieces = [
    '7',
    'a',
    ...'.,:/)(!"*\\&=?#>_',
    '> b',
    '%20',
    '%26',
    '%23',
    '&amp;',
    '=3D',
    '3D',
    ':~:',
    'v=1',
  ];
  const seeds = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
    .map((all) => all.join(''));
  const formulas = fc.constantFrom('x%28', 'x%20', 'x % 3', '(x+y)', 'x*2.', '\\frac{x}{2}', 'f(x,y) = x;');
  const property = fc.property(seeds, formulas, fc.boolean(), (seed, formula, seedLast) => {
    const pairs = [`seed=${written(seed)}`, `formula=${written(formula)}`];
    const link = `${SITE}#v=1&fn=custom&${(seedLast ? pairs.reverse() : pairs).join('&')}`;
    expect(readStrictLink(link).scenario[0].settings).toEqual({ fn: 'custom', seed, formula });
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test.each(['seed=7,', 'seed=week%25202'])('%s could be meant, so it is kept and pointed out', (pair) =>
  expect(readLink(`#v=1&${pair}`).notices).toMatchObject([
    { cause: expect.stringMatching(/The seed is/), harmless: true },
  ]),
);

test('a misspelt key is still named, and a function typed into bare pairs keeps its lines', () => {
  expect(readLink(`${SITE}?fnn=sphere`).notices[0].cause).toMatch(/Did you mean fn/);
  const formula = 'def f(p):\n    a = p[0]\n    return a';
  expect(readStrictLink(`dim=3&formula=${formula}`).scenario[0].settings.formula).toBe(formula);
});
