import { iterationAt, measureAt, timeOutsideAt, type Flight } from '../../../flight/flight';
import { statusOf } from '../../../flight/status';
import { errorOf, xmaxOf, type Problem } from '../../../problems/problem';
import { counted, showFixed, showNumber, showReach, showShare } from '../../../scenario/format';
import type { READOUTS } from '../../../scenario/view';
import { frameNear } from './paneInput';

/** What a pane can say in words; empty where there is nothing to say. */
export type Readouts = Record<keyof typeof READOUTS, string>;

/** To four digits of the box's size, so that the text does not flicker as the best closes in on 0. */
export function showCoordinate({ box }: Problem, axis: number, x: number): string {
  const decimals = 4 - Math.ceil(Math.log10(xmaxOf(box, axis)));
  if (decimals > 8) return showNumber(x, 4);
  return showFixed(Number(x.toFixed(Math.max(0, decimals))) + 0, Math.max(0, decimals));
}

function showPlace(problem: Problem, position: number[]): string {
  const shown = position.slice(0, 2).map((x, axis) => showCoordinate(problem, axis, x));
  return problem.dim === 1 ? `x = ${shown[0]}` : `(${shown.join(', ')}${problem.dim > 2 ? ', …' : ''})`;
}

export function readoutsOf(flight: Flight, t: number): Readouts {
  const { plan, latest, reached } = flight;
  const frame = frameNear(flight, iterationAt(flight, t));
  const [best, w] = [measureAt(flight, 'best', t), measureAt(flight, 'w', t)];
  const ending =
    iterationAt(flight, t) === latest.t && (flight.diverged ? 'diverged' : flight.stopped && 'stopped');
  return {
    reach: showReach(measureAt(flight, 'reach', t)),
    timeOutside: `${showShare(timeOutsideAt(flight, t))} spent outside`,
    best: Number.isNaN(best) ? 'none yet' : showNumber(best, plan.problem.optimum?.value === 0 ? 3 : 6),
    place: frame.bestPosition ? showPlace(plan.problem, frame.bestPosition) : '',
    w: Number.isNaN(w) ? '' : showFixed(w, 3),
    evaluations: counted(measureAt(flight, 'evaluations', t), 'evaluation'),
    goal: reached !== null && t >= reached ? `goal at ${showNumber(reached, 6)}` : '',
    state: ending ? `${ending} at ${showNumber(latest.t, 6)}` : statusOf(flight, frame),
  };
}

/** A pane in words, for those who cannot see it. */
export function summaryOf(
  flight: Flight,
  t: number,
  { best, reach, w, goal, state, place }: Readouts,
): string {
  const { population, problem } = flight.plan;
  return [
    `iteration ${iterationAt(flight, t)}`,
    `best ${best}`,
    `reach ${reach}`,
    w && `w ${w}`,
    problem.optimum && `error ${showNumber(errorOf(problem, measureAt(flight, 'best', t)))}`,
    `${showShare(measureAt(flight, 'outside', t))} of ${population} particles outside the box`,
    goal,
    state,
    place && `best at ${place}`,
  ]
    .filter(Boolean)
    .join(', ');
}
