import { CATALOGUE, nearestDim } from '../problems/catalogue';
import { parseFormula } from '../problems/formula/parse';
import { attempt, InputError } from '../problems/inputError';
import { findReadyFormula } from '../problems/readyFormulas';
import { METHODS } from '../pso/methods';
import { counted } from './format';
import { writeLimit } from './numbers';
import { isUsed, MAX_COORDINATES, PARAMETERS, type Key, type Values } from './parameters';
import { MAX_CHANGES, valuesOf, withSettings, type Settings, type SwarmSpec } from './scenario';
import { findScheduleFault } from './scheduleFault';

/** Values that are each allowed, but not together. */
export interface Conflict {
  key: Key;
  error: InputError;
  /** The nearest swarm that can fly, and a sentence that says how it differs. */
  repaired: SwarmSpec;
  remedy: string;
}

type Check = (spec: SwarmSpec, values: Values) => Conflict | undefined;

/** Sets `key`, unless its default gives that value anyway. */
function resized(spec: SwarmSpec, key: 'dim' | 'population', value: number): SwarmSpec {
  const unset = withSettings(spec, { [key]: undefined });
  return valuesOf(unset.settings)[key] === value ? unset : withSettings(spec, { [key]: value });
}

const wrongDim = (spec: SwarmSpec, cause: string, dim: number): Conflict => ({
  key: 'dim',
  error: new InputError(cause),
  repaired: resized(spec, 'dim', dim),
  remedy: `It opens in ${dim}-D.`,
});

const dimensions: Check = (spec, { fn, dim }) => {
  if (fn === 'custom') return;
  const { label, dims } = CATALOGUE[fn];
  const nearest = nearestDim(CATALOGUE[fn], dim);
  if (dims && nearest !== dim) return wrongDim(spec, `${label} ${dims.rule}.`, nearest);
};

const typedFormula: Check = (spec, { fn, formula, dim }) => {
  const parsed = fn === 'custom' && attempt(() => parseFormula(formula, dim));
  if (!(parsed instanceof InputError)) return;
  if (dim === 1 && !(attempt(() => parseFormula(formula, 2)) instanceof InputError))
    return wrongDim(spec, `${findReadyFormula(formula)?.label ?? 'This formula'} needs two axes.`, 2);
  const repaired = withSettings(spec, { formula: undefined });
  return {
    key: 'formula',
    error: parsed,
    repaired,
    remedy: `Using ${valuesOf(repaired.settings).formula} instead.`,
  };
};

const givenRows =
  (key: 'positions' | 'velocities'): Check =>
  (spec, values) => {
    const { [key]: rows, population, dim } = values;
    if (rows.length === 0 || !isUsed(key, values)) return;
    const mismatch = (cause: string): Conflict => ({
      key,
      error: new InputError(`${PARAMETERS[key].label} are given ${cause}.`),
      repaired: withSettings(spec, { [key]: undefined } as Settings),
      remedy: 'They are drawn as usual instead.',
    });
    if (rows[0].length !== dim) return mismatch(`in ${rows[0].length}-D, but the swarm is in ${dim}-D (dim)`);
    if (rows.length !== population)
      return mismatch(`for ${counted(rows.length, 'particle')}, but the population is ${population}`);
  };

const wrongPopulation = (spec: SwarmSpec, cause: string, population: number): Conflict => ({
  key: 'population',
  error: new InputError(cause),
  repaired: withSettings(spec, { population }),
  remedy: `Using a population of ${writeLimit(population)} instead.`,
});

const size: Check = (spec, { population, dim, method }) => {
  const { label, leastPopulation = 1 } = METHODS[method];
  if (population < leastPopulation)
    return wrongPopulation(
      spec,
      `${label} needs a population of at least ${leastPopulation}.`,
      leastPopulation,
    );
  if (population * dim > MAX_COORDINATES)
    return wrongPopulation(
      spec,
      `Population × dimensions is ${writeLimit(population * dim)}, over the limit of ${writeLimit(MAX_COORDINATES)}.`,
      Math.floor(MAX_COORDINATES / dim),
    );
};

const changeCount: Check = (spec) => {
  if (spec.changes.length <= MAX_CHANGES) return;
  return {
    key: 'strategy',
    error: new InputError(`A swarm can be changed in flight at no more than ${MAX_CHANGES} iterations.`),
    repaired: { ...spec, changes: spec.changes.slice(0, MAX_CHANGES) },
    remedy: 'The later changes are left out.',
  };
};

const schedule: Check = (spec) => {
  const fault = findScheduleFault(spec);
  if (!fault) return;
  const { key, error, t } = fault;
  const setAt = spec.changes.findLast((change) => change.t <= t && key in change.settings)?.t;
  return {
    key,
    error,
    repaired: withSettings(spec, { [key]: undefined }, setAt),
    remedy: setAt ? 'That change is left out.' : `Using ${PARAMETERS[key].initial} instead.`,
  };
};

const CHECKS = [
  dimensions,
  size,
  typedFormula,
  givenRows('positions'),
  givenRows('velocities'),
  changeCount,
  schedule,
];

export function findConflict(spec: SwarmSpec): Conflict | undefined {
  const values = valuesOf(spec.settings);
  for (const check of CHECKS) {
    const conflict = check(spec, values);
    if (conflict) return conflict;
  }
}

/** A sentence for a ready formula that flies in more dimensions than it reads. */
export function idleAxesNote({ fn, formula, dim }: Values): string | undefined {
  const ready = fn === 'custom' ? findReadyFormula(formula) : undefined;
  if (!ready || ready.anyDim || dim <= 2) return;
  const idle = dim === 3 ? 'the third axis makes' : `the other ${dim - 2} axes make`;
  return `${ready.label} is a function of x and y only: ${idle} no difference.`;
}
