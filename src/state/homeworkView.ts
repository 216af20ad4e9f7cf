import type { HomeworkView } from '../scenario/viewKeys/homework';
import type { Answers } from '../teaching/marking';
import { openPage, swarmLetter } from './homeworkPages';
import { patchViews, useSession } from './session';
import { scrub } from './transport';

const patch = (homework: Partial<HomeworkView>): void => patchViews({ homework });

/** On a slide, beside its pane; otherwise on its page of Homework. */
export function showBeside(beside: HomeworkView['beside']): void {
  if (!beside || useSession.getState().lesson.lesson) patch({ beside });
  else openPage(beside === 'code' ? 'code' : 'hand');
}

/** Edits the given numbers of Fly's own swarm, which is therefore not set aside. */
export function openSetUp(): void {
  const { lesson, target, fly } = useSession.getState();
  scrub(0);
  patchViews({
    app: lesson.lesson ? {} : { screen: 'homework' },
    homework: { page: 'hand', beside: 'worksheet', sheet: 'given' },
    fly: { of: swarmLetter(target) ?? fly.of },
  });
}

export const chooseListing = (listing: HomeworkView['listing']): void => patch({ listing });

/** From 1. */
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
