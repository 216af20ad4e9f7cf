import { create } from 'zustand';
import { lengthOf, type Flight } from '../flight/flight';
import { usableAxes } from '../flight/frame';
import { valuesOf, type Scenario } from '../scenario/scenario';
import { writeLink } from '../scenario/writeLink';
import type { BrowserBridge } from '../workers/browserBridge';
import { FlightFeed } from './flightFeed';
import { seek, usePlayback } from './playback';
import { inspected, useSession } from './session';

export interface Flights {
  flights: Flight[];
  /** The flights belong to the scenario on screen. */
  settled: boolean;
  /** Counts arrivals of frames, which go into the flights without replacing them. */
  arrivals: number;
  error?: string;
}

export const useFlights = create<Flights>(() => ({ flights: [], settled: false, arrivals: 0 }));

export const useShownFlights = (): Flight[] => useFlights(({ flights }) => flights);

const feeds: FlightFeed[] = [];
let bridge: BrowserBridge;
let described: { scenario: Scenario; swarms: { link: string; dim: number }[] } | undefined;

const isWaiting = (): boolean => feeds.some((feed) => feed.waiting);

/** New flights appear together: one by one, swarms would seem to differ in whatever is being dragged. */
function publish(): void {
  const before = useFlights.getState().flights;
  const shown = isWaiting() ? before.slice(0, feeds.length) : feeds.map((feed) => feed.shown);
  const flights = (shown.includes(undefined) ? shown.slice(0, shown.indexOf(undefined)) : shown) as Flight[];
  const same = flights.length === before.length && flights.every((flight, index) => flight === before[index]);
  const settled = feeds.every((feed) => feed.settled);
  useFlights.setState({ flights: same ? before : flights, settled });
  if (settled && flights.length === feeds.length && usePlayback.getState().t > lengthOf(flights))
    seek(lengthOf(flights));
}

const listener = {
  onFlight(): void {
    publish();
    demand();
  },
  onError: (error: string) => useFlights.setState({ error }),
  onFrames(): void {
    useFlights.setState(({ arrivals }) => ({ arrivals: arrivals + 1 }));
    demand();
  },
};

function demand(): void {
  const session = useSession.getState();
  const { scenario, view } = session;
  const { t, playing } = usePlayback.getState();
  if (described?.scenario !== scenario) {
    described = {
      scenario,
      swarms: scenario.map((spec) => ({ link: writeLink([spec]), dim: valuesOf(spec.settings).dim })),
    };
    useFlights.setState({ error: undefined });
  }
  for (const feed of feeds.splice(scenario.length)) feed.drop();
  const chosen = inspected(session);
  const mayBegin = !isWaiting();
  described.swarms.forEach(({ link, dim }, slot) =>
    (feeds[slot] ??= new FlightFeed(bridge, slot, listener)).want(
      {
        spec: scenario[slot],
        link,
        axes: usableAxes(view.axes, dim),
        t,
        speed: playing ? view.speed : 0,
        particle: chosen?.swarm === slot ? chosen.particle : null,
        everyAxis: view.camera === 'parallel',
      },
      mayBegin,
    ),
  );
}

export const stopComputing = (): void => feeds.forEach((feed) => feed.stop());

export function recompute(): void {
  feeds.forEach((feed) => feed.drop());
  useFlights.setState({ error: undefined });
  demand();
}

/** Keeps `useFlights` in step with the scenario and the playhead. Returns a function that ends that. */
export function startFlights(workers: BrowserBridge): () => void {
  bridge = workers;
  const sync = (): void => {
    demand();
    publish();
  };
  const subscriptions = [useSession.subscribe(sync), usePlayback.subscribe(demand)];
  sync();
  return () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    feeds.splice(0).forEach((feed) => feed.drop());
    publish();
  };
}
