import { max, min } from 'd3-array';
import { METHODS } from '../pso/methods';
import { MAX_ITERATIONS } from '../scenario/parameterTable/run';
import { valuesOf, withSettings, type SwarmSpec } from '../scenario/scenario';

/** The most evaluations that a swarm spends up to iteration `t`, or in all. */
export function evaluationsBy({ settings }: SwarmSpec, t?: number): number {
  const { method, population, dim, iterations } = valuesOf(settings);
  return population + (t ?? iterations) * METHODS[method].evaluations(population, dim);
}

/** Whether an iteration means different things to these swarms, so that only evaluations can be compared. */
export function areUnlike(specs: SwarmSpec[]): boolean {
  const [first, ...others] = specs.map(({ settings }) => valuesOf(settings));
  return others.some(({ method, population }) => method !== first.method || population !== first.population);
}

/** What the cheapest of the swarms as `asked` for would spend, within what all the `runners` are able to. */
export const budgetFor = (asked: SwarmSpec[], runners: SwarmSpec[]): number =>
  Math.max(
    max(runners, (spec) => evaluationsBy(spec, 1))!,
    Math.min(
      min(asked, (spec) => evaluationsBy(spec))!,
      min(runners, (spec) => evaluationsBy(spec, MAX_ITERATIONS))!,
    ),
  );

/** How many iterations the budget buys, with a fraction. */
function iterationsFor(spec: SwarmSpec, budget: number): number {
  const start = evaluationsBy(spec, 0);
  return Math.min(MAX_ITERATIONS, (budget - start) / (evaluationsBy(spec, 1) - start));
}

/** The swarm with as many iterations as the budget buys. A schedule is spread over those, rather than cut short. */
export function withinBudget(spec: SwarmSpec, budget: number): SwarmSpec {
  const iterations = Math.floor(iterationsFor(spec, budget));
  return iterations === valuesOf(spec.settings).iterations ? spec : withSettings(spec, { iterations });
}

/** The cheapest swarm sets the budget. So a cheaper newcomer gets more iterations, and the others keep theirs. */
export function joiningBudget(newcomer: SwarmSpec, others: SwarmSpec[]): SwarmSpec {
  const budget = budgetFor(others, others);
  if (evaluationsBy(newcomer) >= budget) return newcomer;
  return withSettings(newcomer, { iterations: Math.ceil(iterationsFor(newcomer, budget)) });
}

/** Whether the budget takes more from the swarm than the rounding of its last iteration. */
export const isCutBy = (spec: SwarmSpec, budget: number): boolean =>
  Math.ceil(iterationsFor(spec, budget)) < valuesOf(spec.settings).iterations;
