import { extent, nice } from 'd3-array';
import { usableAxes } from '../flight/frame';
import { withProgress, type Flight } from '../flight/flight';
import type { FlightReport } from '../flight/jobs';
import { recordWholeFlight } from '../flight/wholeFlight';
import type { Interval } from '../problems/problem';
import { arrive, costOf } from '../pso/evaluate';
import { launch } from '../pso/launch';
import type { Plan } from '../pso/plan';
import { noteReach } from '../pso/reach';
import { step } from '../pso/step';
import type { Swarm } from '../pso/swarm';
import { valuesOf, type Settings } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { correctSwarm, type CorrectSwarm } from './correctSwarm';
import type { Diagnosis } from './diagnosis';
import type { Log } from './log/log';

/** A log as a flight and, where the function is known, a correct swarm after it. Plain data, to cross from a worker. */
export interface Replay extends CorrectSwarm {
  maximises: boolean;
  reports: FlightReport[];
}

/** Every frame of a replay is kept, so a very long log is replayed only this far. */
const [MOST_POSITIONS, MOST_ITERATIONS] = [200_000, 10_000];

/** The function's own box if the log starts all over it, and otherwise round numbers that hold the start. */
function boxOf({ positions, population, dim }: Log, given: Settings): Interval[] {
  const [low, high] = [positions.subarray(0, population * dim), positions]
    .map((part) => extent(part) as [number, number])
    .find(([least, most]) => least < most) ?? [positions[0] - 1, positions[0] + 1];
  const { box } = valuesOf(given);
  const [[from, to]] = box;
  const fillsIt = low >= from && high <= to && high - low > 0.6 * (to - from);
  return given.fn && fillsIt ? box : [nice(low, high, 6)];
}

function planOf({ settings, maximises }: Omit<Replay, 'reports'>): Plan {
  const plan = toPlan({ settings, changes: [] });
  // No goal was set for a student's run. Without a function, only the log says which way is better.
  return {
    ...plan,
    goal: undefined,
    problem: plan.problem.valueless && maximises ? { ...plan.problem, sign: -1 } : plan.problem,
  };
}

/** Puts the swarm where the log has it at its iteration, and keeps the bests as a right program would. */
function follow(swarm: Swarm, { positions, values, population, dim }: Log): void {
  const { valueless, sign } = swarm.plan.problem;
  const next = positions.subarray(swarm.t * population * dim, (swarm.t + 1) * population * dim);
  next.forEach((x, at) => (swarm.v[at] = x - swarm.x[at]));
  swarm.x.set(next);
  for (let i = 0; i < population; i++) {
    const cost = valueless ? sign * (values?.[swarm.t * population + i] ?? NaN) : costOf(swarm, i, 'free');
    noteReach(swarm, i);
    arrive(swarm, i, Number.isFinite(cost) ? cost : Infinity);
  }
}

export function* replayLog(log: Log, diagnosis: Diagnosis, given: Settings): Generator<undefined, Replay> {
  const iterations = Math.min(
    log.iterations,
    MOST_ITERATIONS + 1,
    Math.ceil(MOST_POSITIONS / log.population),
  );
  const correct = correctSwarm({ ...log, iterations }, diagnosis, {
    fn: 'none',
    ...given,
    box: boxOf(log, given),
  });
  const replay = { ...correct, maximises: diagnosis.direction === 'max' };
  const plan = { ...planOf(replay), iterations: iterations - 1 };
  const axes = usableAxes([1, 2], log.dim);
  const logged = launch(plan);
  if (!given.fn) follow(logged, log);
  const reports = [
    yield* recordWholeFlight(logged, axes, (swarm) => {
      swarm.t++;
      follow(swarm, log);
    }),
  ];
  if (given.fn) reports.push(yield* recordWholeFlight(launch(plan), axes, step));
  return { ...replay, reports };
}

export function flightsOf(replay: Replay): Flight[] {
  const plan = planOf(replay);
  const start = {
    spec: { settings: replay.settings, changes: [] },
    plan,
    axes: usableAxes([1, 2], plan.problem.dim),
  };
  return replay.reports.map((report) => withProgress(start, report));
}
