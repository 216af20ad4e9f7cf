import type { HomeworkView } from '../scenario/viewKeys/homework';
import { patchViews } from './session';
import { scrub } from './transport';

const patch = (homework: Partial<HomeworkView>): void => patchViews({ homework });

export const showBeside = (beside: HomeworkView['beside']): void => patch({ beside });

export const closeBeside = (): void =>
  patchViews({ homework: { beside: null, line: null }, fly: { stage: null, particle: null } });

export const openSetUp = (): void => patch({ beside: 'worksheet', sheet: 'given' });

export const chooseListing = (listing: HomeworkView['listing']): void => patch({ listing });

/** From 1. */
export const followParticle = (particle: number): void => patchViews({ fly: { particle } });

/** Setting up and practice begin at the start. */
export function chooseSheet(sheet: HomeworkView['sheet']): void {
  if (sheet !== 'worked') scrub(0);
  patchViews({ homework: { sheet }, fly: { stage: null } });
}

export const setSheetOption = (name: 'decimals' | 'rounds', value: number): void => patch({ [name]: value });

export const setAnswers = (answers: HomeworkView['answers']): void => patch({ answers });
