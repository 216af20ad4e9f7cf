import type { Method } from './method';
import { particleSwarm } from './particleSwarm';
import { differentialEvolution } from './rivals/differentialEvolution';
import { geneticAlgorithm } from './rivals/geneticAlgorithm';
import { gradientDescent } from './rivals/gradientDescent';
import { randomSearch } from './rivals/randomSearch';

const TABLE = {
  pso: particleSwarm,
  random: randomSearch,
  gradient: gradientDescent,
  de: differentialEvolution,
  ga: geneticAlgorithm,
} satisfies Record<string, Method>;

export type MethodName = string;
export const METHODS: Record<MethodName, Method> = TABLE;

/** To be said wherever PSO is compared with a rival. */
export const RIVALS_NOTE = 'The rivals are textbook forms, not tuned ones.';
