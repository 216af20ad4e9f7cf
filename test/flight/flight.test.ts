import { expect, test } from 'vitest';
import { Checkpoints } from '../../src/flight/checkpoints';
import { POINT_STRIDE } from '../../src/flight/visitedPoints';
import { takeFrame } from '../../src/flight/frame';
import { replayFrames, tracePath } from '../../src/flight/jobs';
import { launch } from '../../src/pso/launch';
import { run } from '../../src/pso/run';
import { step } from '../../src/pso/step';
import { bestOf, copySwarm } from '../../src/pso/swarm';
import { toPlan } from '../../src/scenario/toPlan';
import { flightOf, lastReport, resultOf, specOf, trialsOf } from '../helpers';

const framesOf = (spec, from, to, particle = null) =>
  lastReport(replayFrames({ slot: 0, spec, axes: [0, 1], from, to, particle, everyAxis: false }));

test.each([
  'fn=rastrigin',
  'dim=5&strategy=random&topology=random&boundary=random&update=async',
  'strategy=linear&vmax@30=0.1&topology@55=ring',
])('stepping, playing, scrubbing back and a batch run give identical states: %s', (link) => {
  const spec = specOf(`${link}&iterations=100`);
  const plan = toPlan(spec);
  const states = [launch(plan)];
  while (states.length <= 100) {
    states.push(copySwarm(states.at(-1)));
    step(states.at(-1));
  }
  const frames = states.map((state) => takeFrame(state, [0, 1]));

  const flight = flightOf(spec);
  expect([...flight.series.best]).toEqual(states.map(bestOf));
  expect([0, 34, 68].flatMap((from) => framesOf(spec, from, from + 33))).toEqual(frames);
  const checkpoints = new Checkpoints(plan);
  for (const t of [100, 99, 41, 40, 39, 0, 77]) {
    expect(framesOf(spec, t, t)).toEqual([frames[t]]);
    expect(resultOf(checkpoints.seek(t))).toEqual(states[t]);
  }
  expect(run(plan)).toEqual(states[100]);
  expect(trialsOf(spec, 1)[0]).toMatchObject({
    best: flight.series.best[100],
    reach: flight.series.reach[100],
    reached: flight.reached,
  });
  expect([...lastReport(tracePath({ slot: 0, spec, axes: [0, 1], particle: 2 }))]).toEqual(
    frames.flatMap(({ x }) => [x[4], x[5]]),
  );
});

test.each(['vmax=none', 'vmax=1&update=async', 'boundary=clamp&topology=ring'])(
  'an explained move adds up to the move that was made: %s',
  (link) => {
    const spec = specOf(`${link}&strategy=constant&w=0.9&c1=1.7&c2=2.1`);
    const { vmax, boundary } = toPlan(spec).phases[0];
    const frames = framesOf(spec, 0, 60, 5);
    for (const [t, { move, x, pbest }] of frames.slice(0, -1).entries())
      move.axes.forEach((axis, side) => {
        const velocity = Math.max(
          -vmax[0],
          Math.min(
            vmax[0],
            0.9 * axis.v + 1.7 * axis.r1 * (axis.pbest - axis.x) + 2.1 * axis.r2 * (axis.gbest - axis.x),
          ),
        );
        expect(Math.max(-vmax[0], Math.min(vmax[0], axis.inertia + axis.cognitive + axis.social))).toBe(
          velocity,
        );
        expect(axis.velocity).toBe(velocity);
        expect(move.landed[side]).toBe(
          boundary === 'clamp' ? Math.max(-5.12, Math.min(5.12, axis.x + velocity)) : axis.x + velocity,
        );
        expect([axis.x, axis.pbest, move.landed[side]].map((value) => value / 5.12)).toEqual([
          x[10 + side],
          pbest[10 + side],
          frames[t + 1].x[10 + side],
        ]);
      });
  },
);

test('a change in flight leaves the past alone', () => {
  const [plain, burst] = ['', '&w@150=1.1'].map(
    (change) => flightOf(specOf(`strategy=constant${change}`)).series.spread,
  );
  expect(burst.slice(0, 151)).toEqual(plain.slice(0, 151));
  expect(burst[300]).toBeGreaterThan(1000 * plain[300]);
});

test('the measures of a swarm that coasts out of the box', () => {
  const { series } = flightOf(
    specOf('strategy=constant&w=2&c1=0&c2=0&vmax=0.5x&iterations=40&population=2000'),
  );
  expect([series.outside[0], series.cut[0], series.evaluations[0]]).toEqual([0, 0, 2000]);
  expect([series.outside[40], series.cut[40], series.evaluations[40]]).toEqual([1, 1, 82_000]);
  expect(series.speed[40]).toBeCloseTo(0.5, 9);
  expect(series.spread[0]).toBeCloseTo(1 / Math.sqrt(3), 1);
});

test('visited stays bounded on a long flight', () => {
  const { visited } = flightOf(specOf('strategy=original&iterations=3000'));
  for (const marks of [visited.inside, visited.outside])
    expect(marks.length / POINT_STRIDE).toSatisfy((count) => count > 3000 && count <= 5000);
});
