import { CATALOGUE } from '../problems/catalogue';
import { showComparison, splitConstraints } from '../problems/constraintText';
import { bodyOf } from '../problems/formula/parse';
import { findReadyFormula } from '../problems/readyFormulas';
import { METHODS } from '../pso/methods';
import { STRATEGIES } from '../pso/strategies';
import { counted } from './format';
import { isUsed, KEYS, PARAMETERS, writeValue, type Key, type Values } from './parameters';
import { keysOf, valuesOf, type Change, type Scenario, type SwarmSpec } from './scenario';
import { showVmax, type Vmax } from './vmax';
import { changesInUse } from './unusedKeys';

/** A value as a person would say or type it. */
export function showValue<K extends Key>(key: K, value: Values[K]): string {
  if (key === 'vmax') return showVmax(value as Vmax);
  const text = writeValue(key, value);
  return PARAMETERS[key].codec.options?.[text] ?? text;
}

/** A pasted function of several lines goes by its name. */
const nameOfFormula = (text: string): string =>
  /\n[^]*\b(return|end)\b|\{\s*\n/.test(text)
    ? (/(?:def|function) +(?:\w+ *= *)?(\w+\([^()\n]{0,20}\)|\w+)/.exec(text)?.[1] ?? 'your function')
    : bodyOf(text);

const SELF_NAMING: Key[] = ['fn', 'method', 'strategy', 'direction', 'update'];
const LISTS: Key[] = ['positions', 'velocities', 'draws', 'shift', 'pbest', 'gbest', 'wList'];
const LONGEST_LIST = 32;

/** A setting as it appears in a title: "φ = 4.1", "Constriction", "30-D". */
export function showSetting<K extends Key>(key: K, value: Values[K]): string {
  const { label, codec } = PARAMETERS[key];
  const shown = showValue(key, value);
  if (key === 'dim') return `${shown}-D`;
  if (key === 'formula') return findReadyFormula(shown)?.label ?? nameOfFormula(shown);
  if (key === 'subject')
    return value ? `${label} ${splitConstraints(shown).map(showComparison).join('; ')}` : 'No constraints';
  if (key === 'rotate') return `${label} = ${shown}°`;
  if (SELF_NAMING.includes(key)) return shown;
  if (Array.isArray(value) && LISTS.includes(key)) {
    if (value.length === 0) return `${label}: ${key.endsWith('best') ? 'not given' : 'random'}`;
    if (shown.length > LONGEST_LIST)
      return `${label} = ${shown.slice(0, LONGEST_LIST).replace(/[,:][^,:]*$/, '')}…`;
  }
  if (key === 'shift') return `${label} = ${shown.replaceAll(',', ', ')} × Xmax`;
  return codec.options ? `${label}: ${shown.toLowerCase()}` : `${label} = ${shown}`;
}

export const showChange = ({ t, settings }: Change): string =>
  `${keysOf(settings)
    .map((key) => showSetting(key, settings[key]!))
    .join(', ')} from ${t}`;

/** "2-D Rastrigin", "Place the masts (5 masts, 10-D)" */
export function showProblem({ settings }: SwarmSpec): string {
  const { fn, formula, dim } = valuesOf(settings);
  if (fn === 'none') return `${dim}-D, no function`;
  if (fn !== 'custom' && CATALOGUE[fn].picture) {
    const { label, dims } = CATALOGUE[fn];
    return dims?.unit ? `${label} (${counted(dim / (dims.step ?? 1), dims.unit)}, ${dim}-D)` : label;
  }
  return `${dim}-D ${fn === 'custom' ? showSetting('formula', formula) : showValue('fn', fn)}`;
}

export function differingKeys(scenario: Scenario): Key[] {
  const all = scenario.map(({ settings }) => valuesOf(settings));
  return KEYS.filter((key) => {
    const users = all.filter((values) => isUsed(key, values));
    // A default that merely follows another setting is not a difference of its own.
    const isSet = scenario.some(({ settings }) => key in settings);
    return isSet && new Set(users.map((values) => writeValue(key, values[key]))).size > 1;
  });
}

/** The problem, and then every other setting that is in effect and was set. */
export function phrasesOf(spec: SwarmSpec): string[] {
  const { settings } = spec;
  const [changes] = changesInUse([spec]);
  const values = valuesOf(settings);
  const always: Key[] = [
    'strategy',
    'penalty',
    'vmax',
    'population',
    'iterations',
    'seed',
    ...STRATEGIES[values.strategy].uses,
    ...(values.method === 'pso' ? [] : METHODS[values.method].uses),
  ];
  const keys = KEYS.filter(
    (key) =>
      (key in settings || always.includes(key)) &&
      isUsed(key, values) &&
      !['fn', 'formula', 'dim'].includes(key),
  );
  return [showProblem(spec), ...keys.map((key) => showSetting(key, values[key])), ...changes.map(showChange)];
}

function differences(scenario: Scenario): string[] {
  const all = scenario.map(({ settings }) => valuesOf(settings));
  const differing = differingKeys(scenario);
  const changes = changesInUse(scenario).map((each) => each.map(showChange).join(' · '));
  const changesDiffer = new Set(changes).size > 1;
  if (differing.length === 0 && !changesDiffer)
    return scenario.map((spec, swarm) => (swarm ? 'Same as A' : showProblem(spec)));
  return all.map((values, index) => {
    const settings = differing
      .filter((key) => isUsed(key, values))
      .map((key) => showSetting(key, values[key]));
    return [...settings, changesDiffer ? changes[index] : ''].filter(Boolean).join(' · ') || 'Unchanged';
  });
}

/** What sets each swarm apart from the others; where nothing does, the problem. A rival is always named. */
export function titlesOf(scenario: Scenario): string[] {
  const [method, ...others] = new Set(scenario.map(({ settings }) => valuesOf(settings).method));
  const shared = method === 'pso' || others.length ? '' : `${METHODS[method].label} · `;
  return differences(scenario).map((title) => shared + title);
}
