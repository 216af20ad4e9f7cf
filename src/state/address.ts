import { readLink, type Link } from '../scenario/readLink';
import { splitView } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { entryAt, throttled, writeEntry, type HistoryEntry } from './historyWriter';
import { currentLink, openLink, placeOf } from './links';
import { announceLoss } from './losses';
import { dismissUnusedKeys } from './notices';
import { usePlayback } from './playback';
import { ownQuery } from './query';
import { redo, undo, useSession, viewNow } from './session';

/** The history entry that the browser is on, and what the screen was when it was written. */
interface Written {
  entry: HistoryEntry;
  place: string;
  scenario: string;
  /** The newest undo step. One drag of a slider keeps it the same. */
  undoStep: unknown;
}

function screenNow(): Written {
  const session = useSession.getState();
  return {
    entry: { address: currentLink(), link: writeLink(session.scenario, viewNow()) },
    place: placeOf(session),
    scenario: writeLink(session.scenario),
    undoStep: session.past.at(-1),
  };
}

/** Another page gets a history entry. So does an edit, except in a lesson or an iframe, where Back must not undo it. */
function needsNewEntry(before: Written, now: Written): boolean {
  const isEdit = now.scenario !== before.scenario && now.undoStep !== before.undoStep;
  return now.place !== before.place || (isEdit && !useSession.getState().lesson.lesson && self === top);
}

/** Back by one change is Undo, and Forward is Redo, so that the two histories agree. Returns whether it was either. */
function travelTo({ scenario, view }: Link): boolean {
  const session = useSession.getState();
  if (placeOf(splitView(view)) !== placeOf(session)) return false;
  const way = [session.past.at(-1), session.future[0]].findIndex(
    (step) => step && !step.view && writeLink(step.scenario) === writeLink(scenario),
  );
  [undo, redo][way]?.();
  return way >= 0;
}

/** Opens the address, or `fallback` if it holds no link, and from then on keeps it in step with the screen. */
export function startAddressBar(fallback: string): void {
  /** Undefined while a link is being put on screen. */
  let written: Written | undefined;

  function arrive(address: string, hash: string): void {
    const entry = entryAt(hash);
    written = undefined;
    if (!entry || !travelTo(readLink(entry.link))) openLink(entry?.link ?? (address || fallback));
    if (entry) dismissUnusedKeys();
    written = screenNow();
    writeEntry(written.entry, 'replaceState');
  }

  function onHashChange({ newURL }: HashChangeEvent): void {
    const { hash } = new URL(newURL);
    const { scenario, lesson } = useSession.getState();
    // The logo is a link to the empty address.
    const isLogo = !hash && !entryAt(hash);
    arrive(hash, hash);
    if (isLogo && !lesson.lesson && writeLink(scenario) !== written!.scenario)
      announceLoss('This replaced your set-up.');
  }

  function write(): void {
    const [before, now] = [written, screenNow()];
    if (!before || now.entry.link === before.entry.link) return;
    written = now;
    writeEntry(now.entry, needsNewEntry(before, now) ? 'pushState' : 'replaceState');
  }

  const earlier = useSession.getState().notices;

  // A host that serves the app at any path may have been given a link whose # became %23.
  arrive((/%23.*/.exec(location.pathname)?.[0] ?? '') + ownQuery() + location.hash, location.hash);
  useSession.setState(({ notices }) => ({ past: [], notices: [...earlier, ...notices] }));

  addEventListener('hashchange', onHashChange);
  // Write any pending change now, so that Back returns to it.
  addEventListener('pagehide', write);
  const follow = throttled(write);
  useSession.subscribe(follow);
  usePlayback.subscribe(follow);
}
