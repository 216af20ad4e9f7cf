import type { ReactElement } from 'react';
import { useFlights } from '../../../state/flights';
import { inspect, inspected, showStage, stopInspecting } from '../../../state/flyView';
import { openPage } from '../../../state/homeworkPages';
import { useIteration } from '../../../state/playback';
import { useSession } from '../../../state/session';
import { PLAYHEAD } from '../../../state/transport';
import { moveAt } from '../../views/inspector/inspectedMove';
import { Inspector } from '../../views/inspector/Inspector';
import { MoveTable } from '../../views/inspector/MoveTable';
import { usePresenting } from '../../../state/appView';
import { useSlide } from '../../../state/lesson';

export function FlyInspector({ swarm, particle }: { swarm: number; particle: number }): ReactElement {
  // The whole store, since the move comes with a frame, which arrives without replacing the flight.
  const { flights } = useFlights();
  return (
    <Inspector
      flight={flights.at(swarm)}
      swarm={swarm}
      particle={particle}
      stage={useSession(({ fly }) => fly.stage)}
      playhead={PLAYHEAD}
      bare={useSlide() !== undefined}
      onParticle={(next) => inspect(swarm, next)}
      onStage={showStage}
      onShowCode={() => openPage('code')}
      onClose={stopInspecting}
    />
  );
}

export function FlyMoveTable(): ReactElement {
  const swarm = useSession((session) => inspected(session)?.swarm ?? 0);
  const stage = useSession(({ fly }) => fly.stage ?? undefined);
  return (
    <MoveTable
      explained={moveAt(useFlights().flights.at(swarm), swarm, useIteration())}
      stage={stage}
      small={usePresenting()}
    />
  );
}
