import { useMemo, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { titlesOf } from '../../../scenario/titles';
import { swarmBeside } from '../../../state/codeWalk';
import { useFlights, useShownFlights } from '../../../state/flights';
import { isAway, resetCamera } from '../../../state/flyCamera';
import { inspect } from '../../../state/flyView';
import { LANDSCAPES } from '../../../state/landscapes';
import { prefersStillness } from '../../../state/playback';
import { useSession } from '../../../state/session';
import { useTheme } from '../../../state/theme';
import { PLAYHEAD } from '../../../state/transport';
import { PALETTES } from '../../kit/palette';
import { Pane } from '../../views/pane/Pane';
import { inspectedIn, paneViewOf } from '../fly/panes/currentPaneInput';
import { listenForGestures } from '../fly/panes/gestures';

/** The problem's few particles. The table has the numbers, so this has no readouts. */
export function ProblemPicture(): ReactElement {
  const flights = useShownFlights();
  const swarm = useSession(swarmBeside);
  const keys = useSession(useShallow(paneViewOf));
  const view = useMemo(() => ({ ...keys, readouts: [], labels: 'off' as const }), [keys]);
  const particle = useSession((session) => flights[swarm] && inspectedIn(session, flights, swarm));
  const hideBests = useSession(({ homework }) => homework.sheet === 'practice');
  const settled = useFlights((state) => state.settled);
  const { theme } = useTheme();
  if (!flights[swarm]) return <div className="card" aria-busy={!settled} />;
  return (
    <Pane
      {...{ flights, swarm, view, particle, hideBests }}
      playhead={PLAYHEAD}
      title={titlesOf(flights.map(({ spec }) => spec))[swarm]}
      onSlide
      palette={PALETTES[theme]}
      landscapes={LANDSCAPES}
      busy={!settled}
      reducedMotion={prefersStillness()}
      listen={listenForGestures}
      holdsTouch={isAway(view)}
      onInspect={(chosen) => inspect(swarm, chosen)}
      onResetView={isAway(view) ? resetCamera : undefined}
    />
  );
}
