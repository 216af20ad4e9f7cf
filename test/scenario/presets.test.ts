import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/problems/catalogue';
import { READY_FORMULAS } from '../../src/problems/readyFormulas';
import { compareBy, COMPARISONS, differingOnlyIn, separateDifferences } from '../../src/scenario/compareBy';
import { findConflict } from '../../src/scenario/conflicts';
import { KEYS } from '../../src/scenario/parameters';
import { OPENING, switchFunction, switchToReady } from '../../src/scenario/presets';
import { readStrictLink } from '../../src/scenario/readLink';
import { patched } from '../../src/scenario/scenario';
import { differingKeys } from '../../src/scenario/titles';
import { unusualSettings } from '../../src/scenario/unusual';
import { writeLink } from '../../src/scenario/writeLink';
import { specOf } from '../helpers';

const scenarioOf = (link) => readStrictLink(link).scenario;

const MENU = [
  ...Object.keys(CATALOGUE).map((fn) => (settings) => patched(settings, switchFunction(settings, fn))),
  ...READY_FORMULAS.map((ready) => (settings) => patched(settings, switchToReady(settings, ready))),
];

test('whatever an entry of the Function menu brings leaves with it', () => {
  const { settings } = specOf('fn=sphere&phi=4.2');
  for (const first of MENU)
    for (const second of MENU) {
      expect(second(first(settings))).toEqual(second(settings));
      expect(findConflict({ settings: second(first(settings)), changes: [] })).toBeUndefined();
    }
});

test('what was set by hand stays through the whole menu', () => {
  const { settings } = specOf('boundary=reflect&iterations=77&goal=3');
  expect(MENU.reduce((next, choose) => choose(next), settings)).toMatchObject(settings);
});

test.each(Object.keys(COMPARISONS))('comparing by %s gives two swarms that differ in that alone', (key) => {
  for (const link of [
    OPENING,
    'a.method=ga&b.strategy=linear&c.topology=ring&phi@9=5',
    'a.fn=sphere&b.dim=5',
    'method=de',
    'positions=1:2,3:4,5:6,7:8',
  ]) {
    const scenario = compareBy(scenarioOf(link), key);
    expect(differingKeys(scenario), link).toEqual([key]);
    expect(scenario.map(findConflict)).toEqual([undefined, undefined]);
  }
});

test.each([
  ['a.vmax=100000&b.vmax=1x', ['vmax']],
  ['a.vmax=100000&b.strategy=linear', ['strategy', 'vmax']],
  ['a.strategy=constant&a.c1=1&b.strategy=linear', ['strategy']],
  ['a.fn=sphere&a.iterations=150&b.fn=ackley&b.iterations=200', ['fn']],
  ['a.vmax=100000&b.method=de', ['method']],
])('%s differs in %j', (link, keys) => expect(separateDifferences(scenarioOf(link))).toEqual(keys));

test('one of two differences can be kept', () => {
  const scenario = scenarioOf('fn=sphere&a.vmax=100000&b.strategy=linear&b.wEnd=0.3');
  expect(writeLink(differingOnlyIn(scenario, 'strategy'))).toBe(
    writeLink(scenarioOf('fn=sphere&b.strategy=linear&b.wEnd=0.3')),
  );
  expect(writeLink(differingOnlyIn(scenario, 'vmax'))).toBe(
    writeLink(scenarioOf('swarms=2&fn=sphere&a.vmax=100000')),
  );
});

test('a setting is unusual when it acts and is not at its default', () => {
  const unusual = (link) =>
    unusualSettings(scenarioOf(link), KEYS).map(({ key, swarms }) => `${key} ${swarms}`);
  expect(unusual('boundary=free&w=0.3&xmax=5.12&population=30')).toEqual([]);
  expect(unusual('topology=ring&b.boundary=absorb')).toEqual(['topology 0,1', 'boundary 1']);
});
