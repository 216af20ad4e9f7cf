import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { launch } from '../../src/pso/launch';
import { step } from '../../src/pso/step';
import { createStreams, draw } from '../../src/pso/streams';
import { planOf } from '../helpers';

test.each(['1/0', 'φ/29', ''])('stream “%s” equals seedrandom’s alea', (name) => {
  const [streams, reference] = [createStreams(['other', name]), seedrandom.alea(name)];
  expect(Array.from({ length: 200_000 }).findIndex(() => draw(streams, 1) !== reference())).toBe(-1);
});

/** A particle's r1 and r2, in the order drawn. */
function drawsOf(link, particle) {
  const swarm = launch(planOf(link));
  const recorder = { particle, bestNeighbour: -1, axes: [] };
  for (let t = 0; t < 300; t++) step(swarm, recorder);
  return recorder.axes.flatMap(({ r1, r2 }) => [r1, r2]);
}

test('the update rule’s own draws are seedrandom’s too, after the starting ones', () => {
  const reference = seedrandom.alea('abc/4');
  expect(drawsOf('seed=abc&dim=3', 4)).toEqual(Array.from({ length: 6 + 1800 }, reference).slice(6));
});

test.each(['population=50', 'strategy=random', 'topology=random', 'boundary=random', 'v0=zero', 'vmax=0.1'])(
  '%s leaves a particle’s start and draws alone',
  (link) => {
    expect(drawsOf(link, 7)).toEqual(drawsOf('', 7));
    expect(launch(planOf(link)).x.slice(0, 60)).toEqual(launch(planOf('')).x);
  },
);
