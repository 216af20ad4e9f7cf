import type { ReactElement } from 'react';
import { LETTERS } from '../../../../scenario/scenario';
import { titlesOf } from '../../../../scenario/titles';
import { useShownFlights } from '../../../../state/flights';
import { Panel } from '../../../kit/Panel';
import { useSize } from '../../../kit/useSize';
import { Pane } from './Pane';
import './panes.css';

/** The number of columns that gives the largest square pictures. */
export function columnsFor(count: number, width: number, height: number, labels: number): number {
  const side = (columns: number): number =>
    Math.min(width / columns, height / Math.ceil(count / columns) - labels);
  return [count, Math.ceil(count / 2), 1].reduce((best, columns) =>
    side(columns) > side(best) ? columns : best,
  );
}

/** With `only`, that swarm's pane alone. */
export function Panes({ only }: { only?: number }): ReactElement {
  const flights = useShownFlights();
  const [ref, size] = useSize();
  const titles = titlesOf(flights.map(({ spec }) => spec));
  const swarms = [...flights.keys()].filter((swarm) => only === undefined || swarm === only);
  const columns = size ? columnsFor(swarms.length, size.width, size.height, 4 * size.em) : swarms.length;
  return (
    <div
      ref={ref}
      className="panes"
      style={{ gridTemplateColumns: `repeat(${columns || 1}, minmax(0, 1fr))` }}
    >
      {swarms.map((swarm) => (
        <Panel key={swarm} name={`Swarm ${LETTERS[swarm]}`}>
          <Pane swarm={swarm} flight={flights[swarm]} title={titles[swarm]} />
        </Panel>
      ))}
    </div>
  );
}
