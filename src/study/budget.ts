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
export const areUnlike = (specs: SwarmSpec[]): boolean =>
  new Set(
    specs
      .map(({ settings }) => valuesOf(settings))
      .map(({ method, population }) => `${method} ${population}`),
  ).size > 1;

/** What the cheapest of the swarms as `asked` for would spend, within what all the `runners` are able to. */
export const budgetFor = (asked: SwarmSpec[], runners: SwarmSpec[]): number =>
  Math.max(
    max(runners, (spec) => evaluationsBy(spec, 1))!,
    Math.min(
      min(asked, (spec) => evaluationsBy(spec))!,
      min(runners, (spec) => evaluationsBy(spec, MAX_ITERATIONS))!,
    ),
  );

/** The swarm with as many iterations as the budget buys. A schedule is spread over those, rather than cut short. */
export function withinBudget(spec: SwarmSpec, budget: number): SwarmSpec {
  const start = evaluationsBy(spec, 0);
  const iterations = Math.min(
    MAX_ITERATIONS,
    Math.floor((budget - start) / (evaluationsBy(spec, 1) - start)),
  );
  return iterations === valuesOf(spec.settings).iterations ? spec : withSettings(spec, { iterations });
}
