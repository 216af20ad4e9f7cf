import { create } from 'zustand';
import { withSettings, type Scenario } from '../scenario/scenario';
import { INITIAL_VIEW, type View } from '../scenario/view';
import type { Experiment } from '../study/experiment';
import type { Trial } from '../study/trial';
import { createBrowserBridge } from '../workers/browserBridge';
import { runExperiment } from '../workers/pool';
import { show } from './address';
import { useSession } from './session';

export interface Lab {
  /** The experiment that the workers are on. */
  running?: Experiment;
  /** Changes as results come in. */
  revision: number;
  secondsLeft?: number;
  error?: string;
  /** While one of the Lab's runs is on the Fly screen: the study to go back to. */
  watched?: { scenario: Scenario; view: View; trial: Trial };
}

export const useLab = create<Lab>(() => ({ revision: 0 }));

const REFRESH_MS = 300;
const MOST_WORKERS = 16;
const KEPT_STUDIES = 3;

let stopper: AbortController | undefined;

/** Keeps what is done. */
export function stopStudy(): void {
  stopper?.abort();
  useLab.setState(({ revision }) => ({ running: undefined, revision: revision + 1 }));
}

export function startStudy(experiment: Experiment): void {
  stopStudy();
  useLab.setState({
    running: experiment.finished ? undefined : experiment,
    secondsLeft: undefined,
    error: undefined,
  });
  const { signal } = (stopper = new AbortController());
  let due = 0;
  const onProgress = (secondsLeft?: number): void => {
    if (performance.now() < due) return;
    // Drawing takes longer as runs pile up, so it is done less often.
    due = performance.now() + REFRESH_MS + experiment.doneRuns / 10;
    useLab.setState(({ revision }) => ({ revision: revision + 1, secondsLeft }));
  };
  runExperiment(experiment, {
    spawn: createBrowserBridge,
    workers: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2),
    onProgress,
    signal,
  })
    .catch((error: Error) => signal.aborted || useLab.setState({ error: error.message }))
    .finally(() => signal.aborted || stopStudy());
}

const kept = new Map<string, unknown>();

/** The last few studies stay in memory, so that watching a run and coming back repeats no work. */
export function keptStudy<T>(key: string, create: () => T): T {
  const study = (kept.get(key) as T | undefined) ?? create();
  kept.delete(key);
  kept.set(key, study);
  if (kept.size > KEPT_STUDIES) kept.delete(kept.keys().next().value!);
  return study;
}

/** Flies one run of one cell. */
export function watch(experiment: Experiment, cell: number, trial: Trial): void {
  const { scenario, view } = useSession.getState();
  const { present, lesson, step, steps } = view;
  // Fast enough to see the whole run in under half a minute.
  const speed = [6, 12, 25, 50, 100, 250].find((each) => trial.ended / each <= 30) ?? 500;
  show({
    scenario: [withSettings(experiment.cells[cell].spec, { seed: trial.seed })],
    view: { ...INITIAL_VIEW, present, lesson, step, steps, speed },
  });
  useLab.setState({ watched: { scenario, view, trial } });
}

export function backToStudy(): void {
  const { watched } = useLab.getState();
  useLab.setState({ watched: undefined });
  if (watched) show(watched);
}

// Once the run on show has been changed into something else, it is the user's own, and the way back is Undo.
useSession.subscribe(({ scenario }, before) => {
  if (scenario !== before.scenario && useLab.getState().watched) useLab.setState({ watched: undefined });
});
