import { CATALOGUE, nearestDim } from '../problems/catalogue';
import type { ReadyFormula } from '../problems/readyFormulas';
import type { Values } from './parameters';
import { valuesOf, type Settings } from './scenario';

/** The opening screen: Eberhart & Shi's two speed limits, side by side, on a seed whose reach is near the median for both. */
export const OPENING = 'fn=rastrigin&a.vmax=100000&b.vmax=1x&seed=22';

export const PAPER_DIM = 30;
const PAPER_ITERATIONS = 1000;

const paperGoal = ({ fn, dim }: Pick<Values, 'fn' | 'dim'>): number | undefined =>
  fn !== 'custom' && dim === PAPER_DIM ? CATALOGUE[fn].goalIn30D : undefined;

/** The goal and the length follow the problem, unless they were set by hand. */
function following(settings: Settings, next: Pick<Values, 'fn' | 'dim'>): Settings {
  const before = valuesOf(settings);
  const length = (dim: number): number | undefined => (dim === PAPER_DIM ? PAPER_ITERATIONS : undefined);
  return {
    ...next,
    dim: next.dim === valuesOf({}).dim ? undefined : next.dim,
    goal: settings.goal === paperGoal(before) ? paperGoal(next) : settings.goal,
    iterations: settings.iterations === length(before.dim) ? length(next.dim) : settings.iterations,
  };
}

export const switchDimensions = (settings: Settings, dim: number): Settings =>
  following(settings, { fn: valuesOf(settings).fn, dim });

/** A new function brings its own box. A typed formula is kept, to come back to. */
export function switchFunction(settings: Settings, fn: Values['fn']): Settings {
  const before = valuesOf(settings).dim;
  const dim = fn === 'custom' ? before : nearestDim(CATALOGUE[fn], CATALOGUE[fn].usualDim ?? before);
  return { ...following(settings, { fn, dim }), xmax: undefined, box: undefined, start: undefined };
}

export function switchToReady(
  settings: Settings,
  { formula, box, direction, needsWalls }: ReadyFormula,
): Settings {
  const walls: Settings = needsWalls && valuesOf(settings).boundary === 'free' ? { boundary: 'absorb' } : {};
  return {
    ...following(settings, { fn: 'custom', dim: 2 }),
    formula,
    box,
    direction,
    start: undefined,
    ...walls,
  };
}
