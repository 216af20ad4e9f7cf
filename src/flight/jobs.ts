import { toBoxUnits } from '../problems/problem';
import type { MoveRecorder } from '../pso/method';
import { step } from '../pso/step';
import { isOver } from '../pso/swarm';
import type { SwarmSpec } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { writeLink } from '../scenario/writeLink';
import { Checkpoints } from './checkpoints';
import { VisitedCollector, type VisitedPoints } from './visitedPoints';
import { FRAMES_AHEAD, LOOK_BACK, takeFrame, type Axes, type Frame } from './frame';
import { LOOK_AHEAD } from './framing';
import { mapSeries, measure, MEASURES, type Series } from './series';

interface FlightRequest {
  /** The swarm's place on screen. Each place keeps one flight's checkpoints. */
  slot: number;
  spec: SwarmSpec;
  axes: Axes;
}

/** Only a cache: a worker that has lost it gives the same answers, more slowly. */
const slots = new Map<number, { link: string; checkpoints: Checkpoints }>();

function checkpointsOf({ slot, spec }: FlightRequest): Checkpoints {
  const link = writeLink([spec]);
  if (slots.get(slot)?.link !== link) slots.set(slot, { link, checkpoints: new Checkpoints(toPlan(spec)) });
  return slots.get(slot)!.checkpoints;
}

export interface FlightReport {
  /** The measures of iterations `from` to `latest.t`. */
  from: number;
  series: Series;
  latest: Frame;
  visited: VisitedPoints;
  /** Those around the requested playhead, which saves asking for them. */
  frames?: Frame[];
  reached: number | null;
  diverged: boolean;
  over: boolean;
  /** Sent ahead of time for the playhead's sake; another follows shortly. */
  early?: boolean;
}

const FIRST_REPORT_MS = 80;
const SLOWEST_REPORT_MS = 400;
const LONGEST_REPORT = 20_000;
/** A flight that will be over within this time is reported whole. */
const WORTH_WAITING_MS = 4;

interface RecordRequest extends FlightRequest {
  playhead?: number;
  /** Report at the playhead's look-ahead however near the end is, so that a picture made then never depends on timing. */
  punctual?: boolean;
}

/** Flies a swarm once from start to end, reporting as it goes, and as soon as the picture at `playhead` can be drawn. */
export function* recordFlight(request: RecordRequest): Generator<FlightReport | undefined> {
  const checkpoints = checkpointsOf(request);
  const swarm = yield* checkpoints.seek(0);
  const visited = new VisitedCollector(swarm.plan, request.axes);
  const began = performance.now();
  let due = began + FIRST_REPORT_MS;
  // Columns, not a list of rows, which would pile up as garbage in a long flight.
  const unreported = mapSeries(() => new Float64Array(Math.min(LONGEST_REPORT, swarm.plan.iterations + 1)));
  const playhead = Math.floor(request.playhead ?? NaN);
  let frames: Frame[] = [];
  let rows = 0;
  for (;;) {
    const row = measure(swarm, request.axes);
    for (const name of MEASURES) unreported[name][rows] = row[name];
    rows++;
    visited.collect(swarm);
    checkpoints.offer(swarm);
    const over = isOver(swarm);
    const now = performance.now();
    if (swarm.t >= playhead - LOOK_BACK && swarm.t <= playhead + FRAMES_AHEAD)
      frames.push(takeFrame(swarm, request.axes));
    const canDraw =
      swarm.t === playhead + LOOK_AHEAD + 1 &&
      (request.punctual || (now - began) * (swarm.plan.iterations / swarm.t - 1) > WORTH_WAITING_MS);
    if (over || canDraw || now > due || rows === LONGEST_REPORT) {
      const { t, reached, diverged } = swarm;
      yield {
        from: t + 1 - rows,
        series: mapSeries((name) => unreported[name].slice(0, rows)),
        latest: takeFrame(swarm, request.axes),
        visited: visited.toPoints(),
        frames,
        reached,
        diverged,
        over,
        early: !over && now <= due,
      };
      rows = 0;
      frames = [];
      if (now > due) due = now + Math.min(SLOWEST_REPORT_MS, Math.max(FIRST_REPORT_MS, (now - began) / 4));
    } else yield;
    if (over) return;
    step(swarm);
  }
}

/** What a frame holds beyond positions. */
export interface Detail {
  particle: number | null;
  everyAxis: boolean;
}

/** The frames of iterations `from` to `to`. */
export function* replayFrames(
  request: FlightRequest & Detail & { from: number; to: number },
): Generator<Frame[] | undefined> {
  const { axes, particle, everyAxis, from, to } = request;
  const checkpoints = checkpointsOf(request);
  const swarm = yield* checkpoints.seek(from);
  const { dim } = swarm.plan.problem;
  const frames: Frame[] = [];
  while (swarm.t <= to) {
    const frame = takeFrame(swarm, axes, everyAxis);
    frames.push(frame);
    if (isOver(swarm)) break;
    const recorder: MoveRecorder | undefined =
      particle === null ? undefined : { particle, bestNeighbour: -1, axes: [] };
    step(swarm, recorder);
    if (recorder?.axes.length)
      frame.move = {
        particle: recorder.particle,
        bestNeighbour: recorder.bestNeighbour,
        axes: [recorder.axes[axes[0]], recorder.axes[axes[1]]],
        landed: [swarm.x[recorder.particle * dim + axes[0]], swarm.x[recorder.particle * dim + axes[1]]],
      };
    yield;
  }
  checkpoints.leave(swarm);
  yield frames;
}

/** One particle's path so far, as (across, up) pairs in box units; reported again as it grows. */
export function* tracePath(
  request: FlightRequest & { particle: number },
): Generator<Float64Array | undefined> {
  const swarm = yield* checkpointsOf(request).seek(0);
  const { dim, box } = swarm.plan.problem;
  const path: number[] = [];
  let due = performance.now() + SLOWEST_REPORT_MS;
  for (;;) {
    for (const axis of request.axes) path.push(toBoxUnits(box, axis, swarm.x[request.particle * dim + axis]));
    if (isOver(swarm)) break;
    step(swarm);
    const isDue = performance.now() > due;
    if (isDue) due = performance.now() + SLOWEST_REPORT_MS;
    yield isDue ? Float64Array.from(path) : undefined;
  }
  yield Float64Array.from(path);
}
