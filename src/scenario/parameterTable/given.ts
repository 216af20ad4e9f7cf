import { drawsCodec, particlesCodec } from '../givenNumbers';
import { placeCodec } from '../parameterCodecs';
import { parameter } from './parameter';

/** The numbers that a homework question gives. Each list is empty where none are given. */
export const GIVEN_PARAMETERS = {
  positions: parameter({
    label: 'Starting positions',
    help: 'Where each particle begins, instead of a random position.',
    codec: particlesCodec,
    initial: [],
  }),
  velocities: parameter({
    label: 'Starting velocities',
    help: 'The velocity with which each particle begins, instead of a random one.',
    codec: particlesCodec,
    initial: [],
  }),
  draws: parameter({
    label: 'Given r₁ and r₂',
    help: 'Used instead of random r₁ and r₂, by iteration, particle and axis; the list repeats.',
    codec: drawsCodec,
    initial: [],
  }),
  pbest: parameter({
    label: 'Starting pbest',
    help: 'Each particle’s personal best at the start, instead of its starting position.',
    codec: particlesCodec,
    initial: [],
  }),
  gbest: parameter({
    label: 'Starting gbest',
    help: 'The global best that the first move uses, instead of the best personal best.',
    codec: placeCodec,
    initial: [],
  }),
};
