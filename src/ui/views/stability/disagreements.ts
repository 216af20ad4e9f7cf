import { frameAt, type Flight } from '../../../flight/flight';
import { verdictOf } from '../../../flight/status';
import { LETTERS } from '../../../scenario/scenario';

/** A sentence for each way in which the flights and the map disagree at iteration `t`, in the panes' own words. */
export function disagreements(flights: Flight[], t: number): string[] {
  const swarmsOf = new Map<string, string[]>();
  flights.forEach((flight, swarm) => {
    const frame = frameAt(flight, t);
    const [seen, theory] = frame ? verdictOf(flight, frame).split('; in theory ') : [];
    if (!frame || !theory) return;
    const held = theory === 'diverges' && flight.series.cut.subarray(frame.t >> 1, frame.t + 1).some(Boolean);
    const sentence = `${theory} in theory, with p and g held still. In this flight: ${seen}${held ? ', held by Vmax' : ''}.`;
    swarmsOf.set(sentence, [...(swarmsOf.get(sentence) ?? []), LETTERS[swarm]]);
  });
  return [...swarmsOf].map(([sentence, letters]) => `${letters.join(', ')}: ${sentence}`);
}
