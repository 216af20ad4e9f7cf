import { CATALOGUE, nearestDim } from '../problems/catalogue';
import { findReadyFormula, type ReadyFormula } from '../problems/readyFormulas';
import type { Values } from './parameters';
import { NO_GIVEN_PARTICLES, valuesOf, type Settings } from './scenario';

/**
 * The opening screen: Eberhart & Shi's two velocity limits, side by side. Among seeds 1 to 300 this one is near the median
 * of both swarms, in reach (3.2 and 1.4 against 3.4 and 1.4) and in iterations to the goal (78 and 86 against 81 and 80).
 */
export const OPENING =
  'fn=rastrigin&iterations=150&a.vmax=100000&b.vmax=1x&seed=56&camera=true&layers=trails,dust';

export const PAPER_DIM = 30;

type Search = Pick<Values, 'fn' | 'dim'>;

/** In few dimensions and in many: a little more than the default swarm mostly needs to converge or to reach 1e-6. */
const LENGTHS: Partial<Record<Values['fn'], [few: number, many: number]>> = {
  sphere: [150, 600],
  rosenbrock: [300, 1000],
  griewank: [500, 600],
  ackley: [200, 500],
  ellipsoid: [200, 1000],
  'dejong-f2': [300, 300],
  'schaffer-f6': [500, 500],
  masts: [200, 300],
};
const USUAL_LENGTHS = [150, 500];

const lengthOf = ({ fn, dim }: Search): number => (LENGTHS[fn] ?? USUAL_LENGTHS)[dim < 10 ? 0 : 1];

/** Iterations a second that show a flight of this length in about half a minute. */
export const paceOf = (iterations: number): number => (iterations <= 300 ? 6 : iterations <= 600 ? 12 : 25);

const paperGoal = ({ fn, dim }: Search): number | undefined =>
  fn !== 'custom' && dim === PAPER_DIM ? CATALOGUE[fn].goalIn30D : undefined;

/** The goal and the length follow the problem, unless they were set by hand. Given places cannot change dimension. */
function following(settings: Settings, next: Search): Settings {
  const before = valuesOf(settings);
  const ownLength = settings.iterations !== undefined && settings.iterations !== lengthOf(before);
  return {
    ...next,
    ...(next.dim !== before.dim && { ...NO_GIVEN_PARTICLES, gbest: undefined }),
    dim: next.dim === valuesOf({ fn: next.fn }).dim ? undefined : next.dim,
    goal: settings.goal === paperGoal(before) ? paperGoal(next) : settings.goal,
    iterations: ownLength ? settings.iterations : lengthOf(next),
  };
}

export const switchDimensions = (settings: Settings, dim: number): Settings =>
  following(settings, { fn: valuesOf(settings).fn, dim });

export function readyFormulaOf(settings: Settings): ReadyFormula | undefined {
  const { fn, formula } = valuesOf(settings);
  return fn === 'custom' ? findReadyFormula(formula) : undefined;
}

/** A patch that unsets what belongs to the present function, such as its box. */
function leaving(settings: Settings): Settings {
  const ready = readyFormulaOf(settings);
  return {
    xmax: undefined,
    box: undefined,
    start: undefined,
    subject: undefined,
    penalty: undefined,
    ...(ready && { formula: undefined, direction: undefined }),
    ...(ready?.needsWalls && settings.boundary === 'absorb' && { boundary: undefined }),
  };
}

function dimFor(fn: Values['fn'], before: Search): number {
  const broughtByLast = before.fn !== 'custom' && before.fn !== fn && CATALOGUE[before.fn].usualDim;
  const dim = broughtByLast ? valuesOf({}).dim : before.dim;
  if (fn === 'custom') return dim;
  return (fn !== before.fn && CATALOGUE[fn].usualDim) || nearestDim(CATALOGUE[fn], dim);
}

/** A new function brings its own box. */
export const switchFunction = (settings: Settings, fn: Values['fn']): Settings => ({
  ...leaving(settings),
  ...following(settings, { fn, dim: dimFor(fn, valuesOf(settings)) }),
});

export function switchToReady(
  settings: Settings,
  { formula, box, direction, needsWalls }: ReadyFormula,
): Settings {
  const left = leaving(settings);
  const isFree = ({ ...settings, ...left }.boundary ?? 'free') === 'free';
  return {
    ...left,
    ...following(settings, { fn: 'custom', dim: 2 }),
    formula,
    box,
    direction,
    ...(needsWalls && isFree && { boundary: 'absorb' }),
  };
}

/** What belongs to a typed formula, to come back to after another function. Nothing if none is in use. */
export function ownFormulaOf(settings: Settings): Settings | undefined {
  const { fn, dim } = valuesOf(settings);
  const { formula, direction, xmax, box, start, subject, penalty } = settings;
  if (fn === 'custom' && !readyFormulaOf(settings))
    return { formula, direction, dim, xmax, box, start, subject, penalty };
}

export function switchToOwn(settings: Settings, { dim, ...own }: Settings = {}): Settings {
  return {
    ...switchFunction(settings, 'custom'),
    ...own,
    ...(dim && following(settings, { fn: 'custom', dim })),
  };
}
