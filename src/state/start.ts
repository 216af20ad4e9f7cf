import { isSameSlide } from '../lessons/slides';
import { createBrowserBridge } from '../workers/browserBridge';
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

  startLandscapes(createBrowserBridge());
  startAddressBar(fallbackLink);
  startFlights(createBrowserBridge());
  startChecking(createBrowserBridge());
  startRestarts();
  startClock();
}
