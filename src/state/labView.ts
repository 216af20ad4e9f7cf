import { INITIAL_VIEW } from '../scenario/view';
import type { LabView } from '../scenario/viewKeys/lab';
import { RUNS_ON_EVERY_FUNCTION } from './lab';
import { patchViews, useSession } from './session';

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

/** Opens the Lab on many runs of the swarms as they are. */
export function repeatInLab(): void {
  const { runs, functions } = INITIAL_VIEW;
  patchViews({
    app: { screen: 'lab' },
    lab: { paper: null, sweep: null, sweep2: null, measure: null, runs, functions },
  });
}
