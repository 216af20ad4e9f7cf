import type { Codec } from './codecs';
import { joinLink } from './linkText';
import { writeValue } from './parameters';
import { LINK_FORMAT } from './readLink';
import { keysOf, LETTERS, valuesOf, type Scenario, type Settings, type SwarmSpec } from './scenario';
import { withoutUnused } from './unusedKeys';
import { INITIAL_VIEW, VIEW_KEYS, VIEW_NAMES, type View } from './view';

type Pairs = [name: string, value: string][];

/** A formula on its own would be read as a custom function. */
const unambiguous = (settings: Settings): Settings =>
  settings.formula ? { ...settings, fn: valuesOf(settings).fn } : settings;

const swarmPairs = ({ settings, changes }: SwarmSpec): Pairs =>
  [{ t: 0, settings: unambiguous(settings) }, ...changes].flatMap(({ t, settings }) =>
    keysOf(settings).map((key): Pairs[number] => [t ? `${key}@${t}` : key, writeValue(key, settings[key]!)]),
  );

/** What all swarms share is written once, as a plain key. */
function scenarioPairs(scenario: Scenario): Pairs {
  const swarms = scenario.map((spec) => new Map(swarmPairs(spec)));
  const isShared = ([name, value]: Pairs[number]): boolean =>
    swarms.every((swarm) => swarm.get(name) === value);
  const shared = [...swarms[0]].filter(isShared);
  const own = swarms.map((swarm, index): Pairs =>
    [...swarm]
      .filter((pair) => !isShared(pair))
      .map(([name, value]) => [`${LETTERS[index].toLowerCase()}.${name}`, value]),
  );
  const countIsImplied = own.at(-1)!.length > 0 || (scenario.length === 1 && shared.length > 0);
  return [
    ...(countIsImplied ? [] : ([['swarms', String(scenario.length)]] as Pairs)),
    ...shared,
    ...own.flat(),
  ];
}

function viewPairs(view: Partial<View>): Pairs {
  return VIEW_NAMES.flatMap((name): Pairs => {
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
