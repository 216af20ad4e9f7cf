import type { HomeworkView } from '../scenario/viewKeys/homework';
import type { Answers } from '../teaching/marking';
import { patchViews, useSession } from './session';
import { scrub } from './transport';

const patch = (homework: Partial<HomeworkView>): void => patchViews({ homework });

export const chooseListing = (listing: HomeworkView['listing']): void => patch({ listing });

/** Particles are numbered from 1. */
export const followParticle = (particle: number): void => patchViews({ fly: { particle } });

/** Setting up and practice begin at the start. A question that was just set up opens on its first iteration. */
export function chooseSheet(sheet: HomeworkView['sheet']): void {
  if (sheet !== 'worked') scrub(0);
  else if (useSession.getState().homework.sheet === 'given') scrub(1);
  patchViews({ homework: { sheet }, fly: { stage: null } });
}

export const setSheetOption = (name: 'decimals' | 'rounds', value: number): void => patch({ [name]: value });

export function addAnswers(added: Answers): void {
  const { answers } = useSession.getState().homework;
  patch({ answers: Object.entries({ ...Object.fromEntries(answers), ...added }) });
}
