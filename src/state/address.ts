import { lessonOf, openStep } from '../lessons/library';
import { attempt, InputError } from '../problems/inputError';
import { OPENING } from '../scenario/presets';
import { readLink, readStrictLink, type Link } from '../scenario/readLink';
import type { View } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { prefersStillness, usePlayback } from './playback';
import { setScenario, useSession } from './session';

/** Safari allows 100 history calls in 30 seconds. */
const WRITE_INTERVAL_MS = 400;

/** The link to what is on screen. A playing flight's link has no `t`, so that it opens playing. */
export function currentLink(overrides: Partial<View> = {}): string {
  const { scenario, view } = useSession.getState();
  const { t, playing } = usePlayback.getState();
  return writeLink(scenario, { ...view, t: playing ? null : Math.floor(t), ...overrides });
}

export function show({ scenario, view }: Link): void {
  // Held at 0 while the scenario changes, since the playhead is kept within the flights on show.
  usePlayback.setState({ t: 0, playing: false, stepTo: null });
  setScenario(scenario);
  useSession.setState({ view: { ...view, t: null }, target: null, fromHere: false, drawingStart: false });
  usePlayback.setState({ t: view.t ?? 0, playing: view.t === null && !prefersStillness() });
}

/** A link that cannot be read at all leaves the screen as it is. */
export function openLink(text: string): void {
  const { scenario, view, notices, hasScenario, refused } = readLink(text);
  const lesson = attempt(() => lessonOf(view));
  if (lesson instanceof InputError) {
    notices.push({ cause: lesson.message, remedy: 'It opens without the lesson.' });
    Object.assign(view, { lesson: null, steps: null, step: 1 });
  }
  if (hasScenario) show({ scenario, view });
  else if (view.lesson) show(openStep(view));
  else if (!refused) show({ scenario: readStrictLink(OPENING).scenario, view });
  useSession.setState({ notices });
}

/** What a person would call another page: it opens at its top, and Back leads from it to the last one. */
export const placeOf = ({ screen, paper, lesson }: View): string => [screen, paper, lesson].join();

const currentPlace = (): string => placeOf(useSession.getState().view);

/** Opens the address, or `fallback` if it holds no link, and from then on keeps it up to date. */
export function startAddressBar(fallback: string): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stale = false;
  let written = '';
  let opening = false;
  let place: string | undefined;

  function write(): void {
    stale = timer !== undefined;
    if (stale || opening) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (stale) write();
    }, WRITE_INTERVAL_MS);
    const link = currentLink();
    if (link === written) return;
    written = link;
    const moved = place !== undefined && place !== currentPlace();
    place = currentPlace();
    try {
      history[moved ? 'pushState' : 'replaceState'](null, '', `${location.href.split(/[?#]/)[0]}#${link}`);
    } catch {
      // A sandboxed frame may not touch its history. Share still gives the link.
    }
  }

  const earlier = useSession.getState().notices;
  openLink(location.search + location.hash || fallback);
  useSession.setState(({ notices }) => ({ past: [], notices: [...earlier, ...notices] }));
  addEventListener('hashchange', ({ newURL }) => {
    // Held back until the whole link is on screen.
    opening = true;
    openLink(new URL(newURL).hash);
    [opening, written, place] = [false, '', currentPlace()];
    write();
  });
  useSession.subscribe(write);
  usePlayback.subscribe(write);
  write();
}
