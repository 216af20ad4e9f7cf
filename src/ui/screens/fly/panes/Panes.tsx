import type { ReactElement } from 'react';
import { LETTERS } from '../../../../scenario/scenario';
import { titlesOf } from '../../../../scenario/titles';
import { useFlights, useShownFlights } from '../../../../state/flights';
import { ErrorBoundary } from '../../../kit/ErrorBoundary';
import { useSize } from '../../../kit/useSize';
import { columnsFor } from './layout';
import { Pane } from './Pane';
import './panes.css';

/** With `only`, that swarm's pane alone. */
export function Panes({ only }: { only?: number }): ReactElement {
  const flights = useShownFlights();
  const failed = useFlights(({ error }) => error !== undefined);
  const [ref, size] = useSize();
  const titles = flights.length ? titlesOf(flights.map(({ spec }) => spec)) : [];
  const swarms = [...flights.keys()].filter((swarm) => only === undefined || swarm === only);
  const columns = size ? columnsFor(swarms.length, size) : swarms.length;
  return (
    <div
      ref={ref}
      className="panes"
      aria-busy={swarms.length === 0 && !failed}
      style={{ gridTemplateColumns: `repeat(${columns || 1}, minmax(0, 1fr))` }}
    >
      {swarms.map((swarm) => (
        <ErrorBoundary key={swarm} name={`Swarm ${LETTERS[swarm]}`}>
          <Pane swarm={swarm} flight={flights[swarm]} title={titles[swarm]} closable={swarms.length > 1} />
        </ErrorBoundary>
      ))}
    </div>
  );
}
