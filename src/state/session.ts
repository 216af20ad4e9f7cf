import { create } from 'zustand';
import type { InputError } from '../problems/inputError';
import { findConflict } from '../scenario/conflicts';
import { PARAMETERS } from '../scenario/parameters';
import { OPENING } from '../scenario/presets';
import { readStrictLink, type Link, type Notice } from '../scenario/readLink';
import { keysOf, MAX_SWARMS, withSettings, type Scenario, type Settings } from '../scenario/scenario';
import type { View } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { pause, usePlayback } from './playback';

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
  past: Scenario[];
  future: Scenario[];
}

const UNDO_DEPTH = 200;

export const useSession = create<Session>(() => ({
  ...readStrictLink(OPENING),
  target: null,
  fromHere: false,
  drawingStart: false,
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

function show(scenario: Scenario, past: Scenario[], future: Scenario[], gesture?: string): void {
  const { target } = get();
  set({
    scenario,
    past,
    future,
    gesture,
    target: target !== null && target < scenario.length && scenario.length > 1 ? target : null,
  });
}

/** Edits that name the same gesture, such as one drag of a slider, are undone together. */
export function setScenario(scenario: Scenario, gesture?: string): void {
  const { scenario: before, past } = get();
  if (writeLink(scenario) === writeLink(before)) return;
  show(
    scenario,
    gesture && gesture === get().gesture ? past : [...past.slice(1 - UNDO_DEPTH), before],
    [],
    gesture,
  );
}

export function undo(): void {
  const { past, scenario, future } = get();
  endGesture();
  if (past.length) show(past.at(-1)!, past.slice(0, -1), [scenario, ...future]);
}

export function redo(): void {
  const { past, scenario, future } = get();
  endGesture();
  if (future.length) show(future[0], [...past, scenario], future.slice(1));
}

interface EditOptions {
  gesture?: string;
  /** Instead of the session's target. */
  swarm?: number | null;
}

/** Changes the targeted swarms. Where that would not fly, changes nothing and returns the cause. */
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
    if (!fromHere || !keys.every((key) => PARAMETERS[key].live)) return withSettings(spec, patch);
    // Held still, so that one drag makes one change.
    pause();
    return withSettings(spec, patch, Math.floor(usePlayback.getState().t));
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
  const population = scenario[swarm].settings.population ?? PARAMETERS.population.initial;
  return view.particle <= population ? { swarm, particle: view.particle - 1 } : undefined;
}

export function inspect(swarm: number, particle: number): void {
  pause();
  setView({ of: 'abcd'[swarm] as View['of'], particle: particle + 1 });
}

export const stopInspecting = (): void => setView({ particle: null, of: 'a', stage: null });
