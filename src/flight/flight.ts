import type { Plan } from '../pso/plan';
import type { SwarmSpec } from '../scenario/scenario';
import type { VisitedPoints } from './visitedPoints';
import type { Axes, Frame } from './frame';
import type { FlightReport } from './jobs';
import { mapSeries, MEASURES, type Measure, type Series } from './series';

/** What is known of one swarm's flight, as the screen needs it. */
export interface Flight extends Pick<FlightReport, 'latest' | 'reached' | 'diverged' | 'over' | 'early'> {
  spec: SwarmSpec;
  plan: Plan;
  axes: Axes;
  /** Filled up to `latest.t`. */
  series: Series;
  visited: VisitedPoints;
  /** A window around the playhead. */
  frames: Map<number, Frame>;
  /** The inspected particle's path. */
  path?: { particle: number; points: Float64Array };
  /** Computing was stopped by hand before the end. */
  stopped?: boolean;
}

type FlightStart = Pick<Flight, 'spec' | 'plan' | 'axes'>;

export function withProgress(
  flight: FlightStart & Partial<Flight>,
  { from, series: added, frames: arrived = [], ...progress }: FlightReport,
): Flight {
  const series = flight.series ?? mapSeries(() => new Float64Array(flight.plan.iterations + 1));
  for (const name of MEASURES) series[name].set(added[name], from);
  const { frames = new Map<number, Frame>() } = flight;
  for (const frame of arrived) frames.set(frame.t, frame);
  return { ...flight, ...progress, series, frames };
}

/** The whole iteration that this flight shows when the playhead is at `t`. */
export const iterationAt = (flight: Flight, t: number): number => Math.min(Math.floor(t), flight.latest.t);

export const measureAt = (flight: Flight, name: Measure, t: number): number =>
  flight.series[name][iterationAt(flight, t)];

/** The share of all positions in iterations 1 to t that have any axis beyond the box. */
export function timeOutsideAt(flight: Flight, t: number): number {
  const last = iterationAt(flight, t);
  return last && flight.series.outside.subarray(1, last + 1).reduce((sum, share) => sum + share) / last;
}

export function frameAt(flight: Flight, t: number): Frame | undefined {
  const iteration = iterationAt(flight, t);
  return flight.frames.get(iteration) ?? (iteration === flight.latest.t ? flight.latest : undefined);
}

/** Whether an iteration costs one swarm more evaluations than another, or their methods differ. */
export const spendUnequally = (flights: Flight[]): boolean =>
  new Set(flights.map(({ plan }) => `${plan.method} ${plan.population}`)).size > 1;

export const isComputing = (flight: Flight): boolean => !flight.over && !flight.stopped;

/** The last iteration of the longest flight, counting those still being computed in full. */
export const lengthOf = (flights: Flight[]): number =>
  Math.max(0, ...flights.map((flight) => (isComputing(flight) ? flight.plan.iterations : flight.latest.t)));
