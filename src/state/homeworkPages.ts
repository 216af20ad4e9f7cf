import { create } from 'zustand';
import type { Link } from '../scenario/readLink';
import { SWARM_KEYS, valuesOf } from '../scenario/scenario';
import { INITIAL_VIEW, joinView, type View } from '../scenario/view';
import { NO_LESSON } from '../scenario/viewKeys/lesson';
import { writeLink } from '../scenario/writeLink';
import { FIRST_PROBLEM } from '../teaching/newProblem';
import { sheetRefusal } from '../teaching/sheet';
import { openScreen } from './appView';
import { selectSwarm } from './editing';
import { pause } from './playback';
import { patchViews, show, useSession, viewNow, type Session } from './session';

/** The session holds either Fly's swarms or the problem of the By hand page. The other is kept here. */
interface Aside {
  /** Set while the session holds the problem. */
  fly?: Link & Pick<Session, 'target'>;
  problem?: Link;
  /** Fly's swarms when By hand was last opened. */
  lastSeen?: string;
  /** The page that the Homework tab leads back to. */
  page?: View['page'];
}

export const useAside = create<Aside>(() => ({}));

const BESIDE_ON = { hand: 'worksheet', code: 'code', check: null } as const;

/** `beside` stays set on a page, since it tells the pane to draw the terms of a move. */
export const onPage = (view: View, page: View['page']): View => ({
  ...view,
  ...NO_LESSON,
  screen: 'homework',
  page,
  beside: BESIDE_ON[page],
});

export const pageOf = ({ beside }: View): View['page'] => (beside === 'code' ? 'code' : 'hand');

export const isByHand = ({ screen, page }: View): boolean => screen === 'homework' && page === 'hand';

export const withFirstProblem = (view: View): Link => ({
  scenario: [{ settings: FIRST_PROBLEM, changes: [] }],
  view: { ...view, t: view.t ?? (view.sheet === 'worked' ? 1 : 0) },
});

/** Follows the session, so that Back, Undo and links set things aside just as the tabs do. */
export function followScreens(now: Session, before: Session): void {
  const [view, viewBefore] = [joinView(now), joinView(before)];
  const isReplaced = now.origin !== before.origin && before.origin > 0;
  // The undo history has the playhead of a screen that was replaced.
  const moment = [now.past.at(-1), now.future[0]].find((each) => each?.scenario === before.scenario);
  const t = isReplaced && moment?.view ? moment.view.t : viewNow().t;
  const left = { scenario: before.scenario, view: { ...viewBefore, t } };
  if (viewBefore.screen === 'homework') useAside.setState({ page: viewBefore.page });
  if (isByHand(viewBefore)) {
    if (!isByHand(view)) useAside.setState({ problem: left });
  } else if (isReplaced && isByHand(view) && !useAside.getState().fly)
    useAside.setState({ fly: { ...left, target: before.target }, lastSeen: writeLink(before.scenario) });
  if (isReplaced && view.screen !== 'homework') useAside.setState({ fly: undefined });
  // A lesson has been left at a slide with the code or the worksheet, which Fly does not show.
  if (view.screen === 'fly' && view.beside && !view.lesson)
    patchViews({ app: { screen: 'homework' }, homework: { page: pageOf(view) } });
}

/** Shows a link that was set aside. How the app is being shown carries over. */
function bringBack({ scenario, view }: Link): void {
  const { present, hide, listing } = viewNow();
  show({ scenario, view: { ...view, present, hide, listing } });
}

/** Fly's selected swarm if it is small enough and new to By hand, else the last problem, else the first. */
function problemToOpen(): Link {
  const { scenario, target, fly: flyView } = useSession.getState();
  const { fly, problem, lastSeen } = useAside.getState();
  const spec = scenario[Math.min(target ?? SWARM_KEYS.indexOf(flyView.of), scenario.length - 1)];
  const isNew = !fly && ![lastSeen, problem && writeLink(problem.scenario)].includes(writeLink(scenario));
  if (!sheetRefusal(valuesOf(spec.settings)) && (isNew || !problem))
    return { scenario: [spec], view: { ...INITIAL_VIEW, t: 0 } };
  return problem ?? withFirstProblem(INITIAL_VIEW);
}

/** Puts the problem on screen, on By hand or on Code. */
export function bringProblem(page: View['page']): void {
  const { scenario, target } = useSession.getState();
  const fly = useAside.getState().fly ?? { scenario, view: viewNow(), target };
  const problem = problemToOpen();
  bringBack({ ...problem, view: onPage(problem.view, page) });
  useAside.setState({ fly });
}

/** Shows the code of one of Fly's swarms; without `swarm`, of the selected one. */
export function showCodeOf(swarm?: number): void {
  const { fly } = useAside.getState();
  const { scenario, view, target } = fly ?? { ...useSession.getState(), view: viewNow() };
  const of = SWARM_KEYS[swarm ?? target ?? SWARM_KEYS.indexOf(view.of)];
  if (fly) bringBack({ scenario, view: onPage({ ...view, of }, 'code') });
  else
    patchViews({
      app: { screen: 'homework' },
      homework: { page: 'code', beside: 'code' },
      fly: { of },
      lesson: NO_LESSON,
    });
  useAside.setState({ fly: undefined });
  selectSwarm(swarm === undefined || target === null ? target : swarm);
  pause();
}

export function openPage(page: View['page']): void {
  const view = viewNow();
  if (view.screen === 'homework' && view.page === page) return;
  if (page === 'hand') bringProblem(page);
  else if (page === 'code') showCodeOf();
  else patchViews({ app: { screen: 'homework' }, homework: { page, beside: null }, lesson: NO_LESSON });
}

/** Handles a click on a tab. Fly and the Lab get back the swarms that were set aside. */
export function switchScreen(screen: View['screen']): void {
  const { app, homework, lesson } = useSession.getState();
  const { fly, page = homework.page } = useAside.getState();
  if (screen === 'homework') return app.screen === screen ? undefined : openPage(page);
  if (screen === 'lessons') return openScreen(screen);
  if (fly) {
    bringBack({ ...fly, view: { ...fly.view, screen, beside: fly.view.lesson ? fly.view.beside : null } });
    selectSwarm(fly.target);
  } else if (homework.beside && !lesson.lesson)
    patchViews({
      app: { screen },
      homework: { beside: null, line: null },
      fly: { stage: null, particle: null },
    });
  else openScreen(screen);
}
