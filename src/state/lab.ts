import { create } from 'zustand';
import { attempt, InputError } from '../problems/inputError';
import { KEYS } from '../scenario/parameters';
import type { Link } from '../scenario/readLink';
import { valuesOf, withSettings, type Scenario } from '../scenario/scenario';
import { INITIAL_VIEW, joinView, type View } from '../scenario/view';
import { writeLink } from '../scenario/writeLink';
import { againstPapers } from '../study/everyFunction';
import { Experiment } from '../study/experiment';
import { planStudy, type Design, type Study } from '../study/ownStudy';
import { PAPERS, Rerun, type PaperName } from '../study/papers/rerun';
import type { Trial } from '../study/trial';
import { createBrowserBridge } from '../workers/browserBridge';
import { runExperiment, type PoolOptions } from '../workers/pool';
import { announceDropped } from './editing';
import { announceLoss } from './losses';
import { patchViews, setScenario, show, useSession } from './session';

interface LabProgress {
  /** The experiment that the workers are on. */
  running?: Experiment;
  /** Changes as results come in. */
  revision: number;
  secondsLeft?: number;
  error?: string;
  /** While one of the Lab's runs is on the Fly screen: the study to go back to. */
  watched?: { scenario: Scenario; view: View; trial: Trial };
}

export const useLab = create<LabProgress>(() => ({ revision: 0 }));

const REFRESH_MS = 300;
const MOST_WORKERS = 16;
const KEPT_STUDIES = 4;
/** Enough for a clear winner among four swarms, and still quick on ten functions in 30-D. */
export const RUNS_ON_EVERY_FUNCTION = 20;

const kept = new Map<string, unknown>();

/** The last few studies stay in memory, so that watching a run and coming back repeats no work. */
function keptStudy<T>(key: string, create: () => T): T {
  const study = (kept.get(key) as T | undefined) ?? create();
  kept.delete(key);
  kept.set(key, study);
  if (kept.size > KEPT_STUDIES) kept.delete(kept.keys().next().value!);
  return study;
}

/** Throws an InputError for a study that cannot be run. */
export function ownStudyOf(
  scenario: Scenario,
  { runs, sweep, sweep2, functions, measure }: Design,
): { study: Study; experiment: Experiment } {
  // The same runs serve every measure but the time outside, which is counted only on request.
  const design = { runs, sweep, sweep2, functions, measure: measure === 'timeOutside' ? measure : null };
  return keptStudy(writeLink(scenario, design), () => {
    const study = planStudy(scenario, design);
    return { study, experiment: new Experiment(study.cells) };
  });
}

/** Throws an InputError for a row that the paper lacks. */
export function rerunOf(name: PaperName, view: Pick<View, 'quick' | 'variant' | 'row'>): Rerun {
  const quick = view.quick === 'on' && PAPERS[name].quick !== undefined;
  const reading = { quick, variant: view.variant === 'on' };
  const key = JSON.stringify([name, reading, view.row]);
  return keptStudy(key, () => new Rerun(PAPERS[name], reading, view.row));
}

/** One experiment is worked on at a time: the one on screen, or failing that the one asked for ahead. */
let controller: AbortController | undefined;
let ahead: Experiment | undefined;

function work(experiment: Experiment, onProgress?: PoolOptions['onProgress']): Promise<void> {
  controller?.abort();
  const { signal } = (controller = new AbortController());
  const workers = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);
  // After an abort the promise stays pending, so that its callers cannot overwrite newer state.
  return new Promise((resolve, reject) => {
    runExperiment(experiment, { spawn: createBrowserBridge, workers, onProgress, signal }).then(
      () => signal.aborted || resolve(),
      (error: Error) => signal.aborted || reject(error),
    );
  });
}

function workAhead(): void {
  controller?.abort();
  // Ignore a failure here: it will recur, and be shown, when the study is opened.
  if (ahead && !ahead.finished) work(ahead).catch(() => (ahead = undefined));
}

/** Computes a link's study in the background, after the one on screen. Any other link, or none, calls that off. */
export function studyAhead(link?: Link): void {
  ahead = undefined;
  if (link?.view.screen === 'lab') {
    const { scenario, view } = link;
    const planned = attempt(() => (view.paper ? rerunOf(view.paper, view) : ownStudyOf(scenario, view)));
    if (!(planned instanceof InputError)) ahead = planned.experiment;
  }
  if (!useLab.getState().running) workAhead();
}

/** Finished runs are kept, so the study can continue later. */
export function stopStudy(): void {
  if (ahead === useLab.getState().running) ahead = undefined;
  useLab.setState(({ revision }) => ({ running: undefined, revision: revision + 1 }));
  workAhead();
}

export function startStudy(experiment: Experiment): void {
  useLab.setState({
    running: experiment.finished ? undefined : experiment,
    secondsLeft: undefined,
    error: undefined,
  });
  if (experiment.finished) return workAhead();
  let due = 0;
  const onProgress = (secondsLeft?: number): void => {
    if (performance.now() < due) return;
    // Drawing takes longer as runs pile up, so it is done less often.
    due = performance.now() + REFRESH_MS + experiment.doneRuns / 10;
    useLab.setState(({ revision }) => ({ revision: revision + 1, secondsLeft }));
  };
  void work(experiment, onProgress)
    .catch((error: Error) => useLab.setState({ error: error.message }))
    .then(stopStudy);
}

/** Takes the typed schedule that is being edited to the Lab, against the papers' schedules on every function. */
export function compareWithPapers(): void {
  const { scenario, target } = useSession.getState();
  const typed = [scenario[target ?? 0], ...scenario].find(({ settings }) => {
    const { method, strategy } = valuesOf(settings);
    return method === 'pso' && strategy === 'formula';
  });
  setScenario(againstPapers(typed ?? scenario[target ?? 0]));
  patchViews({
    app: { screen: 'lab' },
    lab: { paper: null, functions: 'all', alone: 'off', measure: null, runs: RUNS_ON_EVERY_FUNCTION },
  });
  if (useSession.getState().scenario === scenario) return;
  if (scenario.length > 1) announceLoss(`This replaced your ${scenario.length} swarms.`);
  else announceDropped(scenario, KEYS);
}

/** Flies one run of one cell. */
export function watch(experiment: Experiment, cell: number, trial: Trial): void {
  const { scenario } = useSession.getState();
  const view = joinView(useSession.getState());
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

/** Drops the way back to the study, once the user has changed the run that came from it. */
export function forgetWatchedRun(): void {
  if (useLab.getState().watched) useLab.setState({ watched: undefined });
}
