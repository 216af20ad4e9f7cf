import { readLink } from '../scenario/readLink';
import { splitView } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { entryAt, throttled, writeEntry, type HistoryEntry } from './historyWriter';
import { currentLink, openLink, placeOf } from './links';
import { usePlayback } from './playback';
import { useSession, viewNow } from './session';

/** The history entry that the browser is on, and what the screen was when it was last written. */
interface Standing {
  entry: HistoryEntry;
  place: string;
  origin: number;
  /** The scenario, for as long as the entry is a link that someone opened and has not changed. */
  asOpened?: string;
}

type State =
  /** A link is being put on screen, and is not written until it is whole. */
  { is: 'opening' } | ({ is: 'following' } & Standing);

const newWork = (): string => Math.random().toString(36);

/**
 * Keeps the address bar and the screen in step. A change rewrites the current history entry, except that another
 * place, and the first change to an opened link, get a new one: Back then stays in the app.
 */
class AddressBar {
  private state: State = { is: 'opening' };
  private readonly follow = throttled(() => this.write());

  constructor(private readonly fallback: string) {
    const earlier = useSession.getState().notices;
    // A host that serves the app at any path may have been given a link whose # became %23.
    this.arrive((/%23.*/.exec(location.pathname)?.[0] ?? '') + location.search + location.hash);
    useSession.setState(({ notices }) => ({ past: [], notices: [...earlier, ...notices] }));
    addEventListener('hashchange', ({ newURL }) => this.arrive(new URL(newURL).hash));
    // What the throttle still holds back would be missing on coming back.
    addEventListener('pagehide', () => this.write());
    useSession.subscribe(this.follow);
    usePlayback.subscribe(this.follow);
  }

  /** The browser has come to an address: by loading it, by a link, by Back or Forward, or because it was typed. */
  private arrive(address: string): void {
    const entry = entryAt(address);
    const sameWork = this.state.is === 'following' && this.state.entry.work === entry?.work;
    this.state = { is: 'opening' };
    // Back between the screens of one piece of work changes the screen, and keeps the work as it is now.
    if (sameWork) useSession.setState(splitView(readLink(entry.link).view));
    else openLink(entry?.link ?? (address || this.fallback));
    if (entry) useSession.setState({ unused: [] });

    const standing = this.standing(entry?.work ?? newWork());
    const asOpened = sameWork ? undefined : writeLink(useSession.getState().scenario);
    this.state = { is: 'following', ...standing, asOpened };
    writeEntry(standing.entry, 'replaceState');
  }

  /** The screen has changed. */
  private write(): void {
    const before = this.state;
    if (before.is === 'opening') return;
    const { scenario, origin } = useSession.getState();
    const moved = placeOf(useSession.getState()) !== before.place;
    const leftOpened = !moved && before.asOpened !== undefined && before.asOpened !== writeLink(scenario);
    const now = this.standing(origin !== before.origin || leftOpened ? newWork() : before.entry.work);
    if (now.entry.link === before.entry.link) return;
    const push = moved || leftOpened;
    this.state = { is: 'following', ...now, asOpened: push ? undefined : before.asOpened };
    writeEntry(now.entry, push ? 'pushState' : 'replaceState');
  }

  private standing(work: string): Standing {
    const { scenario, origin } = useSession.getState();
    const entry = { address: currentLink(), link: writeLink(scenario, viewNow()), work };
    return { entry, place: placeOf(useSession.getState()), origin };
  }
}

/** Opens the address, or `fallback` if it holds no link, and from then on keeps it up to date. */
export const startAddressBar = (fallback: string): void => void new AddressBar(fallback);
