import { expect, test } from 'vitest';
import { showNumber } from '../../src/scenario/format';
import { PARAMETERS, writeValue } from '../../src/scenario/parameters';
import { sweepCodec, sweepValues } from '../../src/scenario/sweep';
import typedInput from '../fixtures/typed-input.json';
import { specOf } from '../helpers';

const MORE = [
  ['iterations', '10.000', 10000],
  ['iterations', '2k', 2000],
  ['iterations', '1\u202f500', 1500],
  ['goal', '10⁻⁵', 0.00001],
  ['goal', '1E-3', 0.001],
  ['f', '4,1 %', 0.041],
  ['vmax', 'Xmax/2', '0.5x'],
  ['vmax', '0,3×', '0.3x'],
  ['box', '[−5, 10] × [0, 15]', '-5:10,0:15'],
  ['box', '±2,5', '-2.5:2.5'],
  ['start', '1..2', '1:2'],
  ['box', '0<=x<=1, −2 ≤ y ≤ 2', '0:1,-2:2'],
  ['fn', 'Schaffer’s F6', 'schaffer-f6'],
  ['topology', 'von Neumann', 'grid'],
].map(([key, typed, value]) => ({ key, typed, value }));

test.each([...typedInput.numbers.accepted, ...MORE])(
  '$key “$typed” is $value, in a field and in a link',
  ({ key, typed, value }) => {
    const read = PARAMETERS[key].codec.read(typed);
    expect(writeValue(key, read)).toBe(String(value));
    expect(specOf(`${key}=${typed}`).settings[key]).toEqual(read);
  },
);

const CAUSES = {
  '1,500': /could be 1.5 or 1500/,
  '-5': /must be positive/,
  0: /must be above 0/,
  2.5: /whole/,
  '1e9': /limit of 5,000/,
  abc: /not a number/,
};

test.each(typedInput.numbers.refused)('$key “$typed” is refused: $cause', ({ key, typed }) =>
  expect(() => PARAMETERS[key].codec.read(typed)).toThrow(CAUSES[typed]),
);

test.each([
  ['phi:4:4.4:5', [4, 4.1, 4.2, 4.3, 4.4]],
  ['w:-0.2:0.4:4', [-0.2, 0, 0.2, 0.4]],
  ['vmax:0.01x:10x:4:log', [0.01, 0.1, 1, 10]],
  ['population:1:3:9', [1, 2, 3]],
])('the sweep %s', (typed, values) => expect(sweepValues(sweepCodec.read(typed))).toEqual(values));

test.each([
  ['w:1:0:5', /start below/],
  ['w:0:1:5:log', /above 0/],
  ['w:0:1:500', /limit of 101/],
  ['seed:1:2:3', /not a numeric/],
  ['vmax:1:2x:3', /both ends/],
])('the sweep %s is refused', (typed, cause) => expect(() => sweepCodec.read(typed)).toThrow(cause));

test('numbers are shown for reading', () => {
  expect([0, 1537.8, -0.031415, 2.14e-8, 1e-6, 123456, NaN].map((value) => showNumber(value))).toEqual([
    '0',
    '1,538',
    '−0.0314',
    '2.1×10⁻⁸',
    '10⁻⁶',
    '123,456',
    '–',
  ]);
});
