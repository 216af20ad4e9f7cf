import { create } from 'zustand';
import type { InputError } from '../problems/inputError';
import { findConflict } from '../scenario/conflicts';
import { PARAMETERS, type Key } from '../scenario/parameters';
import { OPENING } from '../scenario/presets';
import { readStrictLink, type Link, type Notice } from '../scenario/readLink';
import {
  keysOf,
  lastChangeOf,
  MAX_SWARMS,
  valuesOf,
  withSettings,
  type Scenario,
  type Settings,
} from '../scenario/scenario';
import { unusedKeys } from '../scenario/unusedKeys';
import type { View } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { pause, prefersStillness, usePlayback } from './playback';

/** What is on screen. The playhead, which changes every frame, is in `playback`; `view.t` is not read. */
export interface Session extends Link {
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

export const useSession = create<Session>(() => ({
  ...readStrictLink(OPENING),
  ...UNTOUCHED,
  origin: 0,
  notices: [],
  past: [],
  future: [],
}));

const { getState: get, setState: set } = useSession;

export const setView = (patch: Partial<View>): void => set({ view: { ...get().view, ...patch } });

export const notify = (cause: string, remedy = ''): void =>
  set({ notices: [...get().notices.filter((notice) => notice.cause !== cause), { cause, remedy }] });

/** The next edit becomes an undo step of its own. */
export function endGesture(): void {
  if (get().gesture) set({ gesture: undefined });
}

/** The view with its playhead. A playing flight has no `t`, so that it opens playing. */
export function viewNow(): View {
  const { t, playing } = usePlayback.getState();
  return { ...get().view, t: playing ? null : Math.floor(t) };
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
  set({ ...common, ...UNTOUCHED, view: { ...view, t: null }, origin: origin + 1 });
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
  const { scenario, view, past, future } = get();
  const same = writeLink(link.scenario, { ...link.view, t: null }) === writeLink(scenario, view);
  if (same) put({ ...link, scenario }, { past, future });
  else put(link, { past: pastWith({ scenario, view: viewNow() }), future: [] });
}

/** Goes to a moment of the history, and gives `history` the one that leads back. Presenting goes on as it is. */
function travel(to: Moment | undefined, history: (back: Moment) => Pick<Session, 'past' | 'future'>): void {
  if (!to) return endGesture();
  const { scenario, view } = get();
  put(
    { ...to, view: to.view && { ...to.view, present: view.present } },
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

interface EditOptions {
  gesture?: string;
  /** Instead of the session's target. */
  swarm?: number | null;
  /** Instead of the playhead. */
  t?: number;
}

/**
 * Changes the targeted swarms: the values in force at the playhead, or with `fromHere` from the playhead on. Where that
 * would not fly, it changes nothing and returns the cause.
 */
export function edit(
  change: Settings | ((settings: Settings) => Settings),
  options: EditOptions = {},
): InputError | undefined {
  const { scenario, target, fromHere, notices } = get();
  const { gesture, swarm = target } = options;
  const edited = new Set<string | undefined>();
  const next = scenario.map((spec, index) => {
    if (swarm !== null && swarm !== index) return spec;
    const patch = typeof change === 'function' ? change(spec.settings) : change;
    const keys = keysOf(patch);
    keys.forEach((key) => edited.add(key));
    const branches = fromHere && keys.every((key) => PARAMETERS[key].live);
    // Held still, so that one drag makes one change.
    if (branches) pause();
    const t = options.t ?? Math.floor(usePlayback.getState().t);
    if (branches) return withSettings(spec, patch, t);
    return keys.reduce(
      (next, key) => withSettings(next, { [key]: patch[key] }, lastChangeOf(spec, t, key)),
      spec,
    );
  });
  const conflict = next.map(findConflict).find(Boolean);
  if (conflict) return conflict.error;
  setScenario(next, gesture);
  if (notices.some(({ key }) => edited.has(key)))
    set({ notices: notices.filter(({ key }) => !edited.has(key)) });
}

export function addSwarm(): void {
  const { scenario, target } = get();
  if (scenario.length === MAX_SWARMS) return;
  setScenario([...scenario, scenario[target ?? scenario.length - 1]]);
  set({ target: scenario.length });
}

export function removeSwarm(index: number): void {
  const { scenario } = get();
  if (scenario.length === 1) return;
  const chosen = inspected(get());
  setScenario(scenario.filter((_, other) => other !== index));
  set({ target: null });
  if (!chosen || chosen.swarm === index) stopInspecting();
  else if (chosen.swarm > index) inspect(chosen.swarm - 1, chosen.particle);
}

export function removeChanges(t: number): void {
  setScenario(
    get().scenario.map((spec) => ({ ...spec, changes: spec.changes.filter((change) => change.t !== t) })),
  );
}

export function newSeed(): void {
  edit({ seed: String(1000 + Math.floor(Math.random() * 99_000)) }, { swarm: null });
}

/** The inspected particle and its swarm, both from 0, if the view names one that exists. */
export function inspected({ scenario, view }: Link): { swarm: number; particle: number } | undefined {
  const swarm = 'abcd'.indexOf(view.of);
  if (view.particle === null || swarm >= scenario.length) return undefined;
  const population = valuesOf(scenario[swarm].settings).population;
  return view.particle <= population ? { swarm, particle: view.particle - 1 } : undefined;
}

export function inspect(swarm: number, particle: number): void {
  pause();
  setView({ of: 'abcd'[swarm] as View['of'], particle: particle + 1 });
}

export const stopInspecting = (): void => setView({ particle: null, of: 'a', stage: null });
