import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Field } from '../../../study/csv';
import type { Study } from '../../../study/ownStudy';
import { swarmStyle } from '../../kit/palette';
import { useSavable } from '../../kit/plot/figure';
import { Letter } from '../../views/Letter';
import styles from './tables.module.css';

export interface SwarmRow {
  name: string;
  /** One for each entrant. */
  cells: ReactNode[];
  /** The place in `cells` to mark. */
  winner?: number;
  /** On a phone, each swarm's cell gets a line of its own. */
  long?: boolean;
}

interface Props {
  title: string;
  /** Heads the first column. */
  corner: string;
  entrants: Study['entrants'];
  rows: SwarmRow[];
  caption: ReactNode;
  /** The same figures as numbers, for a CSV file. */
  numbers(): Field[][];
}

/** A column for each swarm. */
export function SwarmTable({ title, corner, entrants, rows, caption, numbers }: Props): ReactElement {
  const savable = useSavable({ title, rows: numbers });
  return (
    <div className={styles.frame} tabIndex={0} role="group" aria-label={title} {...savable}>
      <table
        className={`${styles.table} ${styles.swarms}`}
        style={{ '--swarms': entrants.length } as CSSProperties}
      >
        <caption>{caption}</caption>
        <thead>
          <tr>
            <th>{corner}</th>
            {entrants.map(({ swarm, title }) => (
              <th key={swarm} scope="col" style={swarmStyle(swarm)}>
                <Letter swarm={swarm} /> {entrants.length > 1 && title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells, winner, long }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {cells.map((cell, at) => (
                <td
                  key={at}
                  className={at === winner ? styles.winner : undefined}
                  style={swarmStyle(entrants[at].swarm)}
                >
                  {long && (
                    <span className={styles.owner}>
                      <Letter swarm={entrants[at].swarm} />
                    </span>
                  )}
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
