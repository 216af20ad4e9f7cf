import { clamp } from '../problems/clamp';
import { iterationAt, type Flight } from './flight';

/** A square, in box units, that holds the best place and most of the swarm. */
export interface Focus {
  across: number;
  up: number;
  radius: number;
}

/** Iterations on each side over which the view is smoothed. */
const SMOOTHING = 7;
const ROOM = 1.7;

/** Below this, neighbouring pixels would be the same number. */
const narrowest = (across: number, up: number): number =>
  1e-13 * Math.max(1e-130, Math.abs(across), Math.abs(up));

function focusAtWhole({ series, latest }: Flight, t: number): Focus {
  const mean = (of: (at: number) => number): number => {
    let sum = 0;
    for (let offset = 1 - SMOOTHING; offset < SMOOTHING; offset++)
      sum += (SMOOTHING - Math.abs(offset)) * of(clamp(t + offset, 0, latest.t));
    return sum / SMOOTHING ** 2;
  };
  const [across, up] = [series.across, series.up].map(
    (place) => place[t] + mean((at) => place[at] - place[t]),
  );
  const drift = (at: number): number =>
    Math.max(Math.abs(series.across[at] - across), Math.abs(series.up[at] - up));
  const floor = narrowest(across, up);
  const smooth = Math.exp(
    mean((at) => Math.log(Math.max(floor, ROOM * series.clusterRadius[at] + drift(at)))),
  );
  return { across, up, radius: Math.min(1e150, Math.max(smooth, ROOM * drift(t))) };
}

/** Where to look at any moment. It depends on the flight and the moment alone, not on how the playhead got there. */
export function focusAt(flight: Flight, t: number): Focus {
  const [from, to] = [t, t + 1].map((at) => focusAtWhole(flight, iterationAt(flight, at)));
  const share = t % 1;
  const radius = from.radius * (to.radius / from.radius) ** share;
  // The middle moves in step with the radius, so that a fast zoom does not lose the swarm on the way.
  const way =
    Math.abs(to.radius / from.radius - 1) < 1e-6 ? share : (radius - from.radius) / (to.radius - from.radius);
  return {
    across: from.across + way * (to.across - from.across),
    up: from.up + way * (to.up - from.up),
    radius,
  };
}

/** The close-up opens at the first radius and, once open, stays up to the second. */
const [TIGHT, LOOSE] = [0.16, 0.24];
const MEMORY = 8;
/** A swarm this small whose best has not changed for this long has stopped. */
const [TINY, STILL] = [1e-6, 25];

function isWorthACloseUp(flight: Flight, t: number): boolean {
  const { best, clusterRadius } = flight.series;
  const { across, up, radius } = focusAtWhole(flight, t);
  const stopped =
    radius < 2 * narrowest(across, up) || (radius < TINY && best[t] === best[Math.max(0, t - STILL)]);
  if (
    stopped ||
    radius > LOOSE ||
    Number.isNaN(best[t]) ||
    (clusterRadius[t] === 0 && flight.plan.population === 1)
  )
    return false;
  for (let at = t; at >= Math.max(0, t - MEMORY); at--)
    if (focusAtWhole(flight, at).radius < TIGHT) return true;
  return false;
}

/** How strongly the close-up shows, from 0 to 1. It fades between whole iterations, so a paused picture is never half there. */
export function closeUpStrength(flight: Flight, t: number): number {
  const [from, to] = [t, t + 1].map((at) => Number(isWorthACloseUp(flight, iterationAt(flight, at))));
  return from + (t % 1) * (to - from);
}
