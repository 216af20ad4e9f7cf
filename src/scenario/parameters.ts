import { CATALOGUE } from '../problems/catalogue';
import { METHODS, type MethodName } from '../pso/methods';
import { STRATEGIES, type StrategyName } from '../pso/strategies';
import { GIVEN_PARAMETERS } from './parameterTable/given';
import { METHOD_PARAMETERS } from './parameterTable/method';
import type { Parameter } from './parameterTable/parameter';
import { PROBLEM_PARAMETERS } from './parameterTable/problem';
import { RUN_PARAMETERS } from './parameterTable/run';
import type { ValuesOf } from './viewKeys/key';

/** The limit on population × dim. */
export const MAX_COORDINATES = 200_000;

const TABLE = { ...PROBLEM_PARAMETERS, ...METHOD_PARAMETERS, ...RUN_PARAMETERS, ...GIVEN_PARAMETERS };

/** A value for each parameter. */
export type Values = ValuesOf<typeof TABLE>;
export type Key = keyof Values;

/** Each parameter, described once and in link order. This drives the controls, validation, links, the command line and the docs. */
export const PARAMETERS: { [K in Key]: Parameter<Values[K]> } = TABLE;

export const KEYS = Object.keys(PARAMETERS) as Key[];

export const writeValue = <K extends Key>(key: K, value: Values[K]): string =>
  PARAMETERS[key].codec.write(value);

/** The strategies that read a setting; none for a setting that is not a strategy's. */
export const strategiesUsing = (key: Key): StrategyName[] =>
  (Object.keys(STRATEGIES) as StrategyName[]).filter((name) =>
    (STRATEGIES[name].uses as Key[]).includes(key),
  );

/** The methods that read a setting; none for a setting that is not a method's. */
export function methodsUsing(key: Key): MethodName[] {
  const standIn = strategiesUsing(key).length ? 'strategy' : key;
  return (Object.keys(METHODS) as MethodName[]).filter((name) =>
    (METHODS[name].uses as Key[]).includes(standIn),
  );
}

const admits = <N>(users: N[], name: N): boolean => users.length === 0 || users.includes(name);

const NEED_A_FUNCTION: Key[] = [
  'subject',
  'penalty',
  'shift',
  'rotate',
  'goal',
  'stop',
  'update',
  'topology',
];

/** Whether a setting has any effect on a swarm with these values. */
export function isUsed(key: Key, values: Values): boolean {
  const { fn, method, strategy } = values;
  if (fn === 'none' && NEED_A_FUNCTION.includes(key)) return false;
  if (key === 'penalty') return values.subject !== '';
  if (key === 'formula' || key === 'direction') return fn === 'custom';
  if ((key === 'shift' || key === 'rotate') && fn !== 'custom' && CATALOGUE[fn].picture) return false;
  if (key === 'rotate' && values.dim === 1) return false;
  if (key === 'start') return values.positions.length === 0;
  if (key === 'v0' && values.velocities.length > 0) return false;
  return admits(methodsUsing(key), method) && admits(strategiesUsing(key), strategy);
}

/** Whether the swarm searches a penalised function. */
export const hasConstraints = (values: Values): boolean => isUsed('penalty', values);
