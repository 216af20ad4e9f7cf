// @vitest-environment happy-dom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { frameAt } from '../../src/flight/flight';
import * as jobs from '../../src/flight/jobs';
import { edit } from '../../src/state/editing';
import { goTo } from '../../src/state/lesson';
import { openLink } from '../../src/state/links';
import { recompute, startFlights, stopComputing, useFlights } from '../../src/state/flights';
import { usePlayback } from '../../src/state/playback';
import { useSession } from '../../src/state/session';
import { advance, play, scrub } from '../../src/state/transport';
import { flightOf, localBridge } from '../helpers';

let stop;
beforeEach(() => void (stop = startFlights(localBridge(jobs))));
afterEach(() => stop());

const shown = () => useFlights.getState().flights[0];
const settled = () =>
  vi.waitFor(
    () =>
      expect(
        useFlights.getState().settled && shown().over && frameAt(shown(), usePlayback.getState().t),
      ).toBeTruthy(),
    20_000,
  );

test('a slow result never overwrites a newer one', async () => {
  openLink('dim=100&population=1000&iterations=100000&t=0');
  await vi.waitFor(() => expect(shown()?.plan.population).toBe(1000), 20_000);
  for (const population of [900, 800, 7]) edit({ population, iterations: 20 });
  await settled();
  const later = [];
  const unsubscribe = useFlights.subscribe(() => later.push(shown()?.plan.population));
  scrub(15);
  await settled();
  unsubscribe();
  expect(new Set(later)).toEqual(new Set([7]));
});

test('a change recomputes the flight and leaves the playhead where it is', async () => {
  openLink('fn=sphere&t=40');
  await settled();
  edit({ phi: 4.3 });
  await settled();
  expect(usePlayback.getState()).toMatchObject({ t: 40, playing: false });
  expect(shown().series).toEqual(flightOf(useSession.getState().scenario[0]).series);
});

test('swarms of unlike cost change together while a shared setting is dragged', async () => {
  openLink('fn=sphere&a.population=2&b.population=500&iterations=100&t=40');
  await settled();
  const seen = [];
  const unsubscribe = useFlights.subscribe(({ flights }) =>
    seen.push(flights.map(({ spec }) => spec.settings.phi)),
  );
  for (const phi of [4.2, 4.3, 4.4, 4.5]) {
    edit({ phi });
    await new Promise((done) => setTimeout(done, 5));
  }
  await settled();
  unsubscribe();
  expect(seen.filter(([a, b]) => a !== b)).toEqual([]);
  expect(seen.at(-1)).toEqual([4.5, 4.5]);
});

test('a new slide never shows the flights of the slide before', async () => {
  openLink('lesson=solar-system&step=1');
  await settled();
  const old = shown();
  goTo({ lesson: 'inertia', step: 2 });
  expect(useFlights.getState().flights).not.toContain(old);
  await settled();
});

test('a hidden tab resumes where it was', async () => {
  openLink('fn=sphere&t=40');
  await settled();
  play();
  advance(600);
  expect(usePlayback.getState().t).toBeCloseTo(40.6);
});

test('only a window of frames is kept', async () => {
  openLink('fn=sphere&iterations=2000&t=0');
  for (let t = 0; t < 200; t += 9) {
    await settled();
    scrub(t);
  }
  expect(shown().frames.size).toBeLessThan(25);
});

test('moving the playhead within the frames at hand does not disturb the flights’ listeners', async () => {
  openLink('fn=sphere&t=40');
  await settled();
  const listener = vi.fn();
  const unsubscribe = useFlights.subscribe(listener);
  usePlayback.setState({ t: 40.5 });
  unsubscribe();
  expect(listener).not.toHaveBeenCalled();
});

test('a stopped flight keeps what it has, and the playhead comes back to its end', async () => {
  openLink('dim=100&population=1000&iterations=100000&t=90000');
  await vi.waitFor(() => expect(shown()?.plan.population).toBe(1000), 20_000);
  stopComputing();
  expect(shown().stopped).toBe(true);
  expect(usePlayback.getState().t).toBe(shown().latest.t);
});

test('a failed flight leaves the last good one on show, and is tried again only when asked', async () => {
  stop();
  const recordFlight = vi.fn(jobs.recordFlight);
  openLink('fn=sphere&t=5');
  stop = startFlights(localBridge({ ...jobs, recordFlight }));
  await settled();
  recordFlight.mockImplementationOnce(function* () {
    yield;
    throw new Error('no memory');
  });
  edit({ population: 9 });
  await vi.waitFor(() => expect(useFlights.getState().error).toContain('no memory'), 20_000);
  scrub(6);
  expect(useFlights.getState()).toMatchObject({ settled: true, flights: [{ plan: { population: 30 } }] });
  recompute();
  expect(useFlights.getState().error).toBeUndefined();
  await settled();
  expect(shown().plan.population).toBe(9);
  expect(recordFlight).toHaveBeenCalledTimes(3);
});
