import { expect, test } from 'vitest';
import { readStrictLink } from '../../src/scenario/readLink';
import { valuesOf } from '../../src/scenario/scenario';
import { smallPrint } from '../../src/scenario/smallPrint';
import { showUnused, unusedKeys, withoutUnused } from '../../src/scenario/unusedKeys';
import { writePublicLink } from '../../src/scenario/writeLink';
import { pseudocode } from '../../src/teaching/pseudocode';
import { problemOf } from '../../src/teaching/question';
import { flightOf } from '../helpers';

const scenarioOf = (link) => readStrictLink(link).scenario;

const CASES = [
  ['w=0.4&c1=0.5&c2=0.3', ['w, c1 and c2 have no effect here. They need strategy=constant.']],
  ['c1=1', ['c1 has no effect here. It needs strategy=constant.']],
  [
    'strategy=linear&phi=4.3&f=0.1',
    [
      'f has no effect here. It needs strategy=constraint.',
      'phi has no effect here. It needs strategy=constriction.',
    ],
  ],
  ['a.w=0.4&b.w=0.9', ['w has no effect here. It needs strategy=constant.']],
  ['w@4=0.4', ['w has no effect here. It needs strategy=constant.']],
  ['fn=sphere&formula=x*y', ['formula has no effect here. It needs fn=custom.']],
  ['fn=sphere&direction=max', ['direction has no effect here.']],
  ['w=0.4&a.strategy=constant&b.strategy=constriction', []],
  ['w=0.4&strategy@4=constant', []],
  ['w@2=0.4&strategy@4=constant', []],
  ['phi=4.2&vmax=2', []],
];

test.each(CASES)('%s names its unused keys', (link, sentences) => {
  expect(unusedKeys(scenarioOf(link)).map(showUnused)).toEqual(sentences);
});

test.each(CASES)('%s flies the same without them, and is written without them', (link) => {
  const scenario = scenarioOf(`${link}&iterations=8`);
  const seriesOf = (swarms) => swarms.map((spec) => flightOf(spec).series);
  expect(seriesOf(withoutUnused(scenario))).toEqual(seriesOf(scenario));
  expect(unusedKeys(scenarioOf(writePublicLink(scenario)))).toEqual([]);
});

test('an offer is for the swarms that have the keys', () => {
  expect(unusedKeys(scenarioOf('swarms=3&a.w=0.4&c.w=0.9'))).toEqual([
    { keys: ['w'], swarms: [0, 2], offer: { strategy: 'constant' } },
  ]);
});

test.each([
  ['strategy=constriction', 'w@2=0.5'],
  ['strategy=linear&c1@2=1', 'phi@2=4.3'],
  ['fn=curve-fit', 'shift=0.2&rotate=30'],
  ['fn=none', 'stop=goal&update@2=async'],
])('with %s, the question, the code and the small print say nothing of %s', (used, unused) => {
  const wordsOf = (link) => {
    const [spec] = scenarioOf(`population=3&${link}`);
    return [problemOf(spec), pseudocode(valuesOf(spec.settings)), smallPrint([spec])];
  };
  expect(wordsOf(`${used}&${unused}`)).toEqual(wordsOf(used));
});
