import { clamp } from '../problems/clamp';
import { frameAt } from '../flight/flight';
import { clearestMover } from '../flight/clearestMover';
import { useFlights } from './flights';
import { inspect } from './flyView';
import { usePlayback } from './playback';

/** Explains a move when no particle has been picked. At the end of a flight, that is its last move. */
export function explainAMove(swarm: number): void {
  const flight = useFlights.getState().flights.at(swarm);
  const { t } = usePlayback.getState();
  const frame = flight && frameAt(flight, clamp(t, 0, flight.latest.t - 1));
  inspect(swarm, frame ? clearestMover(flight, frame) : 0);
}
