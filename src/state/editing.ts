import { InputError } from '../problems/inputError';
import { findConflict } from '../scenario/conflicts';
import { PARAMETERS } from '../scenario/parameters';
import { keysOf, lastChangeOf, MAX_SWARMS, withSettings, type Settings } from '../scenario/scenario';
import { inspect, inspected, stopInspecting } from './flyView';
import { pause, usePlayback } from './playback';
import { setScenario, useSession } from './session';

const { getState: get, setState: set } = useSession;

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

/** Which swarm the controls edit; null for all. */
export const selectSwarm = (target: number | null): void => set({ target });

export const setFromHere = (fromHere: boolean): void => set({ fromHere });

export const setDrawingStart = (drawingStart: boolean): void => set({ drawingStart });
