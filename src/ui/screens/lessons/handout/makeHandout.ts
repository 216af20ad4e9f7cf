import { create } from 'zustand';
import { isComputing } from '../../../../flight/flight';
import type { Lesson } from '../../../../lessons/lesson';
import { isBookend, placesOf, stepAt } from '../../../../lessons/slides';
import { joinView } from '../../../../scenario/view';
import { setPresenting } from '../../../../state/appView';
import { finishStep } from '../../../../state/clicker';
import { useFlights } from '../../../../state/flights';
import { goTo, useShowing } from '../../../../state/lesson';
import { usePlayback } from '../../../../state/playback';
import { restoreHistory, show, useSession } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import { snapshot } from './snapshot';

/** A slide's picture, and the footer's line about it. */
export interface PrintedPicture {
  picture: HTMLElement;
  context?: Node;
}

interface HandoutState {
  lesson?: Lesson;
  drawing: boolean;
  /** One for each slide so far: as it ends, and as it is while its question is open. */
  pages: { answered: PrintedPicture; asked?: PrintedPicture }[];
}

export const useHandout = create<HandoutState>(() => ({ drawing: false, pages: [] }));

export const closeHandout = (): void => useHandout.setState({ lesson: undefined, pages: [] });

const POLL_MS = 50;
/** A picture is taken once it has been at rest for this many polls. */
const QUIET_POLLS = 3;
/** Pictures are drawn at nearly twice their printed size, so that a canvas prints sharp. */
const TYPE_SIZE = '24px';

const pictureOnShow = (): HTMLElement | null => document.querySelector('main [aria-label="The picture"]');

function isBusy(): boolean {
  const { settled, flights, error } = useFlights.getState();
  const flying = useSession.getState().app.screen === 'fly';
  return (
    Boolean(pictureOnShow()?.querySelector('[aria-busy=true]')) ||
    (flying && !error && (!settled || flights.some(isComputing)))
  );
}

/** Undefined once the handout has been closed. */
async function takePicture(): Promise<PrintedPicture | undefined> {
  for (let quiet = 0; quiet < QUIET_POLLS; quiet = isBusy() ? 0 : quiet + 1) {
    await new Promise((done) => setTimeout(done, POLL_MS));
    if (!useHandout.getState().lesson) return undefined;
  }
  const picture = pictureOnShow();
  const context = document.querySelector('main .lesson > footer > p')?.cloneNode(true);
  return picture ? { picture: snapshot(picture), context } : undefined;
}

/**
 * Goes through the lesson out of sight, and takes each step's picture in the colours for paper.
 * So whatever a slide can show can be printed. Afterwards the screen is as it was.
 */
export async function makeHandout(lesson: Lesson): Promise<void> {
  const [session, showing, theme] = [useSession.getState(), useShowing.getState(), useTheme.getState()];
  const t = Math.floor(usePlayback.getState().t);
  const { style } = document.documentElement;
  useHandout.setState({ lesson, drawing: true, pages: [] });
  useTheme.setState({ theme: 'light' });
  setPresenting(true);
  style.fontSize = TYPE_SIZE;
  for (const place of placesOf(lesson).filter(({ slide }) => !isBookend(slide))) {
    const step = stepAt(lesson, place)!;
    goTo(place);
    const asked = step.answer ? await takePicture() : undefined;
    finishStep(step);
    const answered = await takePicture();
    if (!answered) break;
    useHandout.setState(({ pages }) => ({ pages: [...pages, { answered, asked }] }));
  }
  style.fontSize = '';
  show({ scenario: session.scenario, view: { ...joinView(session), t } });
  restoreHistory(session);
  useShowing.setState(showing);
  useTheme.setState(theme);
  useHandout.setState({ drawing: false });
}
