import { aimOf } from '../problems/formula/parse';
import { attempt, InputError, quote, suggestion } from '../problems/inputError';
import { bareName, whole } from './codecs';
import { findConflict } from './conflicts';
import { splitLink, type LinkPair } from './linkText';
import { KEYS, PARAMETERS, writeValue, type Key } from './parameters';
import { MAX_ITERATIONS } from './parameterTable/run';
import { readProblem } from './pastedProblem';
import {
  LETTERS,
  MAX_SWARMS,
  valuesAt,
  withSettings,
  type Scenario,
  type Settings,
  type SwarmSpec,
} from './scenario';
import { INITIAL_VIEW, VIEW_KEYS, VIEW_NAMES, type View } from './view';

export const LINK_FORMAT = 1;

/** Something in a link that could not be used as written. */
export interface Notice {
  /** The field that it belongs to, if any. */
  key?: Key;
  cause: string;
  /** What was done instead. */
  remedy: string;
  /** The link was used as written: this only points at something that may not be meant. */
  harmless?: boolean;
}

export interface Link {
  scenario: Scenario;
  view: View;
}

interface LinkReading extends Link {
  notices: Notice[];
  /** False when the link said nothing about any swarm. */
  hasScenario: boolean;
  /** Nothing of it could be read: it is too long, damaged or too new. */
  refused: boolean;
}

/** `swarm` is absent for a plain key, which applies to all. */
interface Address {
  key: Key;
  swarm?: number;
  t: number;
}

const KEY_SPELLINGS = new Map<string, Key>([
  ...KEYS.map((key) => [bareName(key), key] as const),
  ...Object.entries<Key>({
    function: 'fn',
    dimensions: 'dim',
    particles: 'population',
    φ: 'phi',
    '%cf%86': 'phi',
  }),
]);

function valueOf({ value }: LinkPair): string {
  if (value instanceof InputError) throw value;
  return value;
}

/** Reads `vmax`, `a.vmax` or `a.vmax@40`. */
function readAddress(name: string): Address {
  const [, letter, bare, time] = /^(?:([a-z])\.)?([^@]*)(?:@(.*))?$/is.exec(name)!;
  const key = KEY_SPELLINGS.get(bareName(bare));
  if (!key) throw new InputError(`Unknown key.${suggestion(bare, [...KEYS, ...VIEW_NAMES])}`);
  const swarm = letter ? LETTERS.findIndex((known) => known === letter.toUpperCase()) : undefined;
  if (swarm === -1) throw new InputError(`The limit is ${MAX_SWARMS} swarms, a to d.`);
  const t = time === undefined ? 0 : whole(0, MAX_ITERATIONS).read(time);
  if (t > 0 && !PARAMETERS[key].live)
    throw new InputError(`${PARAMETERS[key].label} cannot change in flight.`);
  return { key, swarm, t };
}

function checkFormat(pairs: LinkPair[]): void {
  const stated = pairs.findLast(({ name }) => bareName(name) === 'v');
  const format = stated ? attempt(() => whole(1, Infinity).read(valueOf(stated))) : LINK_FORMAT;
  if (format instanceof InputError)
    throw new InputError(`The link’s format number v is damaged: ${format.message}`);
  if (format > LINK_FORMAT)
    throw new InputError(
      `This link needs a newer version of PSO Orrery: it has format ${format}, and this version reads format ${LINK_FORMAT}.`,
    );
}

function repair(spec: SwarmSpec, notices: Notice[]): SwarmSpec {
  const conflict = findConflict(spec);
  if (!conflict) return spec;
  const { key, error, remedy, repaired } = conflict;
  if (!notices.some(({ cause }) => cause === error.message))
    notices.push({ key, cause: error.message, remedy });
  return repair(repaired, notices);
}

/** Unless the link says otherwise, a formula means a custom function, and “maximise …” means that aim. */
const impliedBy = ({ formula }: Settings, { fn, direction }: Settings): Settings =>
  formula === undefined ? {} : { fn: fn ?? 'custom', direction: direction ?? aimOf(formula) };

/** A pasted table may be ambiguous, or have parts that are left out: `remarks` gets a notice of them. */
function readValue(pair: LinkPair, key: Key, remarks: Notice[]): unknown {
  const { codec } = PARAMETERS[key];
  if (!codec.clarify) return codec.read(valueOf(pair));
  const { text, remarks: sentences } = codec.clarify(valueOf(pair), key);
  const value = codec.read(text);
  if (sentences.length)
    remarks.push({
      cause: `${quote(pair.name)} was read as ${quote(text)}.`,
      remedy: sentences.join(' '),
      harmless: true,
    });
  return value;
}

function readPairs(pairs: LinkPair[]): LinkReading {
  const view = { ...INITIAL_VIEW };
  const patches: (Address & { patch: Settings })[] = [];
  const faults: { name: string; error: InputError; address?: Address }[] = [];
  const remarks: Notice[] = [];
  let count = 0;

  for (const pair of pairs) {
    const name = bareName(pair.name);
    const viewName = VIEW_NAMES.find((known) => bareName(known) === name);
    let address: Address | undefined;
    const error = attempt(() => {
      if (viewName) Object.assign(view, { [viewName]: VIEW_KEYS[viewName].codec.read(valueOf(pair)) });
      else if (name === 'swarms') count = Math.max(count, whole(1, MAX_SWARMS).read(valueOf(pair)));
      else if (name !== 'v') {
        address = readAddress(pair.name);
        count = Math.max(count, (address.swarm ?? 0) + 1);
        const { key } = address;
        const patch =
          key === 'formula' ? readProblem(valueOf(pair)) : { [key]: readValue(pair, key, remarks) };
        patches.push({ ...address, patch });
      }
    });
    if (error && (address || !pair.ofHost)) faults.push({ name: pair.name, error, address });
  }

  const specs = Array.from({ length: count || 1 }, (_, index) =>
    [
      ...patches.filter(({ swarm }) => swarm === undefined),
      ...patches.filter(({ swarm }) => swarm === index),
    ].reduce<SwarmSpec>(
      (spec, { patch, t }) => withSettings(spec, { ...impliedBy(patch, spec.settings), ...patch }, t),
      { settings: {}, changes: [] },
    ),
  );
  const notices = faults.map(({ name, error, address }): Notice => {
    const place = error.position === undefined ? '' : ` (at character ${error.position + 1})`;
    const cause = `${quote(name)} was not understood${place}: ${error.message}`;
    if (!address) return { cause, remedy: 'It is ignored.' };
    const { key, swarm = 0, t } = address;
    return { key, cause, remedy: `Using ${writeValue(key, valuesAt(specs[swarm], t)[key])} instead.` };
  });
  notices.push(...remarks);
  for (const { value } of pairs.filter(({ looksAltered }) => looksAltered))
    notices.push({
      cause: `The seed is ${quote(String(value))}, marks and all.`,
      remedy: 'If a message added them, take them out of the seed.',
      harmless: true,
    });
  const scenario = specs.map((spec) => repair(spec, notices));
  return { scenario, view, notices, hasScenario: count > 0, refused: false };
}

/** Reads a whole address or bare `key=value&…`. Any text gives a scenario that can fly, plus notices. */
export function readLink(link: string): LinkReading {
  const reading = attempt(() => {
    const pairs = splitLink(link);
    checkFormat(pairs);
    return readPairs(pairs);
  });
  if (!(reading instanceof InputError)) return reading;
  return {
    ...readPairs([]),
    refused: true,
    notices: [{ cause: reading.message, remedy: 'It was not opened.' }],
  };
}

/** Throws an InputError with every cause that is not harmless. */
export function refuseFaults(notices: Notice[]): void {
  const faults = notices.filter(({ harmless }) => !harmless);
  if (faults.length) throw new InputError(faults.map(({ cause }) => cause).join('\n'));
}

/** For links that must be right as they stand. */
export function readStrictLink(link: string): Link {
  const { scenario, view, notices } = readLink(link);
  refuseFaults(notices);
  return { scenario, view };
}
