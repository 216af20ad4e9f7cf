import { iterationAt, measureAt, timeOutsideAt, type Flight } from '../../../flight/flight';
import { verdictOf } from '../../../flight/status';
import { constraintsAt } from '../../../problems/constraints';
import { errorOf, xmaxOf, type Problem } from '../../../problems/problem';
import { METHODS } from '../../../pso/methods';
import { counted, showFixed, showNumber, showReach, showShare } from '../../../scenario/format';
import { INITIAL_VIEW } from '../../../scenario/view';
import { READOUTS } from '../../../scenario/viewKeys/fly';
import { frameNear, type PaneInput, type PaneView } from './paneInput';

/** To add a readout, name it in `READOUTS` and give its text in `readoutsOf`. */
export type ReadoutName = keyof typeof READOUTS;

/** What a pane can say in words; empty where there is nothing to say. `constraints` goes with `best`. */
type Readouts = Record<ReadoutName | 'constraints', string>;

/** The readouts to write above and below the picture, on screen and in an export. */
export function shownReadouts(
  { readouts }: Pick<PaneView, 'readouts'>,
  flights: Flight[],
): Record<'above' | 'below', ReadoutName[]> {
  const plans = flights.map(({ plan }) => plan);
  const costs = plans.map(({ method, population, problem }) =>
    METHODS[method].evaluations(population, problem.dim),
  );
  const implied: Partial<Record<ReadoutName, boolean>> = {
    // Where an iteration costs the swarms unequal evaluations, show the counts beside the bests.
    evaluations: readouts.includes('best') && readouts.length > 1 && new Set(costs).size > 1,
    // Only for links that choose no readouts, so that those that do keep their look.
    timeOutside:
      String(readouts) === String(INITIAL_VIEW.readouts) &&
      plans.some(({ phases }) => phases.some(({ boundary }) => ['free', 'unscored'].includes(boundary))),
  };
  const names = (Object.keys(READOUTS) as ReadoutName[]).filter(
    (name) => readouts.includes(name) || implied[name],
  );
  const above = names.filter((name) => names.length === 1 || name === 'reach' || name === 'timeOutside');
  return { above, below: names.filter((name) => !above.includes(name)) };
}

/** To four digits of the box's size, so that the text does not flicker as the best closes in on 0. */
function showCoordinate({ box }: Problem, axis: number, x: number): string {
  const decimals = 4 - Math.ceil(Math.log10(xmaxOf(box, axis)));
  if (decimals > 8) return showNumber(x, 4);
  return showFixed(Number(x.toFixed(Math.max(0, decimals))) + 0, Math.max(0, decimals));
}

function showPlace(problem: Problem, position: number[]): string {
  const shown = position.slice(0, 2).map((x, axis) => showCoordinate(problem, axis, x));
  return problem.dim === 1 ? `x = ${shown[0]}` : `(${shown.join(', ')}${problem.dim > 2 ? ', …' : ''})`;
}

/** "Best includes the penalty: f itself 8.004 · x + 2y = 8 missed by 0.001" */
function showConstraints(problem: Problem, position: number[]): string {
  const { f, violations } = constraintsAt(problem, position);
  const missed = problem.constraints!.flatMap(({ text }, k) =>
    violations[k] === 0 ? [] : `${text} missed by ${showNumber(violations[k], 2)}`,
  );
  const met = violations.length - missed.length;
  const others = missed.length ? `${counted(met, 'other')} met` : 'every constraint met';
  const preface = missed.length ? 'Best includes the penalty: ' : '';
  return [`${preface}f itself ${showNumber(f, 6)}`, ...missed, ...(met ? [others] : [])].join(' · ');
}

export function readoutsOf(
  flight: Flight,
  t: number,
  { noFunction, hideBests }: Pick<PaneInput, 'noFunction' | 'hideBests'> = {},
): Readouts {
  const { plan, latest, reached } = flight;
  const { problem } = plan;
  const frame = frameNear(flight, iterationAt(flight, t));
  const [best, w] = [measureAt(flight, 'best', t), measureAt(flight, 'w', t)];
  const unknown = noFunction || problem.valueless;
  const position = hideBests ? undefined : frame.bestPosition;
  const value = Number.isNaN(best) ? 'none yet' : showNumber(best, problem.optimum?.value === 0 ? 3 : 6);
  const ending =
    iterationAt(flight, t) === latest.t && (flight.diverged ? 'diverged' : flight.stopped && 'stopped');
  return {
    reach: `reach ${showReach(measureAt(flight, 'reach', t))}`,
    timeOutside: `${showShare(timeOutsideAt(flight, t))} spent outside`,
    best: hideBests ? '' : unknown && Number.isNaN(best) ? (position ? 'global best' : '') : `best ${value}`,
    place: position ? `at ${showPlace(problem, position)}` : '',
    constraints: position && problem.constraints ? showConstraints(problem, position) : '',
    w: Number.isNaN(w) ? '' : `w = ${showFixed(w, 3)}`,
    evaluations: counted(measureAt(flight, 'evaluations', t), 'evaluation'),
    goal: reached !== null && t >= reached ? `goal at ${showNumber(reached, 6)}` : '',
    state: ending ? `${ending} at ${showNumber(latest.t, 6)}` : unknown ? '' : verdictOf(flight, frame),
  };
}

/** A pane in words, for those who cannot see it. */
export function summaryOf(
  flight: Flight,
  t: number,
  { best, reach, w, goal, state, place, timeOutside, constraints }: Readouts,
): string {
  const { population, problem } = flight.plan;
  return [
    `iteration ${iterationAt(flight, t)}`,
    best,
    reach,
    w.replace('= ', ''),
    best && problem.optimum && `error ${showNumber(errorOf(problem, measureAt(flight, 'best', t)))}`,
    `${showShare(measureAt(flight, 'outside', t))} of ${population} particles outside the box`,
    timeOutside,
    goal,
    state,
    place && `best ${place}`,
    constraints,
  ]
    .filter(Boolean)
    .join(', ');
}
