import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Key } from '../scenario/parameters';
import { OPENING } from '../scenario/presets';
import { readStrictLink, type Link, type Notice } from '../scenario/readLink';
import type { Scenario } from '../scenario/scenario';
import { unusedKeys } from '../scenario/unusedKeys';
import { joinView, splitView, type ScreenViews, type View } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { prefersStillness, usePlayback } from './playback';

/**
 * What is on screen: the scenario, and each screen's link keys. It is one store, so that a link or an undo replaces all of it
 * at once. The playhead, which changes every frame, is in `playback`.
 */
export interface Session extends ScreenViews {
  scenario: Scenario;
  /** The swarm that the controls edit; null for all. */
  target: number | null;
  /** Edits apply from the playhead instead of from the start. */
  fromHere: boolean;
  /** A drag on a pane sets the start region instead of panning. */
  drawingStart: boolean;
  /** The drag or the typing in progress, whose edits are undone together. */
  gesture?: string;
  notices: Notice[];
  /** Keys that the opened link set to no effect, until they are used or their notice is dismissed. */
  unused: Key[];
  /** Counts the times that the whole screen was replaced. Edits leave it alone. */
  origin: number;
  past: Moment[];
  future: Moment[];
}

/** A step of the undo history. It has a view only where the whole screen was replaced. */
interface Moment {
  scenario: Scenario;
  view?: View;
}

const UNDO_DEPTH = 200;

const UNTOUCHED = { target: null, fromHere: false, drawingStart: false, unused: [] };

const opening = readStrictLink(OPENING);

export const useSession = create<Session>(() => ({
  scenario: opening.scenario,
  ...splitView(opening.view),
  ...UNTOUCHED,
  origin: 0,
  notices: [],
  past: [],
  future: [],
}));

const { getState: get, setState: set } = useSession;

/** For the named actions in this folder. Several screens can change in one step. */
export function patchViews(patches: { [Screen in keyof ScreenViews]?: Partial<ScreenViews[Screen]> }): void {
  const screens = Object.keys(patches) as (keyof ScreenViews)[];
  set(Object.fromEntries(screens.map((screen) => [screen, { ...get()[screen], ...patches[screen] }])));
}

/** Every screen's keys together, for what spans the screens, such as a lesson. */
export const useWholeView = (): View => useSession(useShallow(joinView));

/** The next edit becomes an undo step of its own. */
export function endGesture(): void {
  if (get().gesture) set({ gesture: undefined });
}

/** The view with its playhead. A playing flight has no `t`, so that it opens playing. */
export function viewNow(): View {
  const { t, playing } = usePlayback.getState();
  return { ...joinView(get()), t: playing ? null : Math.floor(t) };
}

function put({ scenario, view }: Moment, history: Pick<Session, 'past' | 'future'>, gesture?: string): void {
  const { target, unused, origin } = get();
  const stillUnused = unused.length ? unusedKeys(scenario).flatMap(({ keys }) => keys) : [];
  const common = { scenario, ...history, gesture };
  if (!view)
    return set({
      ...common,
      target: target !== null && target < scenario.length && scenario.length > 1 ? target : null,
      unused: unused.filter((key) => stillUnused.includes(key)),
    });
  // Held at 0 while the scenario changes, since the playhead is kept within the flights on show.
  usePlayback.setState({ t: 0, playing: false, stepTo: null });
  set({ ...common, ...UNTOUCHED, ...splitView(view), origin: origin + 1 });
  usePlayback.setState({ t: view.t ?? 0, playing: view.t === null && !prefersStillness() });
}

const pastWith = (moment: Moment): Moment[] => [...get().past.slice(1 - UNDO_DEPTH), moment];

/** Edits that name the same gesture, such as one drag of a slider, are undone together. */
export function setScenario(scenario: Scenario, gesture?: string): void {
  const before = get();
  if (writeLink(scenario) === writeLink(before.scenario)) return;
  const past = gesture && gesture === before.gesture ? before.past : pastWith({ scenario: before.scenario });
  put({ scenario }, { past, future: [] }, gesture);
}

/** Replaces all that is on screen, as one undo step. */
export function show(link: Link): void {
  const { scenario, past, future } = get();
  const same = writeLink(link.scenario, { ...link.view, t: null }) === writeLink(scenario, joinView(get()));
  if (same) put({ ...link, scenario }, { past, future });
  else put(link, { past: pastWith({ scenario, view: viewNow() }), future: [] });
}

/** Restores an undo step, and passes `history` the step that reverses it. It does not start or stop presenting. */
function travel(to: Moment | undefined, history: (back: Moment) => Pick<Session, 'past' | 'future'>): void {
  if (!to) return endGesture();
  const { scenario, app } = get();
  put(
    { ...to, view: to.view && { ...to.view, present: app.present } },
    history({ scenario, view: to.view && viewNow() }),
  );
}

export function undo(): void {
  const { past, future } = get();
  travel(past.at(-1), (back) => ({ past: past.slice(0, -1), future: [back, ...future] }));
}

export function redo(): void {
  const { past, future } = get();
  travel(future.at(0), (back) => ({ past: [...past, back], future: future.slice(1) }));
}

/** Forgets the undo steps made since then. */
export const restoreHistory = ({ past, future }: Session): void => set({ past, future });
