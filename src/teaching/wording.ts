import type { Boundary } from '../pso/plan';
import { STRATEGIES, type Coefficients, type StrategyName } from '../pso/strategies';
import type { Topology } from '../pso/topologies';
import { axisName } from '../scenario/format';
import type { Values } from '../scenario/parameters';

/** A setting, with the digits that were typed and without those that arithmetic adds. */
export const showGiven = (value: number): string => String(Number(value.toPrecision(6))).replace('-', '−');

/** Typed text with the signs of print. */
export const showFormula = (typed: string): string =>
  typed
    .replace(/(\^|\*\*)([23])(?![\d.])/g, (_, __, power) => (power === '2' ? '²' : '³'))
    .replace(/\*\*/g, '^')
    .replace(/ *\* */g, '·')
    .replace(/(?<=[\w)²³])(?<!\de|\[i|\(i) *([+-]) */g, ' $1 ')
    .replace(/-/g, '−')
    .replace(/(?<![a-z_])x_?(\d+)/g, (_, index) => axisName(index - 1, 0));

const fall = ({ wStart, wEnd }: Values): string => {
  const drop = showGiven(wStart - wEnd);
  return wStart < wEnd ? `(${drop})` : drop;
};

/** The right-hand side of each strategy's pseudocode line for w; null where w is constant. */
const SCHEDULES: Record<StrategyName, ((values: Values) => string) | null> = {
  original: null,
  constant: null,
  constriction: null,
  linear: (values) => `${showGiven(values.wStart)} − ${fall(values)}·t/T`,
  constraint(values) {
    const progress = `t/(${showGiven(values.f)}·T)`;
    return `${showGiven(values.wStart)} − ${fall(values)}·${values.floor === 'on' ? `min(1, ${progress})` : progress}`;
  },
  exp1: (values) => `${showGiven(values.wEnd)} + ${fall(values)}·exp(−10·t/T)`,
  exp2: (values) => `${showGiven(values.wEnd)} + ${fall(values)}·exp(−(4·t/T)²)`,
  random: () => 'random in [0.5, 1)',
  list: ({ wList }) => `${wList.map(showGiven).join(', ')} in turn, the last repeating`,
  formula: ({ wFormula }) => showFormula(wFormula),
};

/** Those of the first move, with a random w at its middle. */
export const firstCoefficients = (values: Values): Coefficients =>
  STRATEGIES[values.strategy].coefficients(values, { t: 0, T: values.iterations, chance: 0.5 });

export const isScheduled = (strategy: StrategyName): boolean => SCHEDULES[strategy] !== null;

/** How w is worked out at each iteration; undefined where it is constant. */
export const showSchedule = (values: Values): string | undefined => SCHEDULES[values.strategy]?.(values);

/** Follows "if x is outside the box:". */
export const AT_THE_WALL: Record<Boundary, string | undefined> = {
  free: undefined,
  clamp: 'x ← the wall',
  absorb: 'x ← the wall, v ← 0',
  reflect: 'mirror x, v ← −v',
  wrap: 'wrap x around',
  random: 'x ← random inside',
  unscored: 'skip f(x)',
};

/** The same for a rival's trial, which has no velocity. */
export const TRIAL_AT_THE_WALL: typeof AT_THE_WALL = {
  free: undefined,
  clamp: 'stop it at the wall',
  absorb: 'stop it at the wall',
  reflect: 'mirror it',
  wrap: 'wrap it around',
  random: 'put it inside at random',
  unscored: 'leave it unscored',
};

/** Follows "the best pbest of". */
export const NEIGHBOURS: Record<Topology, string> = {
  global: 'all',
  ring: 'itself and 2 ring neighbours',
  grid: 'itself and 4 grid neighbours',
  wheel: 'itself and the hub (the hub: of all)',
  random: 'itself and 3 random informants',
};

export const maximises = ({ fn, direction }: Values): boolean => fn === 'custom' && direction === 'max';

/** What a swarm searches under constraints. */
export const showPenalised = (values: Values): string =>
  `f(x) ${maximises(values) ? '−' : '+'} ${showGiven(values.penalty)}·Σ violation²`;
