import { BENCHMARKS } from '../problems/benchmarks';
import { parseFormula } from '../problems/formula/parse';
import { attempt, InputError } from '../problems/inputError';
import { writeLimit } from './numbers';
import { MAX_COORDINATES, type Key } from './parameters';
import { MAX_CHANGES, valuesOf, withSettings, type SwarmSpec } from './scenario';

/** Values that are each allowed, but not together. */
export interface Conflict {
  key: Key;
  error: InputError;
  /** The nearest swarm that can fly, and a sentence that says how it differs. */
  repaired: SwarmSpec;
  remedy: string;
}

export function findConflict(spec: SwarmSpec): Conflict | undefined {
  const { fn, dim, population, formula } = valuesOf(spec.settings);
  if (fn !== 'custom' && BENCHMARKS[fn].planar && dim !== 2)
    return {
      key: 'dim',
      error: new InputError(`${BENCHMARKS[fn].label} is defined in two dimensions only.`),
      repaired: withSettings(spec, { dim: undefined }),
      remedy: 'It opens in 2-D.',
    };
  if (population * dim > MAX_COORDINATES) {
    const most = Math.floor(MAX_COORDINATES / dim);
    return {
      key: 'population',
      error: new InputError(
        `Population × dimensions is ${writeLimit(population * dim)}, over the limit of ${writeLimit(MAX_COORDINATES)}.`,
      ),
      repaired: withSettings(spec, { population: most }),
      remedy: `Using a population of ${writeLimit(most)} instead.`,
    };
  }
  const parsed = fn === 'custom' && attempt(() => parseFormula(formula, dim));
  if (parsed instanceof InputError)
    return {
      key: 'formula',
      error: parsed,
      repaired: withSettings(spec, { formula: undefined }),
      remedy: `Using ${valuesOf({}).formula} instead.`,
    };
  if (spec.changes.length > MAX_CHANGES)
    return {
      key: 'strategy',
      error: new InputError(`A swarm can be changed in flight at no more than ${MAX_CHANGES} iterations.`),
      repaired: { ...spec, changes: spec.changes.slice(0, MAX_CHANGES) },
      remedy: 'The later changes are left out.',
    };
}
