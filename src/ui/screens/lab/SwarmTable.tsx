import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Study } from '../../../study/ownStudy';
import { swarmStyle } from '../../kit/palette';
import { Letter } from '../../views/Letter';

export interface SwarmRow {
  name: string;
  /** One for each entrant. */
  cells: ReactNode[];
  /** The place in `cells` to mark. */
  winner?: number;
  /** Long: left out where the table stands alone, and on a phone given a line for each swarm. */
  detail?: boolean;
}

interface Props {
  /** Heads the first column. */
  title: string;
  entrants: Study['entrants'];
  rows: SwarmRow[];
  caption: ReactNode;
}

/** A column for each swarm. */
export function SwarmTable({ title, entrants, rows, caption }: Props): ReactElement {
  return (
    <div className="table-card" tabIndex={0} role="group" aria-label={title}>
      <table className="figures by-swarm" style={{ '--swarms': entrants.length } as CSSProperties}>
        <caption>{caption}</caption>
        <thead>
          <tr>
            <th>{title}</th>
            {entrants.map(({ swarm, title }) => (
              <th key={swarm} scope="col" style={swarmStyle(swarm)}>
                <Letter swarm={swarm} /> {entrants.length > 1 && title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells, winner, detail }) => (
            <tr key={name} className={detail ? 'detail' : undefined}>
              <th scope="row">{name}</th>
              {cells.map((cell, at) => (
                <td
                  key={at}
                  className={at === winner ? 'winner' : undefined}
                  style={swarmStyle(entrants[at].swarm)}
                >
                  {detail && <Letter swarm={entrants[at].swarm} />}
                  {cell}
                  {at === winner && <span className="unseen">, the winner</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
