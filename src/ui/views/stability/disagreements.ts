import { iterationAt, type Flight } from '../../../flight/flight';
import { statusOf } from '../../../flight/status';
import { phaseAt } from '../../../pso/plan';
import { stabilityOf } from '../../../pso/stability';
import { LETTERS } from '../../../scenario/scenario';
import { coefficientsAt } from './coefficients';

/** A flight is given this many iterations to do what theory says. */
const PATIENCE = 30;
/** A swarm whose spread is below this, in Xmax, has converged. */
const CONVERGED_SPREAD = 1e-3;

/** What the flight does by iteration `t`, where that is not what theory says of its coefficients. */
function contradiction(flight: Flight, t: number): string | undefined {
  const { series, plan, latest } = flight;
  const theory = stabilityOf(coefficientsAt(flight, t));
  if (statusOf(flight, { ...latest, t, bestPosition: undefined }) === 'exploding')
    return theory === 'diverges' ? undefined : 'this flight diverges';
  const since = t - PATIENCE;
  if (since < 0 || theory === 'converges' || theory !== stabilityOf(coefficientsAt(flight, since))) return;
  if (series.spread[t] < CONVERGED_SPREAD) return 'this flight converges';
  if (theory === 'oscillates') return;
  if (series.cut.subarray(since, t + 1).some((share) => share > 0)) return 'Vmax holds this flight';
  if (phaseAt(plan, t).boundary !== 'free' && series.reach[t] <= series.reach[since])
    return 'the walls hold this flight';
}

/** A sentence for each way in which the flights and the map disagree at iteration `t`. */
export function disagreements(flights: Flight[], t: number): string[] {
  const swarmsOf = new Map<string, string[]>();
  flights.forEach((flight, swarm) => {
    const but = flight.plan.method === 'pso' && contradiction(flight, iterationAt(flight, t));
    if (!but) return;
    const sentence = `${stabilityOf(coefficientsAt(flight, t))} in theory (p and g held still), but ${but}.`;
    swarmsOf.set(sentence, [...(swarmsOf.get(sentence) ?? []), LETTERS[swarm]]);
  });
  return [...swarmsOf].map(([sentence, letters]) => `${letters.join(', ')}: ${sentence}`);
}
