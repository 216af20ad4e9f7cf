import type { ReactElement } from 'react';
import { editOrNotify } from '../../../state/editing';
import { useFlights } from '../../../state/flights';
import { closeStabilityMap, magnifyStabilityMap } from '../../../state/flyView';
import { endGesture, useSession } from '../../../state/session';
import { PLAYHEAD } from '../../../state/transport';
import { StabilityMap } from '../../views/stability/StabilityMap';
import { useSlide } from '../../../state/lesson';

export function FlyStabilityMap(): ReactElement {
  // The whole store, since a flight's state comes with a frame, which arrives without replacing the flight.
  const { flights } = useFlights();
  const slide = useSlide();
  return (
    <StabilityMap
      flights={flights}
      playhead={PLAYHEAD}
      target={useSession(({ target }) => target)}
      magnify={useSession(({ fly }) => fly.magnify)}
      stretch={useSession(({ fly }) => fly.stretch)}
      ring={useSession(({ fly }) => fly.ring)}
      bare={slide !== undefined}
      hideFuture={slide?.unanswered}
      onDrag={(swarms, settings) => editOrNotify(settings, { swarm: swarms, gesture: 'stability' })}
      onRelease={endGesture}
      onMagnify={magnifyStabilityMap}
      onClose={closeStabilityMap}
    />
  );
}
