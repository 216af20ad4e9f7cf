import { InputError } from '../problems/inputError';
import { findConflict } from '../scenario/conflicts';
import { PARAMETERS, type Key } from '../scenario/parameters';
import {
  keysOf,
  lastChangeOf,
  LETTERS,
  MAX_SWARMS,
  valuesOf,
  withSettings,
  type Scenario,
  type Settings,
} from '../scenario/scenario';
import { differingKeys } from '../scenario/titles';
import { unusualSettings } from '../scenario/unusual';
import { INITIAL_VIEW } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { chooseCamera } from './flyCamera';
import { inspect, inspected, stopInspecting } from './flyView';
import { announceLoss } from './losses';
import { notify } from './notices';
import { pause, usePlayback } from './playback';
import { setScenario, show, useSession, viewNow } from './session';

const { getState: get, setState: set } = useSession;

function announceLostDifferences(before: Scenario, after: Scenario): void {
  const kept = differingKeys(after);
  const lost = differingKeys(before).filter((key) => !kept.includes(key));
  if (lost.length)
    announceLoss(`The swarms no longer differ in ${lost.map((key) => PARAMETERS[key].label).join(', ')}.`);
}

interface EditOptions {
  gesture?: string;
  /** The swarm or swarms to edit, or null for all. Defaults to the session's target. */
  swarm?: number | number[] | null;
  /** The iteration to edit at. Defaults to the playhead. */
  t?: number;
}

/**
 * Changes the targeted swarms: the values in force at the playhead, or with `fromHere` from the playhead on. Where that
 * is invalid, it changes nothing and returns the cause.
 */
export function edit(
  change: Settings | ((settings: Settings) => Settings),
  options: EditOptions = {},
): InputError | undefined {
  const { scenario, target, fromHere, notices } = get();
  const { gesture, swarm = target } = options;
  const edited = new Set<string | undefined>();
  const next = scenario.map((spec, index) => {
    if (swarm !== null && ![swarm].flat().includes(index)) return spec;
    const patch = typeof change === 'function' ? change(spec.settings) : change;
    const keys = keysOf(patch);
    keys.forEach((key) => edited.add(key));
    const branches = fromHere && keys.every((key) => PARAMETERS[key].live);
    // Pause, or one drag would add a change at every iteration that it lasts.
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
  if (swarm === null) announceLostDifferences(scenario, next);
  if (notices.some(({ key }) => edited.has(key)))
    set({ notices: notices.filter(({ key }) => !edited.has(key)) });
}

/** For a drag or a button, which has no field to show a refusal under. */
export function editOrNotify(...request: Parameters<typeof edit>): void {
  const error = edit(...request);
  if (error) notify(error.message, 'Nothing has changed.');
}

/** Makes the swarms alike in all but one setting. */
export function keepOneDifference(fair: Scenario): void {
  const before = get().scenario;
  setScenario(fair);
  selectSwarm(null);
  announceLostDifferences(before, fair);
}

/** Opens a new comparison from its start, at true scale, as one undo step. */
export function startComparison(scenario: Scenario): void {
  const before = get().scenario;
  const { zoom, pan } = INITIAL_VIEW;
  show({
    scenario,
    view: { ...viewNow(), t: null, camera: 'true', zoom, pan, particle: null, of: 'a', stage: null },
  });
  if (writeLink(scenario) === writeLink(before)) return;
  if (before.length > 1) announceLoss(`This replaced your ${before.length} swarms.`);
  else if (before[0].changes.length) announceLoss('This removed the changes in flight.');
  else announceDropped(before, ['positions', 'velocities', 'pbest']);
}

/** Names those of these settings that were set by hand in `before`, and are gone now. */
export function announceDropped(before: Scenario, keys: Key[]): void {
  const kept = unusualSettings(get().scenario, keys).map(({ text }) => text);
  const dropped = new Set(
    unusualSettings(before, keys).flatMap(({ key, text }) =>
      kept.includes(text) ? [] : PARAMETERS[key].label,
    ),
  );
  if (dropped.size) announceLoss(`This reset ${[...dropped].join(', ')}.`);
}

export function addSwarm(): void {
  const { scenario, target } = get();
  if (scenario.length === MAX_SWARMS) return;
  setScenario([...scenario, scenario[target ?? scenario.length - 1]]);
  if (scenario.length === 1 && get().fly.camera === 'lens') chooseCamera('true');
  selectSwarm(scenario.length);
}

export function removeSwarm(index: number): void {
  const { scenario } = get();
  if (scenario.length === 1) return;
  const chosen = inspected(get());
  setScenario(scenario.filter((_, other) => other !== index));
  set({ target: null });
  announceLoss(`This removed swarm ${LETTERS[index]}.`);
  if (!chosen || chosen.swarm === index) stopInspecting();
  else if (chosen.swarm > index) inspect(chosen.swarm - 1, chosen.particle);
}

export function removeChanges(t: number): void {
  setScenario(
    get().scenario.map((spec) => ({ ...spec, changes: spec.changes.filter((change) => change.t !== t) })),
  );
}

export function newSeed(): void {
  editOrNotify({ seed: String(1000 + Math.floor(Math.random() * 99_000)) }, { swarm: null });
}

/** Which swarm the controls edit; null for all. An explained move follows it. */
export function selectSwarm(target: number | null): void {
  const chosen = inspected(get());
  set({ target });
  if (chosen && target !== null)
    inspect(target, Math.min(chosen.particle, valuesOf(get().scenario[target].settings).population - 1));
}

export const setFromHere = (fromHere: boolean): void => set({ fromHere });

export const setDrawingStart = (drawingStart: boolean): void => set({ drawingStart });
