import { joinView } from '../../../../scenario/view';
import { useFlights } from '../../../../state/flights';
import { inspected } from '../../../../state/flyView';
import { usePlayback } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { useTheme } from '../../../../state/theme';
import type { CanvasSize } from '../../../kit/CanvasHost';
import { PALETTES } from '../../../kit/palette';
import type { PaneInput } from '../../../views/pane/paneInput';

/** The picture that the stores call for just now. */
export function currentPaneInput(swarm: number, sheet: CanvasSize): PaneInput {
  const session = useSession.getState();
  const { flights } = useFlights.getState();
  const chosen = inspected(session);
  const particle =
    chosen?.swarm === swarm && chosen.particle < flights[swarm].plan.population ? chosen.particle : undefined;
  return {
    ...sheet,
    flights,
    swarm,
    particle,
    reducedMotion: matchMedia('(prefers-reduced-motion: reduce)').matches,
    view: joinView(session),
    t: usePlayback.getState().t,
    palette: PALETTES[useTheme.getState().theme],
  };
}
