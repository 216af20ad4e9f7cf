import { valuesOf, type Settings } from '../scenario/scenario';
import { INITIAL_VIEW, joinView, type View } from '../scenario/view';
import { newProblem } from '../teaching/newProblem';
import { swarmBeside } from './codeWalk';
import { show, useSession } from './session';

/** Puts one small swarm on screen, paused at its start with nothing filled in, as one undo step. */
export function openProblem(settings: Settings, sheet: View['sheet']): void {
  const view = joinView(useSession.getState());
  const { zoom, pan, of, particle, stage, line, answers } = INITIAL_VIEW;
  show({
    scenario: [{ settings, changes: [] }],
    view: { ...view, zoom, pan, of, particle, stage, line, answers, sheet, t: 0 },
  });
}

/** In 2-D if the problem on screen is a given one in 2-D, and otherwise in 1-D. */
export function openNewProblem(seed = String(1000 + Math.floor(Math.random() * 99_000))): void {
  const session = useSession.getState();
  const { positions } = valuesOf(session.scenario[swarmBeside(session)].settings);
  openProblem(newProblem(seed, positions[0]?.length === 2 ? 2 : 1), session.homework.sheet);
}
