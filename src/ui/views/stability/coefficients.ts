import { measureAt, type Flight } from '../../../flight/flight';
import type { Coefficients } from '../../../pso/strategies';

export const coefficientsAt = (flight: Flight, t: number): Coefficients => ({
  w: measureAt(flight, 'w', t),
  c1: measureAt(flight, 'c1', t),
  c2: measureAt(flight, 'c2', t),
});

/** The distinct sets of coefficients at `t`, each with the swarms that have it. A rival has none. */
export function coefficientGroups(flights: Flight[], t: number): (Coefficients & { swarms: number[] })[] {
  const groups = new Map<string, Coefficients & { swarms: number[] }>();
  flights.forEach((flight, swarm) => {
    if (flight.plan.method !== 'pso') return;
    const coefficients = coefficientsAt(flight, t);
    const key = JSON.stringify(coefficients);
    groups.set(key, { ...coefficients, swarms: [...(groups.get(key)?.swarms ?? []), swarm] });
  });
  return [...groups.values()];
}

/** c₁'s share of the total pull, within 0 to 1. */
export const cognitiveShare = ({ c1, c2 }: Coefficients): number =>
  c1 >= 0 && c2 >= 0 && c1 + c2 > 0 ? c1 / (c1 + c2) : 0.5;
