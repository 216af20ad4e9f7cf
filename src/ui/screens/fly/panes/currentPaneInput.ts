import type { Flight } from '../../../../flight/flight';
import { useFlights } from '../../../../state/flights';
import { inspected } from '../../../../state/flyView';
import { prefersStillness, usePlayback } from '../../../../state/playback';
import { useSession, type Session } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import type { CanvasSize } from '../../../kit/CanvasHost';
import { PALETTES } from '../../../kit/palette';
import type { PaneInput, PaneView } from '../../../views/pane/paneInput';

export const paneViewOf = ({ fly, app, homework }: Session): PaneView => ({
  ...fly,
  present: app.present,
  beside: homework.beside,
});

/** The inspected particle, if this swarm's flight has it. */
export function inspectedIn(session: Session, flights: Flight[], swarm: number): number | undefined {
  const chosen = inspected(session);
  if (chosen?.swarm === swarm && chosen.particle < flights[swarm].plan.population) return chosen.particle;
}

/** The picture that the stores call for just now, for an export. */
export function currentPaneInput(swarm: number, size: CanvasSize): PaneInput {
  const session = useSession.getState();
  const { flights } = useFlights.getState();
  return {
    ...size,
    flights,
    swarm,
    particle: inspectedIn(session, flights, swarm),
    reducedMotion: prefersStillness(),
    view: paneViewOf(session),
    t: usePlayback.getState().t,
    palette: PALETTES[useTheme.getState().theme],
  };
}
