import { lengthOf } from '../flight/flight';
import { paceOf } from '../scenario/presets';
import { valuesOf, type Scenario, type SwarmSpec } from '../scenario/scenario';
import { useFlights } from './flights';
import { setSpeed, showStage } from './flyView';
import { isByHand } from './homeworkPages';
import { prefersStillness, usePlayback } from './playback';
import { useSession, viewNow, type Session } from './session';

/** Events that end a drag or a key press on any control. */
const RELEASES = ['pointerup', 'pointercancel', 'keyup', 'change'];

function searchOf({ settings }: SwarmSpec): string {
  const { fn, formula, dim, seed } = valuesOf(settings);
  return JSON.stringify([fn === 'custom' ? formula : fn, dim, seed]);
}

/** Whether a swarm has a new function, dimension or seed. One that was only added or removed has not. */
function isNewSearch(scenario: Scenario, before: Scenario): boolean {
  const [now, then] = [scenario.map(searchOf), before.map(searchOf)];
  return now.some((search, swarm) =>
    now.length === then.length ? search !== then[swarm] : !then.includes(search),
  );
}

const givenNumbers = (scenario: Scenario): string =>
  JSON.stringify(
    scenario.map(({ settings }) =>
      Object.entries(settings).filter(([key]) => ['positions', 'velocities', 'draws'].includes(key)),
    ),
  );

const usualSpeed = (scenario: Scenario): number =>
  paceOf(Math.max(...scenario.map(({ settings }) => valuesOf(settings).iterations)));

/** The playing speed follows the length that a new search brings, unless it was set by hand. Undo takes it back. */
function followLength({ scenario, fly }: Session, before: Scenario): void {
  const speed = usualSpeed(scenario);
  if (fly.speed !== speed && fly.speed === usualSpeed(before) && isNewSearch(scenario, before))
    setSpeed(speed);
}

function restart(): void {
  // By hand goes on only when asked, or its picture would run ahead of the form.
  usePlayback.setState({ t: 0, playing: !prefersStillness() && !isByHand(viewNow()), stepTo: null });
  if (useSession.getState().fly.stage !== null) showStage(null);
}

/** When a change of scenario sends the playhead back to the start. */
function restartFor({ scenario, gesture }: Session, before: Scenario): 'now' | 'on release' | 'never' {
  const { t, playing } = usePlayback.getState();
  const { flights } = useFlights.getState();
  if (!playing && t === 0 && givenNumbers(scenario) !== givenNumbers(before)) return 'never';
  if (isNewSearch(scenario, before)) return 'now';
  const atEnd = !playing && t > 0 && flights.length > 0 && t >= lengthOf(flights);
  // While the slider is held, the last frame shows where each value ends up.
  return !atEnd ? 'never' : gesture ? 'on release' : 'now';
}

/** Plays from the start after a change that the playhead's frame would not show. Returns a function that ends that. */
export function startRestarts(): () => void {
  let awaitingRelease = false;
  const release = (): void => {
    if (!awaitingRelease) return;
    awaitingRelease = false;
    restart();
  };
  RELEASES.forEach((type) => addEventListener(type, release));
  const unsubscribe = useSession.subscribe((session, before) => {
    // An opened link sets the playhead itself.
    if (session.origin !== before.origin) awaitingRelease = false;
    else if (session.scenario !== before.scenario) {
      followLength(session, before.scenario);
      const when = restartFor(session, before.scenario);
      awaitingRelease ||= when !== 'never';
      if (when === 'now') release();
    } else if (!session.gesture) release();
  });
  return () => {
    unsubscribe();
    RELEASES.forEach((type) => removeEventListener(type, release));
  };
}
