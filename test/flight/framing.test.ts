import { range } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeOutsideAt } from '../../src/flight/flight';
import { FRAME_MARGIN, framedRadius, HOLD, LONGEST_HOLD, LOOK_AHEAD, RETURN } from '../../src/flight/framing';
import { recordFlight } from '../../src/flight/jobs';
import { TRACE_STRIDE } from '../../src/flight/traces';
import { launch } from '../../src/pso/launch';
import { step } from '../../src/pso/step';
import { readStrictLink } from '../../src/scenario/readLink';
import { flightOf, planOf, specOf } from '../helpers';

const LENGTH = 120;
const check = (...property) => fc.assert(fc.property(...property), { seed: 18, numRuns: 40 });

/** A flight of which only the farthest particle's distance is known. */
const flying = (farthest) => ({
  series: { farthest },
  latest: { t: farthest.length - 1 },
  plan: { problem: {} },
  axes: [0, 1],
});
const distances = (most) =>
  fc.array(
    fc.integer({ min: -1000, max: 1000 }).map((step) => most ** (step / 1000)),
    { minLength: LENGTH + 1, maxLength: LENGTH + 1 },
  );
const swarms = (most) => fc.array(distances(most).map(flying), { minLength: 1, maxLength: 4 });
const flightsOf = (link) => readStrictLink(link).scenario.map((spec) => flightOf(spec));
const GALAXY = 'fn=rastrigin&dim=30&a.vmax=100000&b.vmax=1x';

test('every particle is in frame, however the camera may move', () =>
  check(
    swarms(1e150),
    fc.constantFrom({}, { blindUntil: Infinity }, { reducedMotion: true }),
    (flights, filming) =>
      range(LENGTH + 1).every((t) =>
        flights.every(({ series }) => series.farthest[t] < FRAME_MARGIN * framedRadius(flights, t, filming)),
      ),
  ));

test('the zoom never jumps', () =>
  check(swarms(20), fc.constantFrom(0, 30, Infinity), (flights, blindUntil) =>
    range(1, LENGTH, 0.5).every(
      (t) =>
        Math.abs(
          Math.log(
            framedRadius(flights, t + 1e-4, { blindUntil }) / framedRadius(flights, t - 1e-4, { blindUntil }),
          ),
        ) < 2e-3,
    ),
  ));

/** The iterations at which the camera stops pulling back, each with the one at which it next moves in. */
function turnsOf(radii) {
  const turns = [];
  let out;
  radii.slice(1).forEach((radius, t) => {
    if (radius > 1.02 * radii[t]) out = t + 1;
    else if (radius < radii[t] / 1.02 && out !== undefined) [out] = [undefined, turns.push([out, t])];
  });
  return turns;
}

test('particles that swing in and out do not pump the zoom', () =>
  check(fc.integer({ min: 2, max: HOLD }), fc.integer({ min: 2, max: 1000 }), (period, far) => {
    const flights = [flying(range(LENGTH + 1).map((t) => (t % period === 1 ? far : 0.5)))];
    const radii = range(LOOK_AHEAD, LENGTH + 1).map((t) => framedRadius(flights, t));
    expect(Math.max(...radii) / Math.min(...radii)).toBeCloseTo(1, 9);
  }));

test.each(range(1, 6))(
  'on seed %i it starts on the box, glides, holds and returns with the swarm',
  (seed) => {
    const flights = flightsOf(`${GALAXY}&iterations=500&seed=${seed}`);
    const radii = range(501).map((t) => framedRadius(flights, t));
    expect(radii[0]).toBe(1);
    // On some seeds a straggler is still swinging outside the box at the end.
    const lately = flights.flatMap(({ series }) => [
      ...series.farthest.subarray(500 - LONGEST_HOLD - RETURN),
    ]);
    expect(radii[500]).toBeLessThanOrEqual(Math.max(1, ...lately));
    expect(radii[60]).toBeGreaterThan(5);
    const steps = radii.slice(1).map((radius, t) => radius / radii[t]);
    expect(Math.max(...steps.slice(LOOK_AHEAD))).toBeLessThan(1.35);
    expect(Math.min(...steps)).toBeGreaterThan(0.9);
    for (const [out, back] of turnsOf(radii)) expect(back - out).toBeGreaterThanOrEqual(HOLD);
  },
);

test('a swarm that never leaves the box never moves the camera', () =>
  check(distances(100), fc.boolean(), (farthest, reducedMotion) => {
    const flights = [flying(farthest.map((distance) => Math.min(1, distance)))];
    return range(0, LENGTH, 0.7).every((t) => framedRadius(flights, t, { reducedMotion }) === 1);
  }));

test('it looks only a few iterations ahead, and not at all while a question is open', () =>
  check(distances(1e6), distances(1e6), fc.nat(LENGTH - 20), (one, other, t) => {
    const parting = (from) => [flying([...one.slice(0, from), ...other.slice(from)])];
    const asking = { blindUntil: Infinity };
    expect(framedRadius(parting(t + 1), t, asking)).toBe(framedRadius([flying(one)], t, asking));
    expect(framedRadius(parting(t + 1), t, { blindUntil: t })).toBe(framedRadius([flying(one)], t, asking));
    expect(framedRadius(parting(t + LOOK_AHEAD + 1), t)).toBe(framedRadius([flying(one)], t));
  }));

test('it moves before the particle does', () => {
  const flights = [flying(range(LENGTH).map((t) => (t === 50 ? 2 : 0.5)))];
  expect(framedRadius(flights, 47)).toBeGreaterThan(1.2);
});

test('under reduced motion it cuts between a few fixed frames', () => {
  const framesOf = (link) => {
    const flights = flightsOf(link);
    return new Set(range(0, 300, 0.25).map((t) => framedRadius(flights, t, { reducedMotion: true })));
  };
  expect([...framesOf(GALAXY)].sort((a, b) => a - b)).toEqual([1, 2, 4, 8, 16]);
  expect(framesOf('strategy=constant&w=1.2&vmax=none').size).toBeLessThan(16);
});

test('it follows an explosion to divergence, and the swarm is never a dot', () => {
  const flights = flightsOf('strategy=constant&w=2&vmax=none&iterations=2000');
  const [{ diverged, latest, series }] = flights;
  expect(diverged).toBe(true);
  for (let t = 0; t <= latest.t; t++) {
    expect(FRAME_MARGIN * framedRadius(flights, t)).toBeGreaterThan(series.farthest[t]);
    expect(framedRadius(flights, t)).toBeLessThan(3 * series.reach[t]);
  }
  expect(framedRadius(flights, 2000)).toBeLessThan(Infinity);
});

test('an optimum outside the box is in frame from the start', () =>
  expect(framedRadius(flightsOf('fn=sphere&shift=4,-1&iterations=5'), 0)).toBeGreaterThan(4));

test('traces are each iteration’s farthest moves, and the time outside is a share of all positions', () => {
  const link = 'fn=rastrigin&dim=30&vmax=100000&iterations=40&box=-5:5,0:1,-2:6';
  const flight = flightOf(specOf(link));
  const traces = range(0, flight.visited.traces.length, TRACE_STRIDE).map((at) => [
    ...flight.visited.traces.subarray(at, at + TRACE_STRIDE),
  ]);
  const swarm = launch(planOf(link));
  const { low, high } = swarm.plan.problem.box;
  const unitsOf = () =>
    swarm.x.map((x, at) => (2 * x - low[at % 30] - high[at % 30]) / (high[at % 30] - low[at % 30]));
  const sizeOf = (move) => Math.max(...move.map(Math.abs));
  let outside = 0;
  for (let t = 1; t <= 40; t++) {
    const from = unitsOf();
    step(swarm);
    const to = unitsOf();
    const moves = range(0, 900, 2).map((at) => sizeOf([from[at], from[at + 1], to[at], to[at + 1]]));
    const kept = traces.filter(([when]) => when === t).map(([, ...move]) => sizeOf(move));
    expect(kept.length).toBeGreaterThanOrEqual(Math.min(80, moves.filter((size) => size > 1).length));
    const farthest = moves.sort((a, b) => b - a);
    kept.sort((a, b) => b - a).forEach((size, rank) => expect(size).toBeCloseTo(farthest[rank], 9));
    expect(flight.series.farthest[t]).toBeCloseTo(sizeOf([...to]), 9);
    outside += range(30).filter((i) => sizeOf([...to.subarray(30 * i, 30 * i + 30)]) > 1).length;
    expect(timeOutsideAt(flight, t)).toBeCloseTo(outside / (30 * t), 12);
  }
  expect(timeOutsideAt(flight, 0)).toBe(0);
});

test('a long flight is reported, with its frames, as soon as the camera can see ahead of the playhead', () => {
  const spec = specOf('dim=30&vmax=100000&iterations=100000');
  const frames = [];
  for (const report of recordFlight({ slot: 0, spec, axes: [0, 1], playhead: 40 })) {
    frames.push(...(report?.frames ?? []));
    if (!(report?.latest.t > 40 + LOOK_AHEAD)) continue;
    expect(report.latest.t).toBe(41 + LOOK_AHEAD);
    const { traces } = report.visited;
    const longer = flightOf(specOf('dim=30&vmax=100000&iterations=200')).visited.traces;
    expect(longer.subarray(0, traces.length)).toEqual(traces);
    break;
  }
  expect(frames.map(({ t }) => t)).toEqual([38, 39, 40, 41, 42, 43]);
});

test('a punctual request is reported at the look-ahead even if the flight is almost over', () => {
  const spec = specOf(`population=2&iterations=${LOOK_AHEAD + 5}`);
  const reports = [...recordFlight({ slot: 0, spec, axes: [0, 1], playhead: 3, punctual: true })];
  expect(reports.map((report) => report?.latest.t)).toContain(LOOK_AHEAD + 4);
});
