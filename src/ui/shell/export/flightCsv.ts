import type { Flight } from '../../../flight/flight';
import { MEASURES } from '../../../flight/series';
import { LETTERS } from '../../../scenario/scenario';
import { writeLink } from '../../../scenario/writeLink';
import { toCsv } from '../../../study/csv';

/** The other measures only steer the close-up. */
const COLUMNS = MEASURES.slice(0, MEASURES.indexOf('evaluations') + 1);

/** A row an iteration. Each swarm's first row also holds its parameters, as a link. */
export function flightCsv(flights: Flight[]): string {
  const tables = flights.map(({ series, latest, spec }, swarm) =>
    toCsv(
      Array.from({ length: latest.t + 1 }, (_, t) => [
        LETTERS[swarm],
        t,
        ...COLUMNS.map((name) => series[name][t]),
        t ? '' : writeLink([spec]),
      ]),
    ),
  );
  return toCsv([['swarm', 'iteration', ...COLUMNS, 'link']]) + tables.join('');
}
