import { greatest } from 'd3-array';
import { listed } from './format';
import { isUsed, PARAMETERS, writeValue, type Key } from './parameters';
import {
  keysOf,
  phaseStarts,
  valuesAt,
  type Change,
  type Scenario,
  type Settings,
  type SwarmSpec,
} from './scenario';

/** Keys that were set to no effect, and that one change would bring into use. */
export interface Unused {
  keys: Key[];
  /** The swarms that have them, from 0. */
  swarms: number[];
  /** A strategy, method or function that uses them. Absent if none does. */
  offer?: Settings;
}

/** Whether the swarm reads the key at any time from iteration `from` on. */
const reads = (spec: SwarmSpec, key: Key, from: number): boolean =>
  phaseStarts(spec).some((t) => isUsed(key, valuesAt(spec, Math.max(from, t))));

/** A value that several swarms share is in use if any of them reads it. */
const isIdle = (scenario: Scenario, key: Key, settings: Settings, t: number): boolean =>
  !scenario.some(
    (spec) =>
      reads(spec, key, t) && writeValue(key, valuesAt(spec, t)[key]) === writeValue(key, settings[key]!),
  );

const usedIn = (scenario: Scenario, settings: Settings, t: number): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => !isIdle(scenario, key as Key, settings, t)));

/** Each swarm's changes in flight, as far as they have an effect. */
export const changesInUse = (scenario: Scenario): Change[][] =>
  scenario.map(({ changes }) =>
    changes
      .map(({ t, settings }) => ({ t, settings: usedIn(scenario, settings, t) }))
      .filter(({ settings }) => keysOf(settings).length > 0),
  );

/** The same flights, from only the settings that have an effect. */
export const withoutUnused = (scenario: Scenario): Scenario =>
  changesInUse(scenario).map((changes, swarm) => ({
    settings: usedIn(scenario, scenario[swarm].settings, 0),
    changes,
  }));

const choicesOf = (key: 'strategy' | 'method'): Settings[] =>
  Object.keys(PARAMETERS[key].codec.options!).map((option) => ({ [key]: option }));

/** The smaller change comes first, and the original strategy, which explodes, after the other strategies. */
function offersFor(keys: Key[]): Settings[] {
  const [original, ...strategies] = choicesOf('strategy');
  const singles = [...strategies, original, ...choicesOf('method')];
  return [
    ...singles,
    ...singles.map((offer) => ({ method: 'pso' as const, ...offer })),
    ...(keys.includes('formula') ? [{ fn: 'custom' as const }] : []),
  ];
}

/** Groups one swarm's unused keys, each time under the offer that uses most of them. */
function grouped(spec: SwarmSpec, keys: Key[]): Omit<Unused, 'swarms'>[] {
  if (keys.length === 0) return [];
  const offers = offersFor(keys).map((offer) => {
    const offered = { ...spec, settings: { ...spec.settings, ...offer } };
    return { offer, keys: keys.filter((key) => reads(offered, key, 0)) };
  });
  const best = greatest(offers, (each) => each.keys.length)!;
  if (best.keys.length === 0) return [{ keys }];
  const left = keys.filter((key) => !best.keys.includes(key));
  return [best, ...grouped(spec, left)];
}

/** The keys of a scenario that have no effect on any flight. Empty when all is in use. */
export function unusedKeys(scenario: Scenario): Unused[] {
  const found = new Map<string, Unused>();
  scenario.forEach((spec, swarm) => {
    const idle = [{ t: 0, settings: spec.settings }, ...spec.changes].flatMap(({ t, settings }) =>
      keysOf(settings).filter((key) => isIdle(scenario, key, settings, t)),
    );
    for (const group of grouped(spec, [...new Set(idle)])) {
      const name = JSON.stringify(group);
      found.set(name, { ...group, swarms: [...(found.get(name)?.swarms ?? []), swarm] });
    }
  });
  return [...found.values()];
}

/** "w and c1 have no effect here. They need strategy=constant." */
export function showUnused({ keys, offer }: Unused): string {
  const [have, need] = keys.length > 1 ? ['have', 'They need'] : ['has', 'It needs'];
  const needed = offer && keysOf(offer).map((key) => `${key}=${writeValue(key, offer[key]!)}`);
  return `${listed(keys)} ${have} no effect here.${needed ? ` ${need} ${listed(needed)}.` : ''}`;
}
