import { errorOf } from '../problems/problem';
import { isOutside } from '../pso/boundaries';
import { launch } from '../pso/launch';
import { outcomeOf, type Outcome } from '../pso/run';
import { step } from '../pso/step';
import { bestOf, gbestOf, isOver, type Swarm } from '../pso/swarm';
import type { SwarmSpec } from '../scenario/scenario';
import { seedOfRun } from '../scenario/seeds';
import { toPlan } from '../scenario/toPlan';

/** One finished run. */
export interface Trial extends Outcome {
  /** From 0. */
  run: number;
  seed: string;
  /** Lower is better: the error, or sign × value with no known optimum. Infinity with no best. */
  error: number;
  /** Its last iteration. */
  ended: number;
  /** The share of all positions in iterations 1 to `ended` that lay outside the box. NaN where it was not counted. */
  timeOutside: number;
  /** Where its best value is. Absent with no best, and where the experiment had no room for it. */
  position?: number[];
  /** `error` at each of `curveTimes`; held once the run has stopped. */
  curve?: Float64Array;
}

export interface Batch {
  spec: SwarmSpec;
  runs: number[];
  curves?: boolean;
  /** False leaves out `timeOutside`, which takes 10% to 25% longer to run. */
  countsOutside?: boolean;
}

/** Runs past this many keep no curve, which bounds memory. */
export const MAX_CURVES = 500;
const CURVE_POINTS = 140;
const UPDATES_A_TURN = 100_000;

/** Denser at the start, since runs that stop at a goal may use little of their length. */
export function curveTimes(iterations: number): number[] {
  const times = Array.from({ length: CURVE_POINTS + 1 }, (_, point) =>
    Math.round((iterations * point * point) / (CURVE_POINTS * CURVE_POINTS)),
  );
  return [...new Set(times)];
}

function errorNow(swarm: Swarm): number {
  const [best, { problem }] = [bestOf(swarm), swarm.plan];
  if (best === null) return Infinity;
  return problem.optimum ? Math.max(0, errorOf(problem, best)) : errorOf(problem, best);
}

/** Returns how many of the positions on the way lay outside the box. */
function flyUntil(swarm: Swarm, t: number, countsOutside: boolean): number {
  let outside = 0;
  while (swarm.t < t && !isOver(swarm)) {
    step(swarm);
    if (countsOutside) for (let i = 0; i < swarm.plan.population; i++) if (isOutside(swarm, i)) outside++;
  }
  return outside;
}

export function* runBatch({
  spec,
  runs,
  curves,
  countsOutside = true,
}: Batch): Generator<Trial[] | undefined> {
  const plan = toPlan(spec);
  const turn = Math.ceil(UPDATES_A_TURN / (plan.population * plan.problem.dim));
  const trials: Trial[] = [];
  for (const run of runs) {
    const seed = seedOfRun(plan.seed, run);
    const swarm = launch({ ...plan, seed });
    const traced = curves && run < MAX_CURVES;
    const errors: number[] = [];
    let outside = 0;
    for (const t of traced ? curveTimes(plan.iterations) : [plan.iterations]) {
      while (swarm.t < t && !isOver(swarm)) {
        outside += flyUntil(swarm, Math.min(t, swarm.t + turn), countsOutside);
        yield;
      }
      errors.push(errorNow(swarm));
    }
    trials.push({
      ...outcomeOf(swarm),
      run,
      seed,
      error: errors.at(-1)!,
      ended: swarm.t,
      timeOutside: countsOutside ? outside / (Math.max(1, swarm.t) * plan.population) : NaN,
      position: gbestOf(swarm),
      curve: traced ? Float64Array.from(errors) : undefined,
    });
  }
  yield trials;
}
