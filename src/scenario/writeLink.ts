import type { Codec } from './codecs';
import { joinLink } from './linkText';
import { writeValue } from './parameters';
import { LINK_FORMAT } from './readLink';
import { keysOf, SWARM_KEYS, valuesOf, type Scenario, type Settings, type SwarmSpec } from './scenario';
import { withoutUnused } from './unusedKeys';
import { INITIAL_VIEW, VIEW_KEYS, VIEW_NAMES, type View } from './view';

type Pair = [name: string, value: string];

/** A formula on its own would be read as a custom function. */
const unambiguous = (settings: Settings): Settings =>
  settings.formula ? { ...settings, fn: valuesOf(settings).fn } : settings;

const swarmPairs = ({ settings, changes }: SwarmSpec): Pair[] =>
  [{ t: 0, settings: unambiguous(settings) }, ...changes].flatMap(({ t, settings }) =>
    keysOf(settings).map((key): Pair => [t ? `${key}@${t}` : key, writeValue(key, settings[key]!)]),
  );

/** What all swarms share is written once, as a plain key. */
function scenarioPairs(scenario: Scenario): Pair[] {
  const swarms = scenario.map((spec) => new Map(swarmPairs(spec)));
  const isShared = ([name, value]: Pair): boolean => swarms.every((swarm) => swarm.get(name) === value);
  const shared = [...swarms[0]].filter(isShared);
  const own = swarms.map((swarm, index): Pair[] =>
    [...swarm]
      .filter((pair) => !isShared(pair))
      .map(([name, value]) => [`${SWARM_KEYS[index]}.${name}`, value]),
  );
  const countIsImplied = own.at(-1)!.length > 0 || (scenario.length === 1 && shared.length > 0);
  const count: Pair[] = countIsImplied ? [] : [['swarms', String(scenario.length)]];
  return [...count, ...shared, ...own.flat()];
}

function viewPairs(view: Partial<View>): Pair[] {
  return VIEW_NAMES.flatMap((name): Pair[] => {
    const { write } = VIEW_KEYS[name].codec as Codec<unknown>;
    const [value, initial] = [view[name], INITIAL_VIEW[name]];
    if (value === undefined || value === null) return [];
    return initial !== null && write(value) === write(initial) ? [] : [[name, write(value)]];
  });
}

/** The part of a link after the #. Equal scenarios give equal text. */
export const writeLink = (scenario: Scenario, view: Partial<View> = {}): string =>
  joinLink([['v', String(LINK_FORMAT)], ...scenarioPairs(scenario), ...viewPairs(view)]);

/** A link for people. It leaves out the settings that have no effect, which would raise a notice when it is opened. */
export const writePublicLink = (scenario: Scenario, view: Partial<View> = {}): string =>
  writeLink(withoutUnused(scenario), view);
