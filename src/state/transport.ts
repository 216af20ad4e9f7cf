import { clamp } from '../problems/clamp';
import { frameAt, isComputing, lengthOf, type Flight } from '../flight/flight';
import { useFlights } from './flights';
import { setSpeed, showStage } from './flyView';
import { pause, prefersStillness, usePlayback } from './playback';
import { useSession } from './session';

export const SPEEDS = [0.25, 0.5, 1, 2, 3, 6, 12, 25, 50, 100, 250, 500];

const STEP_SECONDS = 0.18;
/** A longer gap between frames, as in a hidden tab, counts as this long: playback resumes where it was. */
const LONGEST_FRAME_SECONDS = 0.1;

const length = (): number => lengthOf(useFlights.getState().flights);

export function play(): void {
  const { t } = usePlayback.getState();
  showStage(null);
  usePlayback.setState({ playing: true, stepTo: null, t: t >= length() ? 0 : t });
}

export const togglePlay = (): void => (usePlayback.getState().playing ? pause() : play());

export const replay = (): void => usePlayback.setState({ t: 0, playing: true, stepTo: null });

export function scrub(t: number): void {
  usePlayback.setState({ t: clamp(Math.round(t), 0, length()), playing: false, stepTo: null });
}

export function stepBy(count: number): void {
  pause();
  const from = Math.min(usePlayback.getState().t, length());
  if (count === 1 && from < length() && !prefersStillness()) usePlayback.setState({ stepTo: from + 1 });
  else scrub(from + count);
}

export function changeSpeed(direction: 1 | -1): void {
  const { speed } = useSession.getState().fly;
  setSpeed(
    (direction > 0 ? SPEEDS.find((next) => next > speed) : SPEEDS.findLast((next) => next < speed)) ?? speed,
  );
}

const canShow = (flight: Flight, t: number): boolean =>
  (t <= flight.latest.t || !isComputing(flight)) && frameAt(flight, t) !== undefined;

/** Moves the playhead on by this much real time, but never past the frames that have arrived. */
export function advance(seconds: number): void {
  const { t, playing, stepTo } = usePlayback.getState();
  const { flights, settled } = useFlights.getState();
  if (flights.length === 0) return;
  const speed = playing ? useSession.getState().fly.speed : 1 / STEP_SECONDS;
  const end = stepTo ?? lengthOf(flights);
  let next = Math.min(end, t + speed * Math.min(seconds, LONGEST_FRAME_SECONDS));
  while (next > t && !flights.every((flight) => canShow(flight, Math.ceil(next)))) next = Math.ceil(next) - 1;
  if (next >= end && settled) usePlayback.setState({ t: end, playing: false, stepTo: null });
  else if (next > t) usePlayback.setState({ t: next });
}

/** Runs `advance` once a display frame while anything moves. */
export function startClock(): void {
  let last: number | undefined;
  let running = false;
  const isMoving = (): boolean => {
    const { playing, stepTo } = usePlayback.getState();
    return (playing || stepTo !== null) && ['fly', 'homework'].includes(useSession.getState().app.screen);
  };
  const tick = (now: number): void => {
    if (isMoving()) advance((now - (last ?? now)) / 1000);
    running = isMoving();
    last = running ? now : undefined;
    if (running) requestAnimationFrame(tick);
  };
  const wake = (): void => {
    if (running || !isMoving()) return;
    running = true;
    requestAnimationFrame(tick);
  };
  usePlayback.subscribe(wake);
  useSession.subscribe(wake);
  wake();
}

/** The app's playhead, as views are handed it. */
export const PLAYHEAD = {
  // Frames arrive inside the flights without replacing them, so their arrival is announced like a move.
  subscribe(listener: () => void): () => void {
    const subscriptions = [
      usePlayback.subscribe(listener),
      useFlights.subscribe(({ arrivals }, before) => arrivals !== before.arrivals && listener()),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  },
  now: (): number => usePlayback.getState().t,
  scrub,
};
