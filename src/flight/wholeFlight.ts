import { isOver, type Swarm } from '../pso/swarm';
import { takeFrame, type Axes } from './frame';
import type { FlightReport } from './jobs';
import { mapSeries, measure, MEASURES } from './series';
import { VisitedCollector } from './visitedPoints';

/** Records a flight with every frame, for one that the kernel cannot replay. `advance` takes the swarm one iteration on. */
export function* recordWholeFlight(
  swarm: Swarm,
  axes: Axes,
  advance: (swarm: Swarm) => void,
): Generator<undefined, FlightReport> {
  const series = mapSeries(() => new Float64Array(swarm.plan.iterations + 1));
  const visited = new VisitedCollector(swarm.plan, axes);
  const frames = [];
  for (;;) {
    const row = measure(swarm, axes);
    for (const name of MEASURES) series[name][swarm.t] = row[name];
    visited.collect(swarm);
    frames.push(takeFrame(swarm, axes));
    if (isOver(swarm)) break;
    advance(swarm);
    yield;
  }
  const { reached, diverged } = swarm;
  return {
    from: 0,
    series,
    frames,
    latest: frames.at(-1)!,
    visited: visited.toPoints(),
    reached,
    diverged,
    over: true,
  };
}
