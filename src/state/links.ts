import { lessonOf, openStep } from '../lessons/library';
import { attempt, InputError } from '../problems/inputError';
import { bareName } from '../scenario/codecs';
import { splitLink } from '../scenario/linkText';
import { OPENING } from '../scenario/presets';
import { readLink, readStrictLink, type Link } from '../scenario/readLink';
import { unusedKeys } from '../scenario/unusedKeys';
import { VIEW_NAMES, type ScreenViews, type View } from '../scenario/view';
import { writeLink, writePublicLink } from '../scenario/writeLink';
import { isByHand, onPage, pageOf, withFirstProblem } from './homeworkPages';
import { show, useSession, viewNow } from './session';

/** Identifies the page. When it changes, the window scrolls to the top and the history gets an entry. */
export const placeOf = ({ app, homework, lab, lesson }: ScreenViews): string =>
  [app.screen, homework.page, lab.paper, lesson.lesson].join();

/** The link to what is on screen. In a lesson it keeps the unused settings, which a step may hold ready. */
export function currentLink(overrides: Partial<View> = {}): string {
  const view = { ...viewNow(), ...overrides };
  // On Homework, `page` implies `beside`; elsewhere `page` is unused. Reset the spare one to keep it out of the link.
  if (view.screen === 'homework') view.beside = null;
  else view.page = 'hand';
  return (view.lesson ? writeLink : writePublicLink)(useSession.getState().scenario, view);
}

/** The opening screen, under the view keys that this link gives. */
function openingWith(text: string, view: View): Link {
  const opening = readStrictLink(OPENING);
  const given = splitLink(text).map(({ name }) => bareName(name));
  const own = VIEW_NAMES.filter((name) => given.includes(bareName(name))).map((name) => [name, view[name]]);
  return { ...opening, view: { ...opening.view, ...Object.fromEntries(own) } };
}

/** Outside a lesson, the code and the worksheet are pages of Homework. */
function redirected(view: View): View {
  if (view.lesson) return view;
  // A question opens paused, and a worked one at its first answer.
  if (isByHand(view)) return onPage({ ...view, t: view.t ?? Number(view.sheet === 'worked') }, 'hand');
  if (view.screen === 'homework') return onPage(view, view.page);
  return view.screen === 'fly' && view.beside ? onPage(view, pageOf(view)) : view;
}

/** A link that cannot be read at all leaves the screen as it is. */
export function openLink(text: string): void {
  const { scenario, view, notices, hasScenario, refused } = readLink(text);
  const lesson = attempt(() => lessonOf(view));
  if (lesson instanceof InputError) {
    notices.push({ cause: lesson.message, remedy: 'It opens without the lesson.' });
    Object.assign(view, { lesson: null, steps: null, step: 1 });
  }
  if (hasScenario) show({ scenario, view: redirected(view) });
  else if (view.lesson) show(openStep(view));
  else if (!refused) {
    const opening = openingWith(text, view);
    const link = { ...opening, view: redirected(opening.view) };
    show(isByHand(link.view) ? withFirstProblem(link.view) : link);
  }
  const unused = view.lesson ? [] : unusedKeys(scenario).flatMap(({ keys }) => keys);
  useSession.setState({ notices, unused });
}
