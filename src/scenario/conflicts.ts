import { MAX_DIM } from '../problems/benchmarks';
import { CATALOGUE, nearestDim } from '../problems/catalogue';
import { parseConstraints } from '../problems/constraints';
import { parseFormula } from '../problems/formula/parse';
import { attempt, InputError } from '../problems/inputError';
import { findReadyFormula } from '../problems/readyFormulas';
import { METHODS } from '../pso/methods';
import { counted } from './format';
import { writeLimit } from './numbers';
import { hasConstraints, isUsed, MAX_COORDINATES, PARAMETERS, type Key, type Values } from './parameters';
import { lastChangeOf, MAX_CHANGES, valuesOf, withSettings, type Settings, type SwarmSpec } from './scenario';
import { findScheduleFault } from './scheduleFault';

/** Values that are each allowed, but not together. */
interface Conflict {
  key: Key;
  error: InputError;
  /** The nearest swarm that can fly, and a sentence that says how it differs. */
  repaired: SwarmSpec;
  remedy: string;
  /** Where a formula or a constraint needs more axes: the fewest that would do. */
  neededDim?: number;
}

type Check = (spec: SwarmSpec, values: Values) => Conflict | undefined;

function wrongDim(spec: SwarmSpec, cause: string, dim: number): Conflict {
  const unset = withSettings(spec, { dim: undefined });
  return {
    key: 'dim',
    error: new InputError(cause),
    repaired: valuesOf(unset.settings).dim === dim ? unset : withSettings(spec, { dim }),
    remedy: `It opens in ${dim}-D.`,
  };
}

const dimensions: Check = (spec, { fn, dim }) => {
  if (fn === 'custom') return;
  const { label, dims } = CATALOGUE[fn];
  const nearest = nearestDim(CATALOGUE[fn], dim);
  if (dims && nearest !== dim) return wrongDim(spec, `${label} ${dims.rule}.`, nearest);
};

/** The fewest axes above `dim` in which a text can be read, if there are any. */
function enoughAxes(read: (dim: number) => unknown, dim: number): number | undefined {
  const fits = (axes: number): boolean => !(attempt(() => read(axes)) instanceof InputError);
  // A formula may fit one dimension only, as `a, b, c = x` does, so the small ones are all tried.
  for (let axes = dim + 1; axes <= Math.min(dim + 30, MAX_DIM); axes++) if (fits(axes)) return axes;
  if (dim + 30 >= MAX_DIM || !fits(MAX_DIM)) return;
  let [tooFew, enough] = [dim + 30, MAX_DIM];
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (fits(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}

const typedFormula: Check = (spec, { fn, formula, dim }) => {
  const parsed = fn === 'custom' && attempt(() => parseFormula(formula, dim));
  if (!(parsed instanceof InputError)) return;
  const neededDim = enoughAxes((axes) => parseFormula(formula, axes), dim);
  if (neededDim === 2) {
    const cause = `${findReadyFormula(formula)?.label ?? 'This formula'} needs two axes.`;
    return { ...wrongDim(spec, cause, 2), neededDim };
  }
  const repaired = withSettings(spec, { formula: undefined });
  const remedy = `Using ${valuesOf(repaired.settings).formula} instead.`;
  return { key: 'formula', error: parsed, repaired, remedy, neededDim };
};

const typedConstraints: Check = (spec, values) => {
  const { subject, dim } = values;
  const parsed = hasConstraints(values) && attempt(() => parseConstraints(subject, dim));
  if (!(parsed instanceof InputError)) return;
  return {
    key: 'subject',
    error: parsed,
    repaired: withSettings(spec, { subject: undefined }),
    remedy: 'The constraints are left out.',
    neededDim: enoughAxes((axes) => parseConstraints(subject, axes), dim),
  };
};

const GIVEN_PLACES = ['positions', 'velocities', 'pbest', 'gbest'] as const;

const givenRows =
  (key: (typeof GIVEN_PLACES)[number]): Check =>
  (spec, values) => {
    const { population, dim } = values;
    if (values[key].length === 0 || !isUsed(key, values)) return;
    const rows = key === 'gbest' ? [values.gbest] : values[key];
    const isBest = key === 'pbest' || key === 'gbest';
    const mismatch = (cause: string): Conflict => ({
      key,
      error: new InputError(`${PARAMETERS[key].label} ${isBest ? 'is' : 'are'} given ${cause}.`),
      repaired: withSettings(spec, { [key]: undefined } as Settings),
      remedy: isBest ? 'It is left out.' : 'They are drawn as usual instead.',
    });
    if (rows[0].length !== dim) return mismatch(`in ${rows[0].length}-D, but the swarm is in ${dim}-D (dim)`);
    if (key !== 'gbest' && rows.length !== population)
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
  const setAt = lastChangeOf(spec, t, key);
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
  typedConstraints,
  ...GIVEN_PLACES.map(givenRows),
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

/** With no function, nothing can choose a gbest. */
export const missingGbestNote = ({ fn, gbest, method }: Values): string | undefined =>
  fn === 'none' && method === 'pso' && gbest.length === 0
    ? 'With no function and no given gbest, the social term is 0.'
    : undefined;
