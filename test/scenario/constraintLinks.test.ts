import { expect, test } from 'vitest';
import { readLink, readStrictLink } from '../../src/scenario/readLink';
import { smallPrint } from '../../src/scenario/smallPrint';
import { titlesOf } from '../../src/scenario/titles';
import { unusedKeys } from '../../src/scenario/unusedKeys';
import { writeLink } from '../../src/scenario/writeLink';

const scenarioOf = (link) => readStrictLink(link).scenario;

test('a pasted problem in a link sets the formula, the aim and the constraints', () =>
  expect(scenarioOf('formula=maximise xy subject to x + 2y = 8')[0].settings).toEqual({
    fn: 'custom',
    formula: 'xy',
    direction: 'max',
    subject: 'x + 2y = 8',
  }));

test.each([
  'y >= sin(x)',
  '0<x<1;y>0',
  'x <= 1\ny ≥ x^2',
  'x*y*2 >= |x|',
  'x % 2 <= 1',
  'x[0] <= x[1]',
  'x_1 <= 2',
])('%j survives a link, written by the app or by hand', (subject) => {
  const scenario = [{ settings: { subject }, changes: [] }];
  expect(scenarioOf(`https://example.org/#${writeLink(scenario)}`)).toEqual(scenario);
  expect(scenarioOf(`subject=${subject.replace('\n', '%0A')}`)).toEqual(scenario);
});

test('a sentence’s full stop is not part of a constraint', () =>
  expect(scenarioOf('subject=x<2.&seed=1')[0].settings.subject).toBe('x<2'));

test('a constraint on an axis that is not there is refused by name', () =>
  expect(readLink('subject=z>0').notices).toMatchObject([
    { key: 'subject', cause: expect.stringContaining('“z ≥ 0”') },
  ]));

test('a penalty with no constraints has no effect', () =>
  expect(unusedKeys(scenarioOf('penalty=5'))).toMatchObject([{ keys: ['penalty'] }]));

test('titles and small print name the constraints, and the formula without its head', () => {
  expect(titlesOf(scenarioOf('swarms=2&b.subject=0<x<1'))).toEqual([
    'No constraints',
    'Subject to 0 ≤ x; x ≤ 1',
  ]);
  expect(smallPrint(scenarioOf('formula=maximise f(x,y) = xy&subject=x=y'))).toMatch(
    /^2-D xy · Maximise · Subject to x = y · Penalty = 1000 · /,
  );
});
