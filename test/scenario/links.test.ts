import fc from 'fast-check';
import { expect, test } from 'vitest';
import { launch } from '../../src/pso/launch';
import { findConflict } from '../../src/scenario/conflicts';
import { KEYS, PARAMETERS } from '../../src/scenario/parameters';
import { readLink, readStrictLink } from '../../src/scenario/readLink';
import { keysOf, valuesOf, withSettings } from '../../src/scenario/scenario';
import { titlesOf } from '../../src/scenario/titles';
import { toPlan } from '../../src/scenario/toPlan';
import { INITIAL_VIEW, VIEW_KEYS, VIEW_NAMES } from '../../src/scenario/view';
import { writeLink } from '../../src/scenario/writeLink';
import typedInput from '../fixtures/typed-input.json';

const EXPECTED = [
  [{ fn: 'sphere', dim: 30 }],
  [{ fn: 'rastrigin' }],
  [{ fn: 'sphere', dim: 10 }],
  [{ fn: 'ackley' }],
  [{ fn: 'ackley' }],
  [{ fn: 'sphere' }],
  [{ fn: 'sphere' }, /phi.*not a number.*Using 4.1/],
  [{ fn: 'schaffer-f6' }, /two dimensions only.*2-D/],
  [{ fn: 'custom', formula: 'x^2+y^2' }],
  [{ fn: 'custom' }, /cut off or damaged/],
  [{}, /newer version/],
];

test.each(typedInput.links.map((link, index) => ({ ...link, expected: EXPECTED[index] })))(
  '$typed: $result',
  ({ typed, expected: [settings, message = /^$/] }) => {
    for (const link of [typed, `https://example.org/orrery/${typed}`, ` <${typed}>\n`]) {
      const { scenario, notices } = readLink(link);
      expect(scenario).toEqual([{ settings, changes: [] }]);
      expect(notices.map(({ cause, remedy }) => `${cause} ${remedy}`).join()).toMatch(message);
    }
  },
);

test('a prefix beats a plain key, whatever their order', () => {
  expect(readStrictLink('b.phi=4.2&phi=4.3').scenario.map(({ settings }) => settings.phi)).toEqual([
    4.3, 4.2,
  ]);
});

test('a formula implies a custom function for its own swarm only', () => {
  expect(
    readStrictLink('a.formula=x&b.fn=sphere&b.formula=y').scenario.map(({ settings }) => settings.fn),
  ).toEqual(['custom', 'sphere']);
});

test.each([
  ['population=5000&dim=41', /205,000, over the limit of 200,000/],
  ['iterations=100001', /limit of 100,000/],
  ['dim=201', /limit of 200/],
  ['runs=10001', /limit of 10,000/],
  ['e.w=1', /limit is 4 swarms/],
  ['population@5=3', /cannot change in flight/],
  [Array.from({ length: 51 }, (_, t) => `w@${t + 1}=1`).join('&'), /no more than 50/],
  [`seed=${'a'.repeat(100_000)}`, /limit of 100,000 characters/],
])('limit %# is refused by name', (link, cause) => expect(() => readStrictLink(link)).toThrow(cause));

function valuesFor({ range, options }) {
  if (options) return fc.constantFrom(...Object.keys(options));
  if (range.whole) return fc.integer(range);
  const short = fc
    .integer({ min: -9999, max: 9999 })
    .map((thousandths) => thousandths / 1000)
    .filter((value) => value > range.min && value <= range.max);
  return fc
    .oneof(short, fc.double({ min: range.min, max: range.max, minExcluded: range.above, noNaN: true }))
    .map((value) => value + 0);
}

const intervals = fc.array(
  fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: 1, max: 9999 }))
    .map(([low, width]) => [low / 1000, (low + width) / 1000]),
  { minLength: 1, maxLength: 3 },
);
const schedules = fc.constantFrom('0.5+2*t/T', '(1 - t/T)^2', 'rand');
const listOf = (min, max, minLength = 1, maxLength = 4) =>
  fc.array(valuesFor({ range: { min, max } }), { minLength, maxLength });
const particles = fc.array(listOf(-1e6, 1e6, 2, 2), { minLength: 4, maxLength: 4 });
const SPECIAL = {
  formula: fc.constantFrom('x + y', 'sum(xi^2) % 3', '|x|·π', 'f(x,y) = x.^2;'),
  wFormula: schedules,
  c1Formula: schedules,
  c2Formula: schedules,
  shift: listOf(-100, 100),
  draws: listOf(0, 1),
  positions: particles,
  velocities: particles,
  pbest: particles,
  gbest: listOf(-1e6, 1e6, 2, 2),
  wList: listOf(-2, 2),
  subject: fc.constantFrom('x + y <= 2; y >= x^2', '0 < x < 1', 'y = sin(x)'),
  box: intervals,
  start: intervals,
  vmax: fc.oneof(
    fc.constant({ amount: Infinity, relative: false }),
    fc.record({ amount: valuesFor({ range: { min: 0, max: 1e100, above: true } }), relative: fc.boolean() }),
  ),
  seed: fc
    .string({ unit: 'binary', minLength: 1, maxLength: 12 })
    .filter((seed) => seed.trim())
    .map(PARAMETERS.seed.codec.read),
};
const settingsOf = (keys) =>
  fc
    .subarray(keys)
    .chain((some) =>
      fc.record(
        Object.fromEntries(some.map((key) => [key, SPECIAL[key] ?? valuesFor(PARAMETERS[key].codec)])),
      ),
    );
const specs = fc
  .tuple(
    settingsOf(KEYS),
    fc.array(
      fc.tuple(fc.integer({ min: 1, max: 500 }), settingsOf(KEYS.filter((key) => PARAMETERS[key].live))),
      { maxLength: 2 },
    ),
  )
  .map(([settings, changes]) =>
    changes.reduce(
      (spec, [t, patch]) => withSettings(spec, patch, t),
      withSettings(
        { settings: {}, changes: [] },
        settings.formula ? { fn: 'custom', ...settings } : settings,
      ),
    ),
  )
  .filter((spec) => !findConflict(spec));
const pair = fc.array(
  fc.integer({ min: -9999, max: 9999 }).map((thousandths) => thousandths / 1000),
  { minLength: 2, maxLength: 2 },
);
const views = fc.record({
  ...Object.fromEntries(
    VIEW_NAMES.filter((name) => VIEW_KEYS[name].codec.options || VIEW_KEYS[name].codec.range).map((name) => [
      name,
      valuesFor(VIEW_KEYS[name].codec),
    ]),
  ),
  pan: pair,
  orbit: pair,
  layers: fc.subarray(['trails', 'dust', 'links']),
});

test('any scenario and view survive a link', () => {
  const property = fc.property(fc.array(specs, { minLength: 1, maxLength: 4 }), views, (scenario, view) => {
    const link = writeLink(scenario, view);
    expect(readStrictLink(new URL(`https://example.org/#${link}`).href)).toEqual({
      scenario,
      view: { ...INITIAL_VIEW, ...view },
    });
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test('a formula that is not in use does not turn the function into a custom one', () => {
  expect(
    valuesOf(readStrictLink(writeLink([{ settings: { formula: 'x' }, changes: [] }])).scenario[0].settings)
      .fn,
  ).toBe('rastrigin');
});

test('any text gives a scenario that can fly', () => {
  const names = fc.tuple(
    fc.constantFrom('', '', 'a.', 'd.', 'q.'),
    fc.constantFrom(...KEYS, ...VIEW_NAMES, 'v', 'swarms', '__proto__', 'constructor'),
    fc.constantFrom('', '', '@3', '@'),
  );
  const values = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 8 }),
    fc.constantFrom(
      '0',
      '-1',
      '3',
      '1e999',
      'x',
      '%',
      '%E2',
      '1:2',
      '2:1',
      'custom',
      'none',
      'w:0:1:3',
      'toString',
      '1,2',
    ),
  );
  const links = fc
    .array(fc.tuple(names, values))
    .map((pairs) => pairs.map(([name, value]) => `${name.join('')}=${value}`).join('&'));
  const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), links), (link) => {
    const { scenario, view } = readLink(link);
    for (const spec of scenario) expect(launch(toPlan(spec)).x.every(Number.isFinite)).toBe(true);
    expect(
      readStrictLink(writeLink(scenario, view)).scenario.map(({ settings }) => keysOf(settings)),
    ).toEqual(scenario.map(({ settings }) => keysOf(settings)));
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});

test.each([
  ['a.vmax=100000&b.vmax=1x', ['Vmax = 100000', 'Vmax = Xmax']],
  ['a.strategy=linear&b.phi=4.2', ['Linear w', 'Constriction']],
  ['swarms=2&fn=sphere', ['2-D Sphere', 'Same as A']],
  ['swarms=2&b.phi@40=4', ['Unchanged', 'φ = 4 from 40']],
])('the titles of %s are what differs', (link, titles) =>
  expect(titlesOf(readStrictLink(link).scenario)).toEqual(titles),
);
