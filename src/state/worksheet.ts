import { patched, valuesOf, type Settings } from '../scenario/scenario';
import { INITIAL_VIEW, joinView, type View } from '../scenario/view';
import { toDraws, toLists, type DrawLists } from '../teaching/drawLists';
import { newProblem } from '../teaching/newProblem';
import { MOST_ROUNDS } from '../scenario/viewKeys/homework';
import { boxAround, givenAs, resized, startOf, type Start } from '../teaching/startTable';
import { axesFor } from '../teaching/typedQuestion';
import { swarmBeside } from './codeWalk';
import { edit } from './editing';
import { patchViews, show, useSession } from './session';
import { scrub } from './transport';

function problemNow(): Settings {
  const session = useSession.getState();
  return session.scenario[swarmBeside(session)].settings;
}

/** Puts one small swarm on screen, paused at its start with nothing filled in, as one undo step. */
export function openProblem(settings: Settings, sheet: View['sheet']): void {
  const view = joinView(useSession.getState());
  const { zoom, pan, of, particle, stage, line, answers, rounds } = INITIAL_VIEW;
  show({
    scenario: [{ settings, changes: [] }],
    view: { ...view, zoom, pan, of, particle, stage, line, answers, rounds, sheet, t: 0 },
  });
}

/** In 2-D if the problem on screen is a given one in 2-D, and otherwise in 1-D. */
export function openNewProblem(seed = String(1000 + Math.floor(Math.random() * 99_000))): void {
  const { positions } = valuesOf(problemNow());
  openProblem(newProblem(seed, positions[0]?.length === 2 ? 2 : 1), useSession.getState().homework.sheet);
}

/** Changes the problem from its start, or throws the cause. Answers to the old one go. */
export function changeProblem(patch: Settings): void {
  scrub(0);
  const refusal = edit(patch, { swarm: swarmBeside(useSession.getState()) });
  if (refusal) throw refusal;
  const rounds = patch.iterations && patch.iterations <= MOST_ROUNDS && { rounds: patch.iterations };
  patchViews({ homework: { answers: [], ...rounds } });
}

/** r₁ and r₂ keep their lists when the swarm changes size, unless new `lists` are given. */
export function changeStart(start: Start, lists: Partial<DrawLists> = {}, patch: Settings = {}): void {
  const settings = patched(problemNow(), patch);
  const values = valuesOf(settings);
  const shape = { population: start.positions.length, dim: start.positions[0].length };
  const kept = toLists(values.draws, values, lists.per);
  const draws = toDraws(lists.r1 ? { ...kept, ...lists } : kept, shape);
  changeProblem({ ...patch, ...givenAs(start), ...boxAround(settings, start), draws });
}

/** A function or a constraint in more axes brings them with it. The box and Vmax stay, though their defaults follow the function. */
export function changeFunction(change: Settings): void {
  const before = problemNow();
  const { box, vmax, dim, population } = valuesOf(before);
  const patch = { ...change, box, vmax };
  const { fn, formula, subject } = valuesOf(patched(before, patch));
  const needed = (fn === 'custom' && axesFor(formula, subject, dim)) || dim;
  if (needed > dim) changeStart(resized(startOf(before), population, needed), {}, patch);
  else changeProblem(patch);
}
