import { attempt, InputError } from '../problems/inputError';
import { COMPARISONS } from '../scenario/compareBy';
import { findConflict } from '../scenario/conflicts';
import { isUsed, KEYS, PARAMETERS, writeValue, type Key } from '../scenario/parameters';
import {
  LETTERS,
  valuesOf,
  withSettings,
  type Scenario,
  type Settings,
  type SwarmSpec,
} from '../scenario/scenario';
import { showChange } from '../scenario/titles';
import { joiningBudget } from './budget';

/** Equal for swarms that fly alike, however they were written. */
export function identityOf({ settings, changes }: SwarmSpec): string {
  const values = valuesOf(settings);
  return JSON.stringify([
    KEYS.map((key) => isUsed(key, values) && writeValue(key, values[key])),
    changes.map(showChange),
  ]);
}

/** The first swarm with one setting typed anew. Throws an InputError if that cannot fly, or is among the swarms already. */
export function variantOf(scenario: Scenario, key: Key, text: string): SwarmSpec {
  const typed = withSettings(scenario[0], { [key]: PARAMETERS[key].codec.read(text) });
  const spec = joiningBudget(typed, scenario);
  const conflict = findConflict(spec);
  if (conflict) throw conflict.error;
  const twin = scenario.map(identityOf).indexOf(identityOf(spec));
  if (twin >= 0) throw new InputError(`That is swarm ${LETTERS[twin]} again.`);
  return spec;
}

/** A value for this setting that gives a new swarm, if one is found. */
export function suggestValue(scenario: Scenario, key: Key): string {
  const { options } = PARAMETERS[key].codec;
  const compared = (COMPARISONS as Partial<Record<Key, Settings[]>>)[key] ?? [];
  const candidates = options
    ? Object.keys(options)
    : [...compared.map((settings) => writeValue(key, settings[key]!)), '0.5', '1', '0.2'];
  return (
    candidates.find((text) => !(attempt(() => variantOf(scenario, key, text)) instanceof InputError)) ?? ''
  );
}
