import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { lengthOf, type Flight } from '../flight/flight';
import { usableAxes } from '../flight/frame';
import { MAX_SWARMS, valuesOf, type SwarmSpec } from '../scenario/scenario';
import { writeLink } from '../scenario/writeLink';
import type { BrowserBridge } from '../workers/browserBridge';
import { FlightFeed } from './flightFeed';
import { inspected } from './flyView';
import { seek, usePlayback } from './playback';
import type { Demand } from './recording';
import { useSession } from './session';

interface Flights {
  flights: Flight[];
  /** The flights belong to the scenario on screen. */
  settled: boolean;
  /** Counts arrivals of frames, which go into the flights without replacing them. */
  arrivals: number;
  error?: string;
}

export const useFlights = create<Flights>(() => ({
  flights: [],
  settled: false,
  arrivals: 0,
  error: undefined,
}));

export const useShownFlights = (): Flight[] => useFlights(({ flights }) => flights);

/** One for each pane. Those beyond the scenario's swarms are idle. */
const feeds: FlightFeed[] = [];

/** Cached, since demands are made on every display frame. */
const described = new WeakMap<SwarmSpec, { link: string; dim: number }>();

function demandsNow(): Demand[] {
  const session = useSession.getState();
  const { scenario, fly } = session;
  const { t, playing } = usePlayback.getState();
  const chosen = inspected(session);
  return scenario.map((spec, slot) => {
    if (!described.has(spec))
      described.set(spec, { link: writeLink([spec]), dim: valuesOf(spec.settings).dim });
    const { link, dim } = described.get(spec)!;
    const axes = usableAxes(fly.axes, dim);
    return {
      spec,
      axes,
      key: `${link} ${axes}`,
      t,
      speed: playing ? fly.speed : 0,
      particle: chosen?.swarm === slot ? chosen.particle : null,
      everyAxis: fly.camera === 'parallel',
    };
  });
}

/** Each feed's newest flight, or else the one that its pane has. The list ends at the first pane with neither. */
function newestOf(active: FlightFeed[], shown: Flight[]): Flight[] {
  const flights = active.map(({ state }, slot) => state.recording?.flight ?? shown[slot]);
  const gap = flights.findIndex((flight) => !flight);
  return gap < 0 ? flights : flights.slice(0, gap);
}

let recorded: Flight[] | undefined;

/** Shows finished flights, such as a student's log, in place of the scenario's. Call it with none to switch back. */
export function showRecordedFlights(flights?: Flight[]): void {
  recorded = flights;
  useFlights.setState({ flights: flights ?? [], settled: true, error: undefined });
  update();
}

let lastSlide = '';

/** Whether a lesson has moved to another slide, begun or ended since the last call. */
function slideHasChanged(): boolean {
  const { lesson, step } = useSession.getState().lesson;
  const before = lastSlide;
  lastSlide = lesson ? `${lesson} ${step}` : '';
  return lastSlide !== before;
}

/** The one step that follows every change: of the scenario, the view or the playhead, or news from the worker. */
function update(framesToDraw = false): void {
  if (recorded) return;
  const demands = demandsNow();
  const before = useFlights.getState();
  const active = feeds.slice(0, demands.length);
  feeds.slice(demands.length).forEach((feed) => feed.drop());
  // An edit keeps the old flights in sight until the new ones are in, but a new slide must not show the last one's.
  const startsAfresh = slideHasChanged() && active.some((feed, slot) => !feed.isFor(demands[slot]));
  if (startsAfresh) active.forEach((feed) => feed.drop());
  const shown = startsAfresh ? [] : before.flights;
  active.forEach((feed, slot) => feed.follow(demands[slot]));

  // All panes get their new flights together, or the swarms would briefly differ in the setting being dragged.
  // Changes made during such a round are merged into the next, so a drag builds no queue and the panes keep updating.
  const roundIsOver = active.every(({ state }) => state.is !== 'preparing');
  const flights = roundIsOver ? newestOf(active, shown) : shown.slice(0, active.length);
  const outdated = [...active.keys()].filter((slot) => !active[slot].isFor(demands[slot]));
  if (roundIsOver) outdated.forEach((slot) => active[slot].begin(demands[slot]));

  publish({
    flights: shallow(flights, before.flights) ? before.flights : flights,
    settled: roundIsOver && outdated.length === 0,
    arrivals: before.arrivals + Number(framesToDraw),
    error: active.map(({ state }) => state).find((state) => state.is === 'failed')?.cause,
  });
}

/** Comes last in `update`, so that subscribers never see the feeds half updated. */
function publish(next: Flights): void {
  if (!shallow(next, useFlights.getState())) useFlights.setState(next);
  const { flights, settled } = useFlights.getState();
  const isWhole = settled && flights.length === useSession.getState().scenario.length;
  if (isWhole && usePlayback.getState().t > lengthOf(flights)) seek(lengthOf(flights));
}

export function stopComputing(): void {
  feeds.forEach(({ state }) => state.recording?.stop());
  update();
}

export function recompute(): void {
  feeds.forEach((feed) => feed.drop());
  update();
}

/** Keeps `useFlights` in step with the scenario and the playhead. Returns a function that ends that. */
export function startFlights(bridge: BrowserBridge): () => void {
  for (let slot = 0; slot < MAX_SWARMS; slot++) feeds[slot] = new FlightFeed(bridge, slot, update);
  const subscriptions = [useSession, usePlayback].map((store) => store.subscribe(() => update()));
  update();
  return () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    feeds.splice(0).forEach((feed) => feed.drop());
    useFlights.setState(useFlights.getInitialState());
  };
}
