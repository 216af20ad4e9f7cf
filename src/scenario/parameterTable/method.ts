import { METHODS } from '../../pso/methods';
import { STRATEGIES } from '../../pso/strategies';
import { between, choice, onOff, positive } from '../codecs';
import { inertiaCodec, inertiaListCodec, scheduleCodec } from '../parameterCodecs';
import { labels, parameter, type Parameter } from './parameter';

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

/** The method, the strategy and their coefficients. */
export const METHOD_PARAMETERS = {
  method: parameter({
    label: 'Method',
    help: 'Particle swarm optimization, or a rival in its textbook form, untuned.',
    codec: choice(labels(METHODS), { particleswarm: 'pso', gd: 'gradient', genetic: 'ga' }),
    initial: 'pso',
  }),
  strategy: parameter({
    label: 'Strategy',
    help: 'How the inertia weight w and the acceleration coefficients c₁ and c₂ are chosen.',
    codec: choice(labels(STRATEGIES), { e1: 'exp1', e2: 'exp2', clerc: 'constriction' }),
    initial: 'constriction',
    live: true,
  }),
  w: parameter({
    ...inertia,
    label: 'w',
    help: 'The inertia weight: the share of its velocity that a particle keeps at each move.',
    initial: 0.7298,
  }),
  wStart: parameter({
    ...inertia,
    label: 'w at start',
    help: 'The inertia weight at the first iteration.',
    initial: 0.9,
  }),
  wEnd: parameter({
    ...inertia,
    label: 'w at end',
    help: 'The inertia weight that the schedule falls to.',
    initial: 0.4,
  }),
  wList: parameter({
    label: 'w by iteration',
    help: 'The inertia weight of the first move, the second, and so on; the last value repeats.',
    codec: inertiaListCodec,
    initial: [0.9, 0.8, 0.7],
    live: true,
  }),
  c1: parameter({
    ...pull,
    label: 'c₁',
    help: 'The cognitive coefficient: the pull toward a particle’s personal best.',
  }),
  c2: parameter({
    ...pull,
    label: 'c₂',
    help: 'The social coefficient: the pull toward the global best, or the neighbourhood best under a topology.',
  }),
  f: parameter({
    label: 'f',
    help: 'The share of the run over which w falls from its start to its end.',
    codec: positive(100),
    initial: 0.05,
    slider: { min: 0.005, max: 1 },
    live: true,
  }),
  floor: parameter({
    label: 'Hold w at its end',
    help: 'When off, w keeps falling past its end value, as the paper’s equation literally says.',
    codec: onOff,
    initial: 'on',
    live: true,
  }),
  phi: parameter({
    label: 'φ',
    help: 'The sum of the acceleration coefficients; above 4, the constriction factor χ makes the swarm converge.',
    codec: between(0, 20),
    initial: 4.1,
    slider: { min: 3.9, max: 4.6, step: 0.005 },
    live: true,
  }),
  k: parameter({
    label: 'k',
    help: 'Scales χ: below 1 the swarm converges sooner and explores less.',
    codec: positive(2),
    initial: 1,
    slider: { min: 0.1, max: 1.4, step: 0.01 },
    live: true,
  }),
  share: parameter({
    label: 'Cognitive share of φ',
    help: 'How much of φ pulls toward the personal best; the rest pulls toward the global best.',
    codec: between(0, 1),
    initial: 0.5,
    slider: { min: 0, max: 1, step: 0.01 },
    live: true,
  }),
  wFormula: schedule('w', 'The inertia weight', '0.9-0.5*t/T'),
  c1Formula: schedule('c₁', 'The cognitive coefficient', '2'),
  c2Formula: schedule('c₂', 'The social coefficient', '2'),
  scale: parameter({
    label: 'Scale F',
    help: 'How much of the difference between two members is added to a third.',
    codec: between(0, 2),
    initial: 0.6,
    slider: { min: 0.1, max: 1.2, step: 0.01 },
    live: true,
  }),
  crossover: parameter({
    label: 'Crossover CR',
    help: 'The chance of mixing: of each axis in differential evolution, of two parents in the genetic algorithm.',
    codec: between(0, 1),
    initial: 0.9,
    slider: { min: 0, max: 1, step: 0.01 },
    live: true,
  }),
  mutation: parameter({
    label: 'Mutation',
    help: 'The deviation of the noise that is added to a child now and then, in units of Xmax.',
    codec: between(0, 10),
    initial: 0.1,
    slider: { min: 0.001, max: 1 },
    live: true,
  }),
};
