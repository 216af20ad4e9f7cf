import { create } from 'zustand';
import { isComputing } from '../../../../flight/flight';
import type { Lesson } from '../../../../lessons/lesson';
import { isBookend, placesOf, stepAt } from '../../../../lessons/slides';
import { joinView } from '../../../../scenario/view';
import { finishStep } from '../../../../state/clicker';
import { useFlights } from '../../../../state/flights';
import { goTo, useShowing } from '../../../../state/lesson';
import { usePlayback } from '../../../../state/playback';
import { restoreHistory, show, useSession } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import { snapshot } from './snapshot';

interface Handout {
  lesson?: Lesson;
  /** One for each step so far. */
  pictures: HTMLElement[];
}

export const useHandout = create<Handout>(() => ({ pictures: [] }));

export const closeHandout = (): void => useHandout.setState({ lesson: undefined, pictures: [] });

const LOOK_MS = 120;
/** A picture is taken once it has been at rest for this many looks. */
const QUIET_LOOKS = 3;

function isAtWork(): boolean {
  const { settled, flights, error } = useFlights.getState();
  const flying = useSession.getState().app.screen === 'fly';
  return (
    document.querySelector('main .slide-picture [aria-busy=true]') !== null ||
    (flying && !error && (!settled || flights.some(isComputing)))
  );
}

/**
 * Goes through the lesson behind the handout, and takes each step's picture as it ends, in the colours for paper.
 * So whatever a slide can show can be printed. Afterwards the screen is as it was.
 */
export async function makeHandout(lesson: Lesson): Promise<void> {
  const [session, showing, theme] = [useSession.getState(), useShowing.getState(), useTheme.getState()];
  const t = Math.floor(usePlayback.getState().t);
  const isWanted = (): boolean => useHandout.getState().lesson === lesson;
  useHandout.setState({ lesson, pictures: [] });
  useTheme.setState({ theme: 'light' });
  for (const place of placesOf(lesson).filter(({ slide }) => !isBookend(slide))) {
    goTo(place);
    finishStep(stepAt(lesson, place)!);
    for (let quiet = 0; quiet < QUIET_LOOKS && isWanted(); quiet = isAtWork() ? 0 : quiet + 1)
      await new Promise((done) => setTimeout(done, LOOK_MS));
    const picture = document.querySelector<HTMLElement>('main .slide-picture');
    if (!isWanted() || !picture) break;
    useHandout.setState(({ pictures }) => ({ pictures: [...pictures, snapshot(picture)] }));
  }
  show({ scenario: session.scenario, view: { ...joinView(session), t } });
  restoreHistory(session);
  useShowing.setState(showing);
  useTheme.setState(theme);
}
