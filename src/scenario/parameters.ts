import { MAX_DIM } from '../problems/benchmarks';
import { CATALOGUE, type ProblemName } from '../problems/catalogue';
import type { Interval } from '../problems/problem';
import type { RivalTuning } from '../pso/method';
import { METHODS, type MethodName } from '../pso/methods';
import type { Boundary } from '../pso/plan';
import { STRATEGIES, type StrategyName, type Tuning } from '../pso/strategies';
import type { Topology } from '../pso/topologies';
import { between, choice, onOff, positive, text, whole, type Codec } from './codecs';
import { drawsCodec, particlesCodec, shiftCodec } from './givenNumbers';
import { intervalsCodec, MAX_COORDINATE, MIN_WIDTH } from './intervals';
import {
  degreesCodec,
  formulaCodec,
  inertiaCodec,
  inertiaListCodec,
  placeCodec,
  scheduleCodec,
  subjectCodec,
} from './parameterCodecs';
import { vmaxCodec, type Vmax } from './vmax';

export const MAX_ITERATIONS = 100_000;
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

/** The useful part of a range. A logarithmic slider has no step. */
export interface SliderRange {
  min: number;
  max: number;
  step?: number;
}

export interface Parameter<V> {
  label: string;
  /** One plain sentence. */
  help: string;
  codec: Codec<V>;
  /** The default of link format 1, which must never change. */
  initial: V;
  /** Says what the default is where it follows another setting; see `valuesOf`. */
  follows?: string;
  slider?: SliderRange;
  /** Can be changed in mid-flight. */
  live?: true;
}

const labels = <N extends string>(table: Record<N, { label: string }>): Record<N, string> =>
  Object.fromEntries(
    Object.entries<{ label: string }>(table).map(([name, { label }]) => [name, label]),
  ) as Record<N, string>;

const seedText = text(64);

const schedule = (symbol: string, meaning: string, initial: string): Parameter<string> => ({
  label: `${symbol}(t)`,
  help: `${meaning}, as a formula in the iteration t, the last iteration T, and rand.`,
  codec: scheduleCodec,
  initial,
  live: true,
});

const inertia = { codec: inertiaCodec, slider: { min: -0.2, max: 1.2, step: 0.01 }, live: true } as const;
const pull = {
  codec: between(-10, 10),
  initial: 2,
  follows: '2; 1.49618 for `constant` and `random`',
  slider: { min: 0, max: 4, step: 0.01 },
  live: true,
} as const;

/** Each parameter, described once: this drives the controls, validation, links, the command line and the docs. */
export const PARAMETERS: { [K in Key]: Parameter<Values[K]> } = {
  fn: {
    label: 'Function',
    help: 'The landscape that the swarm searches.',
    codec: choice(
      { ...labels(CATALOGUE), custom: 'Your own formula' },
      {
        rastrigrin: 'rastrigin',
        ronsenbrock: 'rosenbrock',
        spherical: 'sphere',
        dejongf1: 'sphere',
        griewangk: 'griewank',
        schaffer: 'schaffer-f6',
        shafferf6: 'schaffer-f6',
        foxholes: 'dejong-f5',
      },
    ),
    initial: 'rastrigin',
  },
  formula: {
    label: 'Formula',
    help: 'Your function, in x, y, z or x1…xn, with sum(…) and prod(…) over xi.',
    codec: formulaCodec,
    initial: 'x^2 + y^2',
    follows: '`x^2 + y^2`; `x^2` in 1-D',
  },
  direction: {
    label: 'Aim',
    help: 'Whether the swarm seeks the lowest or the highest value of your formula.',
    codec: choice(
      { min: 'Minimise', max: 'Maximise' },
      { minimize: 'min', minimum: 'min', maximize: 'max', maximum: 'max' },
    ),
    initial: 'min',
  },
  subject: {
    label: 'Subject to',
    help: 'Constraints on the position, such as x + y <= 2; y >= x^2.',
    codec: subjectCodec,
    initial: '',
  },
  penalty: {
    label: 'Penalty',
    help: 'Multiplies the sum of the squared violations, which is added to f, or subtracted when maximising.',
    codec: between(0, 1e100),
    initial: 1000,
    slider: { min: 0.1, max: 1e6 },
  },
  dim: {
    label: 'Dimensions',
    help: 'How many coordinates each particle has.',
    codec: whole(1, MAX_DIM),
    initial: 2,
    follows: '2; that of `positions`; 10 for `masts`',
    slider: { min: 1, max: 50, step: 1 },
  },
  xmax: {
    label: 'Xmax',
    help: 'The box, or Solar System, runs from −Xmax to Xmax on each axis.',
    codec: between(MIN_WIDTH, MAX_COORDINATE),
    initial: 5,
    follows: 'the function’s; 5 for `custom`',
  },
  box: {
    label: 'Box',
    help: 'A box of any shape instead of ±Xmax, as low:high for each axis.',
    codec: intervalsCodec,
    initial: [[-5, 5]],
    follows: '±`xmax`; `0:5,0:1.5` for `curve-fit`',
  },
  start: {
    label: 'Start region',
    help: 'Where the particles begin, as low:high for each axis.',
    codec: intervalsCodec,
    initial: [[-5, 5]],
    follows: 'the box',
  },
  shift: {
    label: 'Shift',
    help: 'Moves the landscape along each axis, in units of Xmax; the last value repeats.',
    codec: shiftCodec,
    initial: [0],
  },
  rotate: {
    label: 'Rotation',
    help: 'Turns the landscape by this many degrees, so that its valleys no longer follow the axes.',
    codec: degreesCodec,
    initial: 0,
    slider: { min: -90, max: 90, step: 1 },
  },
  method: {
    label: 'Method',
    help: 'Particle swarm optimization, or a rival in its textbook form, untuned.',
    codec: choice(labels(METHODS), { particleswarm: 'pso', gd: 'gradient', genetic: 'ga' }),
    initial: 'pso',
  },
  strategy: {
    label: 'Strategy',
    help: 'How the inertia w and the two pulls c₁ and c₂ are chosen.',
    codec: choice(labels(STRATEGIES), { e1: 'exp1', e2: 'exp2', clerc: 'constriction' }),
    initial: 'constriction',
    live: true,
  },
  w: {
    ...inertia,
    label: 'w',
    help: 'The share of its velocity that a particle keeps at each move.',
    initial: 0.7298,
  },
  wStart: { ...inertia, label: 'w at start', help: 'The inertia at the first iteration.', initial: 0.9 },
  wEnd: { ...inertia, label: 'w at end', help: 'The inertia that the schedule falls to.', initial: 0.4 },
  wList: {
    label: 'w by iteration',
    help: 'The inertia weight of the first move, the second, and so on; the last value repeats.',
    codec: inertiaListCodec,
    initial: [0.9, 0.8, 0.7],
    live: true,
  },
  c1: { ...pull, label: 'c₁', help: 'How hard a particle is pulled toward its own best place.' },
  c2: {
    ...pull,
    label: 'c₂',
    help: 'How hard a particle is pulled toward the best place its neighbours know.',
  },
  f: {
    label: 'f',
    help: 'The share of the run over which w falls from its start to its end.',
    codec: positive(100),
    initial: 0.05,
    slider: { min: 0.005, max: 1 },
    live: true,
  },
  floor: {
    label: 'Hold w at its end',
    help: 'When off, w keeps falling past its end value, as the paper’s equation literally says.',
    codec: onOff,
    initial: 'on',
    live: true,
  },
  phi: {
    label: 'φ',
    help: 'The total pull; above 4 it brings a brake χ that lets the swarm settle.',
    codec: between(0, 20),
    initial: 4.1,
    slider: { min: 3.9, max: 4.6, step: 0.005 },
    live: true,
  },
  k: {
    label: 'k',
    help: 'Scales χ: below 1 the swarm brakes harder.',
    codec: positive(2),
    initial: 1,
    slider: { min: 0.1, max: 1.4, step: 0.01 },
    live: true,
  },
  share: {
    label: 'Own share of φ',
    help: 'How much of φ pulls toward a particle’s own best rather than the swarm’s.',
    codec: between(0, 1),
    initial: 0.5,
    slider: { min: 0, max: 1, step: 0.01 },
    live: true,
  },
  wFormula: schedule('w', 'The inertia', '0.9-0.5*t/T'),
  c1Formula: schedule('c₁', 'The pull toward a particle’s own best', '2'),
  c2Formula: schedule('c₂', 'The pull toward the swarm’s best', '2'),
  scale: {
    label: 'Scale F',
    help: 'How much of the difference between two members is added to a third.',
    codec: between(0, 2),
    initial: 0.6,
    slider: { min: 0.1, max: 1.2, step: 0.01 },
    live: true,
  },
  crossover: {
    label: 'Crossover CR',
    help: 'The chance of mixing: of each axis in differential evolution, of two parents in the genetic algorithm.',
    codec: between(0, 1),
    initial: 0.9,
    slider: { min: 0, max: 1, step: 0.01 },
    live: true,
  },
  mutation: {
    label: 'Mutation',
    help: 'The deviation of the noise that is added to a child now and then, in units of Xmax.',
    codec: between(0, 10),
    initial: 0.1,
    slider: { min: 0.001, max: 1 },
    live: true,
  },
  vmax: {
    label: 'Vmax',
    help: 'The speed limit: the farthest a particle may move along an axis in one step.',
    codec: vmaxCodec,
    initial: { amount: 1, relative: true },
    follows: '`1x`; `none` for `fn=none`',
    live: true,
  },
  v0: {
    label: 'Starting velocity',
    help: 'How fast the particles are moving at iteration 0.',
    codec: choice({ range: 'Within Vmax and Xmax', vmax: 'Within Vmax', zero: 'At rest' }, { 0: 'zero' }),
    initial: 'range',
  },
  population: {
    label: 'Population',
    help: 'How many particles fly.',
    codec: whole(1, 5000),
    initial: 30,
    follows: '30; that of `positions`',
    slider: { min: 1, max: 150, step: 1 },
  },
  iterations: {
    label: 'Iterations',
    help: 'How long the flight lasts; a falling w is spread over this many.',
    codec: whole(1, MAX_ITERATIONS),
    initial: 300,
    slider: { min: 10, max: 10_000 },
  },
  goal: {
    label: 'Goal',
    help: 'The error that counts as solved; with no known optimum, the value to beat.',
    codec: between(-1e300, 1e300),
    initial: 1e-6,
  },
  stop: {
    label: 'Stop',
    help: 'Whether the flight ends as soon as the goal is reached.',
    codec: choice({ end: 'At the last iteration', goal: 'At the goal' }),
    initial: 'end',
  },
  update: {
    label: 'Update',
    help: 'Whether a new best is shared after everyone has moved, or at once.',
    codec: choice({ sync: 'Synchronous', async: 'Asynchronous' }),
    initial: 'sync',
    live: true,
  },
  topology: {
    label: 'Neighbourhood',
    help: 'Whose best places a particle hears about.',
    codec: choice(
      { global: 'Everyone', ring: 'Ring', grid: 'Grid', wheel: 'Wheel', random: 'Three at random' },
      { gbest: 'global', lbest: 'ring', vonneumann: 'grid' },
    ),
    initial: 'global',
    live: true,
  },
  boundary: {
    label: 'At the wall',
    help: 'What happens to a particle that leaves the box.',
    codec: choice(
      {
        free: 'Fly on',
        clamp: 'Stop at the wall',
        absorb: 'Stop and lose speed',
        reflect: 'Bounce',
        wrap: 'Wrap around',
        random: 'Jump inside at random',
        unscored: 'Fly on, unscored',
      },
      { none: 'free' },
    ),
    initial: 'free',
    live: true,
  },
  seed: {
    label: 'Seed',
    help: 'Any short text; the same seed always gives the same flight.',
    // CSV exports put an apostrophe before a seed that a spreadsheet would run; pasted back, it is the same seed.
    codec: { ...seedText, read: (typed) => seedText.read(typed.replace(/^\s*'+(?=[=+\-@])/, '')) },
    initial: '1',
  },
  positions: {
    label: 'Starting places',
    help: 'Where each particle begins, instead of a random place.',
    codec: particlesCodec,
    initial: [],
  },
  velocities: {
    label: 'Starting velocities',
    help: 'The velocity with which each particle begins, instead of a random one.',
    codec: particlesCodec,
    initial: [],
  },
  draws: {
    label: 'Given r₁ and r₂',
    help: 'Used instead of random r₁ and r₂, by iteration, particle and axis; the list repeats.',
    codec: drawsCodec,
    initial: [],
  },
  pbest: {
    label: 'Starting pbest',
    help: 'Each particle’s personal best at the start, instead of its starting position.',
    codec: particlesCodec,
    initial: [],
  },
  gbest: {
    label: 'Starting gbest',
    help: 'The global best that the first move uses, instead of the best personal best.',
    codec: placeCodec,
    initial: [],
  },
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
