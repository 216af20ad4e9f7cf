import { isUsed, writeValue, type Key } from './parameters';
import { readyFormulaOf } from './presets';
import { patched, valuesOf, type Scenario } from './scenario';
import { showSetting } from './titles';

/** A setting that has an effect and is not at its default. */
export interface Unusual {
  key: Key;
  text: string;
  /** The swarms that have this value, from 0. */
  swarms: number[];
}

export function unusualSettings(scenario: Scenario, keys: Key[]): Unusual[] {
  const found = new Map<string, Unusual>();
  for (const key of keys)
    scenario.forEach(({ settings }, swarm) => {
      const values = valuesOf(settings);
      // A ready formula's own box is its default.
      const usual = valuesOf(
        patched(settings, { [key]: key === 'box' ? readyFormulaOf(settings)?.box : undefined }),
      );
      const written = writeValue(key, values[key]);
      if (!(key in settings) || !isUsed(key, values) || written === writeValue(key, usual[key])) return;
      const swarms = [...(found.get(key + written)?.swarms ?? []), swarm];
      found.set(key + written, { key, text: showSetting(key, values[key]), swarms });
    });
  return [...found.values()];
}
