import { isUsed, KEYS, methodsUsing, strategiesUsing, writeValue, type Key } from './parameters';
import { keysOf, NO_GIVEN_PARTICLES, patched, valuesOf, type Scenario, type Settings } from './scenario';
import { differingKeys } from './titles';
import { PAPER_VMAX, XMAX } from './vmax';

/** For each thing that can be compared, two swarms that differ in it clearly. */
export const COMPARISONS = {
  vmax: [PAPER_VMAX, XMAX].map((vmax) => ({ vmax })),
  strategy: [{ strategy: 'constriction' }, { strategy: 'linear' }],
  phi: [4.05, 4.2].map((phi) => ({ strategy: 'constriction', phi })),
  f: [1, 0.05].map((f) => ({ strategy: 'constraint', f })),
  population: [10, 50].map((population) => ({ population, ...NO_GIVEN_PARTICLES })),
  topology: [{ topology: 'global' }, { topology: 'ring' }],
  method: [{ method: 'pso' }, { method: 'de' }],
} satisfies Partial<Record<Key, Settings[]>>;

export type Compared = keyof typeof COMPARISONS;

const OF_THE_PROBLEM: Key[] = [
  'fn',
  'formula',
  'direction',
  'subject',
  'dim',
  'xmax',
  'box',
  'iterations',
  'goal',
  'seed',
];

const only = (settings: Settings, keys: Key[]): Settings =>
  Object.fromEntries(keys.map((key) => [key, settings[key]]));

/** What all swarms have alike, on the first one's problem. */
function commonSettings(scenario: Scenario): Settings {
  const [first, ...others] = scenario.map(({ settings }) => settings);
  const isCommon = (key: Key): boolean =>
    others.every((other) => key in other && writeValue(key, other[key]!) === writeValue(key, first[key]!));
  const kept = keysOf(first).filter((key) => OF_THE_PROBLEM.includes(key) || isCommon(key));
  return only(first, kept);
}

/** Two swarms that differ in this alone. `rival` is the method that PSO is compared with. */
export function compareBy(scenario: Scenario, key: Compared, rival?: string): Scenario {
  const common = commonSettings(scenario);
  // A rival has no Vmax or strategy to compare.
  const base = patched(common, methodsUsing(key).length ? { method: undefined } : {});
  const pair = key === 'method' && rival ? [{ method: 'pso' }, { method: rival }] : COMPARISONS[key];
  return pair.map((settings) => ({ settings: patched(base, settings), changes: [] }));
}

const TUNING = KEYS.filter((key) => strategiesUsing(key).length);

/** The keys that make no sense apart from `key`, and so are one difference with it. */
function kinOf(key: Key, scenario: Scenario): Key[] {
  if (key === 'fn' || key === 'formula' || key === 'dim')
    return [...OF_THE_PROBLEM.filter((each) => each !== 'seed'), 'start'];
  if (key === 'method') return ['method', 'strategy', ...TUNING];
  if (key === 'strategy' || TUNING.includes(key)) {
    const oneStrategy = new Set(scenario.map(({ settings }) => valuesOf(settings).strategy)).size === 1;
    const typed = scenario.every(({ settings }) => isUsed('wFormula', valuesOf(settings)));
    return oneStrategy && !typed ? [key] : ['strategy', ...TUNING];
  }
  return [key];
}

/** One key for each separate thing in which the swarms differ. A fair comparison has one. */
export function separateDifferences(scenario: Scenario): Key[] {
  return differingKeys(scenario).reduce<Key[]>(
    (found, key) => (found.some((each) => kinOf(each, scenario).includes(key)) ? found : [...found, key]),
    [],
  );
}

/** The same swarms, alike in all but this. */
export function differingOnlyIn(scenario: Scenario, key: Key): Scenario {
  const [common, kin] = [commonSettings(scenario), kinOf(key, scenario)];
  return scenario.map((spec) => ({ ...spec, settings: patched(common, only(spec.settings, kin)) }));
}
