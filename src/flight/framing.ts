import { clamp } from '../problems/clamp';
import { toBoxUnits } from '../problems/problem';
import type { Flight } from './flight';

/** How the true-scale camera may move. */
export interface Filming {
  /** The camera does not look ahead until the playhead has passed this iteration. Infinity while a question is open. */
  blindUntil?: number;
  /** Cut between fixed frames, and never glide. */
  reducedMotion?: boolean;
}

/** In iterations: how far the camera looks ahead, how long it stays out, and how long it takes to return. */
export const [LOOK_AHEAD, HOLD, RETURN] = [6, 22, 22];
/** Later trips are rarer, so the hold grows with the flight, up to this. */
export const LONGEST_HOLD = 60;
/** The picture's edge is this many times the framed radius from the middle. */
export const FRAME_MARGIN = 1.09;
/** A particle this far out still fits in the margin, so the camera need not move for it. */
const SLACK = 1.05;
/** Looking ahead widens the view by this factor at most, or an exploding swarm would be a dot. */
const LONGEST_LEAD = 2.5;
const WINDOWS = 24;
const FARTHEST = 1e300;

/** An optimum outside the box stays in frame, with some of its surroundings. */
function optimumRadius({ plan: { problem }, axes }: Flight): number {
  const distances = (problem.optimum?.points ?? []).map((point) =>
    Math.max(...axes.map((axis) => Math.abs(toBoxUnits(problem.box, axis, point[axis])))),
  );
  const nearest = Math.min(...distances);
  return nearest > 1 && nearest < Infinity ? 1.2 * nearest : 1;
}

/** The logarithm of the radius that holds every particle, for each iteration from `first` to `last`. */
function logRadii(flights: Flight[], first: number, last: number): number[] {
  const least = Math.max(...flights.map(optimumRadius));
  return Array.from({ length: last - first + 1 }, (_, at) => {
    const farthest = flights.map(
      ({ series, latest }) => series.farthest[clamp(first + at, 0, latest.t)] / SLACK || 0,
    );
    return Math.log(Math.min(FARTHEST, Math.max(least, ...farthest)));
  });
}

/** The highest value between two fractional indexes, on the line through the values. */
function peakOf(values: number[], from: number, to: number): number {
  const valueAt = (at: number): number =>
    values[Math.floor(at)] + (at % 1) * (values[Math.ceil(at)] - values[Math.floor(at)]);
  let peak = Math.max(valueAt(from), valueAt(to));
  for (let at = Math.ceil(from); at < to; at++) peak = Math.max(peak, values[at]);
  return peak;
}

/** 1, 2, 4, 8, 16, 64, 256 and on in ever longer strides, so that even an explosion takes few cuts. */
function fixedFrame(logRadius: number): number {
  let doublings = 0;
  while (doublings * Math.LN2 < logRadius)
    doublings += Math.max(1, 2 ** (Math.floor(Math.log2(doublings)) - 1));
  return Math.min(FARTHEST, 2 ** doublings);
}

/**
 * The radius, in Xmax, that the true-scale camera frames at time `t`; 1 is the box. It is a weighted geometric mean of
 * the farthest particle's distance over nested windows of time. Every window holds `t`, which keeps the particles in
 * frame; their staggered ends make the zoom smooth, and the shortest one stops it from pumping.
 */
export function framedRadius(
  flights: Flight[],
  t: number,
  { blindUntil = 0, reducedMotion }: Filming = {},
): number {
  // The look-ahead opens gradually, so that a flight starts on the box.
  const ahead = clamp(1.5 * (t - blindUntil), 0, LOOK_AHEAD);
  const hold = Math.min(LONGEST_HOLD, HOLD + Math.max(0, t - 60) / 5);
  const first = Math.floor(t - hold - RETURN);
  const radii = logRadii(flights, first, Math.ceil(t + ahead));
  const now = t - first;
  if (reducedMotion) return fixedFrame(peakOf(radii, 0, Math.ceil(now)));
  let [sum, weights] = [0, 0];
  for (let window = 0; window < WINDOWS; window++) {
    const share = (window + 0.5) / WINDOWS;
    const weight = share * (1 - share);
    const past = peakOf(radii, now - hold - share * RETURN, now);
    const coming = peakOf(radii, now, now + share * ahead);
    sum += weight * clamp(coming, past, past + Math.log(LONGEST_LEAD));
    weights += weight;
  }
  return Math.exp(sum / weights);
}
