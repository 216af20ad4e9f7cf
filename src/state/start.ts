import { isSameSlide } from '../lessons/slides';
import { createBrowserBridge, type BrowserBridge } from '../workers/browserBridge';
import { startAddressBar } from './address';
import { startChecking } from './checking';
import { followStepFlight, prepareNextStep } from './clicker';
import { noteLastScreen, recallDraft } from './draft';
import { startFlights } from './flights';
import { followScreens } from './homeworkPages';
import { forgetWatchedRun } from './lab';
import { startLandscapes } from './landscapes';
import { resetShowing } from './lesson';
import { usePlayback } from './playback';
import { startRestarts } from './restarts';
import { useSession } from './session';
import { preferredTheme, setTheme } from './theme';
import { startClock } from './transport';

/** By then the first picture is up. */
const WARM_UP_AFTER_MS = 1000;

/** Other screens may never need these workers. One that fails is reported by the jobs that do. */
function warmUp(bridge: BrowserBridge): void {
  if (useSession.getState().app.screen === 'fly') bridge.result('warmUpFormulas', undefined).catch(() => {});
}

/** Connects the stores to each other, to the workers, to storage and to the address bar. Nothing happens before this. */
export function start(fallbackLink: string): void {
  setTheme(preferredTheme());
  recallDraft();
  // Another tab's edits arrive here, so that this tab's next edit does not wipe them out.
  addEventListener('storage', ({ key }) => key?.endsWith('.draft') && recallDraft());

  useSession.subscribe((session, before) => {
    noteLastScreen(session);
    if (session.scenario !== before.scenario) forgetWatchedRun();
    if (isSameSlide(session.lesson, before.lesson)) return;
    resetShowing();
    prepareNextStep();
  });
  useSession.subscribe(followScreens);
  usePlayback.subscribe(followStepFlight);

  const [forLandscapes, forFlights] = [createBrowserBridge(), createBrowserBridge()];
  startLandscapes(forLandscapes);
  startAddressBar(fallbackLink);
  startFlights(forFlights);
  setTimeout(() => [forLandscapes, forFlights].forEach(warmUp), WARM_UP_AFTER_MS);
  startChecking(createBrowserBridge());
  startRestarts();
  startClock();
}
