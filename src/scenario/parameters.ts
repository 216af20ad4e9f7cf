import { CATALOGUE, type ProblemName } from '../problems/catalogue';
import type { Interval } from '../problems/problem';
import type { RivalTuning } from '../pso/method';
import { METHODS, type MethodName } from '../pso/methods';
import type { Boundary } from '../pso/plan';
import { STRATEGIES, type StrategyName, type Tuning } from '../pso/strategies';
import type { Topology } from '../pso/topologies';
import { GIVEN_PARAMETERS } from './parameterTable/given';
import { METHOD_PARAMETERS } from './parameterTable/method';
import type { ParameterTable } from './parameterTable/parameter';
import { PROBLEM_PARAMETERS } from './parameterTable/problem';
import { RUN_PARAMETERS } from './parameterTable/run';
import type { Vmax } from './vmax';

/** The limit on population × dim. */
export const MAX_COORDINATES = 200_000;

export interface Values extends Tuning, RivalTuning {
  fn: ProblemName | 'custom';
  formula: string;
  direction: 'min' | 'max';
  /** Constraints; empty for none. */
  subject: string;
  penalty: number;
  dim: number;
  xmax: number;
  box: Interval[];
  start: Interval[];
  shift: number[];
  rotate: number;
  method: MethodName;
  strategy: StrategyName;
  vmax: Vmax;
  v0: 'range' | 'vmax' | 'zero';
  population: number;
  iterations: number;
  goal: number;
  stop: 'end' | 'goal';
  update: 'sync' | 'async';
  topology: Topology;
  boundary: Boundary;
  seed: string;
  /** Given numbers: empty where they are to be drawn. */
  positions: number[][];
  velocities: number[][];
  draws: number[];
  pbest: number[][];
  gbest: number[];
}

export type Key = keyof Values;

/** Each parameter, described once and in link order. This drives the controls, validation, links, the command line and the docs. */
export const PARAMETERS: ParameterTable = {
  ...PROBLEM_PARAMETERS,
  ...METHOD_PARAMETERS,
  ...RUN_PARAMETERS,
  ...GIVEN_PARAMETERS,
};

export const KEYS = Object.keys(PARAMETERS) as Key[];

export const writeValue = <K extends Key>(key: K, value: Values[K]): string =>
  PARAMETERS[key].codec.write(value);

/** The strategies that read a setting; none for a setting that is not a strategy's. */
export const strategiesUsing = (key: Key): StrategyName[] =>
  (Object.keys(STRATEGIES) as StrategyName[]).filter((name) =>
    (STRATEGIES[name].uses as Key[]).includes(key),
  );

const METHOD_NAMES = Object.keys(METHODS) as MethodName[];

/** The methods that read a setting; none for a setting that is not a method's. */
export function methodsUsing(key: Key): MethodName[] {
  const standIn = strategiesUsing(key).length ? 'strategy' : key;
  return METHOD_NAMES.filter((name) => (METHODS[name].uses as Key[]).includes(standIn));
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
