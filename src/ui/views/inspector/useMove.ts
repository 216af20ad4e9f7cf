import { frameAt, type Flight } from '../../../flight/flight';
import type { ExplainedMove } from '../../../flight/frame';
import { useFlights } from '../../../state/flights';
import { useIteration } from '../../../state/playback';
import { inspected, useSession } from '../../../state/session';

export interface Explained {
  flight: Flight;
  swarm: number;
  t: number;
  move: ExplainedMove;
}

/** The inspected particle's move out of the playhead's iteration, as the kernel recorded it. */
export function useMove(): Explained | undefined {
  const t = useIteration();
  const swarm = useSession((session) => inspected(session)?.swarm ?? 0);
  const flight: Flight | undefined = useFlights().flights[swarm];
  const move = flight && frameAt(flight, t)?.move;
  return move && { flight, swarm, t, move };
}
