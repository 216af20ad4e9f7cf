import { frameAt, type Flight } from '../../../flight/flight';
import type { ExplainedMove } from '../../../flight/frame';
import type { AxisMove } from '../../../pso/move';
import { phaseAt } from '../../../pso/plan';

export interface InspectedMove {
  flight: Flight;
  swarm: number;
  /** The iteration that the move leaves. */
  t: number;
  move: ExplainedMove;
}

/** The inspected particle's move out of the playhead's iteration, as the kernel recorded it; at the end, its last move. */
export function moveAt(
  flight: Flight | undefined,
  swarm: number,
  playhead: number,
): InspectedMove | undefined {
  if (!flight) return;
  const t = flight.over ? Math.min(playhead, flight.latest.t - 1) : playhead;
  const move = frameAt(flight, t)?.move;
  return move && { flight, swarm, t, move };
}

/** What g is called under the topology in force. */
export const nameOfG = ({ flight, t }: InspectedMove): string =>
  phaseAt(flight.plan, t).topology === 'global' ? 'global best' : 'neighbourhood best';

/** The move on each axis on show: on one, in 1-D. */
export const sidesOf = ({ flight, move }: InspectedMove): AxisMove[] =>
  move.axes.slice(0, flight.plan.problem.dim);
