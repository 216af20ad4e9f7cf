import { errorOf, xmaxOf, type Problem } from '../problems/problem';
import { stabilityOf, type Stability } from '../pso/stability';
import { liesOutside } from './cautions';
import type { Flight } from './flight';
import type { Frame } from './frame';

const SOLVED = 1e-6;
/** Cluster radii, in units of Xmax. */
const [CLOSING, CLOSED] = [0.12, 0.02];
/** A gain of less than this share, over this many iterations, is no gain. */
const [NO_GAIN, PATIENCE] = [1e-5, 30];
/** A swarm this many times as wide as the box, or as its start if that was wider, has flown apart. */
const FLOWN_APART = 5;

const PROBE_ROUNDS = 60;

/** How far a short pattern search (Hooke and Jeeves) gets downhill from `start`. It follows a curved valley too. */
function gainNear({ evaluate, dim, box, sign }: Problem, start: number[], walled: boolean): number {
  const costOf = (point: Float64Array): number =>
    walled && point.some((x, axis) => x < box.low[axis] || x > box.high[axis])
      ? Infinity
      : sign * evaluate(point, 0, dim);
  let base = Float64Array.from(start);
  const first = costOf(base);
  let [lowest, stride, point] = [first, 1e-3, base.slice()];
  for (let round = 0; round < PROBE_ROUNDS && stride > 1e-7; round++) {
    let cost = costOf(point);
    for (let axis = 0; axis < dim; axis++)
      for (const direction of [1, -1]) {
        const before = point[axis];
        point[axis] += direction * stride * xmaxOf(box, axis);
        const tried = costOf(point);
        if (tried < cost) cost = tried;
        else point[axis] = before;
      }
    if (cost < lowest) [base, point, lowest] = [point, point.map((x, axis) => 2 * x - base[axis]), cost];
    else [point, stride] = [base.slice(), stride / 3];
  }
  return first - lowest;
}

const probed = new WeakMap<Problem, { best: number; isHollow: boolean }>();

/** A swarm can stop on a slope too, so a local minimum is named only where a probe finds no way down. */
function isHollow({ problem, phases }: Flight['plan'], position: number[], best: number): boolean {
  const margin = 1e-3 * errorOf(problem, best);
  if (!(Math.abs((probed.get(problem)?.best ?? NaN) - best) < margin / 10)) {
    const walled = phases.at(-1)!.boundary !== 'free' && !liesOutside(problem, position);
    probed.set(problem, { best, isHollow: gainNear(problem, position, walled) < margin });
  }
  return probed.get(problem)!.isHollow;
}

/** What the flight shows, in words, and which of theory's three verdicts that amounts to, if any. */
function observe(flight: Flight, { t, bestPosition }: Frame, theory?: Stability): [string, Stability?] {
  const { series, plan, diverged, latest } = flight;
  const { problem } = plan;
  const { box, optimum } = problem;
  const [best, clusterRadius] = [series.best[t], series.clusterRadius[t]];
  const widthAt = (at: number): number => Math.max(series.spread[at], series.clusterRadius[at]);
  const expectedToConverge = (theory ?? 'converges') === 'converges';
  if (diverged && t === latest.t) return ['diverging', 'diverges'];
  if (widthAt(t) > FLOWN_APART * Math.max(1, series.reach[0])) {
    if (expectedToConverge && widthAt(t) < widthAt(Math.max(0, t - PATIENCE)))
      return ['converging from far outside', 'converges'];
    return [series.cut[t] > 0 ? 'diverged as far as Vmax allows' : 'diverging', 'diverges'];
  }
  if (!bestPosition) return ['nothing found yet'];
  const error = errorOf(problem, best);
  if (optimum && error <= SOLVED * Math.max(1, Math.abs(optimum.value))) return ['at the optimum'];
  if (clusterRadius >= CLOSING)
    return expectedToConverge || t < PATIENCE ? ['exploring'] : ['oscillating', 'oscillates'];

  const gain = t < PATIENCE ? Infinity : Math.abs(series.best[t - PATIENCE] - best);
  if (clusterRadius >= CLOSED || gain > NO_GAIN * (optimum ? error : Math.max(Math.abs(best), SOLVED)))
    return ['converging', 'converges'];
  if (bestPosition.some((x, axis) => x === box.low[axis] || x === box.high[axis]))
    return ['converged on a wall', 'converges'];
  if (!optimum) return ['converged', 'converges'];
  if (!isHollow(plan, bestPosition, best)) return ['converged prematurely', 'converges'];
  return [`converged to a local ${problem.sign > 0 ? 'minimum' : 'maximum'}`, 'converges'];
}

/** The swarm's state, from what is known by this frame. Where the stability map says otherwise, it adds that. */
export function verdictOf(flight: Flight, frame: Frame): string {
  const [w, c1, c2] = (['w', 'c1', 'c2'] as const).map((name) => flight.series[name][frame.t]);
  const theory = flight.plan.method === 'pso' ? stabilityOf({ w, c1, c2 }) : undefined;
  const [words, seen] = observe(flight, frame, theory);
  return theory && seen && seen !== theory ? `${words}; in theory ${theory}` : words;
}
