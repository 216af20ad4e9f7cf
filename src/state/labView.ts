import type { Key } from '../scenario/parameters';
import { INITIAL_VIEW } from '../scenario/view';
import type { LabView } from '../scenario/viewKeys/lab';
import { startingSweep } from '../study/sweepable';
import { variantOf } from '../study/variants';
import { RUNS_ON_EVERY_FUNCTION } from './lab';
import { patchViews, setScenario, useSession } from './session';

const patch = (lab: Partial<LabView>): void => patchViews({ lab });

export const setRuns = (runs: number): void => patch({ runs });

export const chooseMeasure = (measure: LabView['measure']): void => patch({ measure });

export const chooseAverage = (average: LabView['average']): void => patch({ average });

export const chooseFigure = (figure: LabView['figure']): void => patch({ figure });

/** Null is the user's own study. */
export const choosePaper = (paper: LabView['paper']): void => patch({ paper, row: null, variant: 'off' });

export const setVariant = (on: boolean): void => patch({ variant: on ? 'on' : 'off' });

export const setQuick = (quick: LabView['quick']): void => patch({ quick });

export const showWholeStudy = (): void => patch({ alone: 'off', row: null });

function usualRuns({ sweep, sweep2, functions }: LabView): number {
  if (functions === 'all') return RUNS_ON_EVERY_FUNCTION;
  return [INITIAL_VIEW.runs, 30, 10][[sweep, sweep2].filter(Boolean).length];
}

/** The number of runs follows the size of the study, unless it was set by hand. */
export function redesignStudy(design: Partial<Pick<LabView, 'sweep' | 'sweep2' | 'functions'>>): void {
  const { lab } = useSession.getState();
  patch({ ...design, runs: lab.runs === usualRuns(lab) ? usualRuns({ ...lab, ...design }) : lab.runs });
}

export const STUDY_KINDS = {
  repeats: 'Repeats',
  sweep: 'Sweep',
  map: 'Heat map',
  functions: 'Every function',
};
type StudyKind = keyof typeof STUDY_KINDS;

export const studyKindOf = ({ sweep, sweep2, functions }: LabView): StudyKind =>
  functions === 'all' ? 'functions' : sweep && sweep2 ? 'map' : sweep || sweep2 ? 'sweep' : 'repeats';

/** Keeps the sweeps that are set. */
export function chooseStudyKind(kind: StudyKind): void {
  const { lab, scenario } = useSession.getState();
  if (kind === 'functions') return redesignStudy({ functions: 'all' });
  const sweep = lab.sweep ?? lab.sweep2 ?? startingSweep(scenario);
  redesignStudy({
    functions: 'one',
    sweep: kind === 'repeats' ? null : sweep,
    sweep2: kind === 'map' ? ((lab.sweep && lab.sweep2) ?? startingSweep(scenario, sweep)) : null,
  });
}

/** Adds a copy of the first swarm with one setting typed anew. Throws an InputError where that is refused. */
export function addVariant(key: Key, text: string): void {
  const { scenario } = useSession.getState();
  setScenario([...scenario, variantOf(scenario, key, text)]);
}

/** Opens the Lab on a summary of many runs of the swarms as they are. */
export function repeatInLab(): void {
  const { paper, sweep, sweep2, measure, alone, runs, functions } = INITIAL_VIEW;
  patchViews({
    app: { screen: 'lab' },
    lab: { paper, sweep, sweep2, measure, alone, runs, functions, figure: 'summary' },
  });
}
