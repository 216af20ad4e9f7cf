import type { ReactElement, ReactNode } from 'react';
import { METHODS } from '../../../../pso/methods';
import { showFixed } from '../../../../scenario/format';
import { useShownFlights } from '../../../../state/flights';
import { useIteration } from '../../../../state/playback';
import { useSession } from '../../../../state/session';
import { Term } from '../../../kit/Term';
import { Letter } from '../../../views/Letter';
import { MEANINGS } from '../../../views/meanings';
import { coefficientGroups } from '../../../views/stability/coefficients';
import styles from './Equation.module.css';
import { Toolbar } from './Toolbar';

const indexed = (letter: string, index: number): ReactNode => (
  <>
    <i>{letter}</i>
    <sub>{index}</sub>
  </>
);

const pull = (index: number, best: string): ReactNode => (
  <>
    {indexed('r', index)}(<i>{best}</i> − <i>x</i>)
  </>
);

const TERMS = [
  { name: 'inertia', coefficient: 'w', symbol: <i>w</i>, factor: <i>v</i> },
  { name: 'cognitive', coefficient: 'c1', symbol: indexed('c', 1), factor: pull(1, 'p') },
  { name: 'social', coefficient: 'c2', symbol: indexed('c', 2), factor: pull(2, 'g') },
] as const;

interface Props {
  /** On one line, where the swarms share their numbers. */
  inline?: boolean;
  /** In smaller type, for the presented screen. */
  brief?: boolean;
}

/** The update rule with the numbers in force at the playhead. Where swarms differ, each selected one has a column. */
export function Equation({ inline, brief }: Props): ReactElement | null {
  const flights = useShownFlights();
  const target = useSession((session) => session.target);
  const all = coefficientGroups(flights, useIteration());
  const groups = all.filter(({ swarms }) => target === null || swarms.includes(target));
  const flight = flights.at(target ?? 0);
  if (groups.length === 0)
    return flight ? <p className={styles.method}>{METHODS[flight.plan.method].help}</p> : null;
  const shared = groups[0].swarms.length === flights.length ? groups[0] : undefined;
  const columns = shared ? [] : groups;
  return (
    <Toolbar
      className={`${styles.equation} ${inline && shared ? styles.inline : ''} ${brief ? styles.brief : ''}`}
      aria-label="The update rule"
      style={{ gridTemplateColumns: `repeat(${2 + columns.length}, auto)` }}
    >
      {TERMS.map(({ name, coefficient, symbol, factor }, line) => (
        <p key={name}>
          <span className="math">
            {line === 0 ? (
              <>
                <Term means={MEANINGS.v}>
                  <i>v</i>
                </Term>{' '}
                ←{' '}
              </>
            ) : shared && shared[coefficient] < 0 ? (
              ' − '
            ) : (
              ' + '
            )}
          </span>
          <span className={`math ${name}`}>
            <Term means={MEANINGS[name]}>
              {shared ? showFixed(line ? Math.abs(shared[coefficient]) : shared.w, 3) : symbol} {factor}
            </Term>
          </span>
          {columns.map((group) => (
            <span key={group.swarms[0]} className={`${styles.coefficient} ${name}`}>
              {showFixed(group[coefficient], columns.length > 2 ? 2 : 3)}
            </span>
          ))}
        </p>
      ))}
      <p hidden={brief && !inline && !!shared}>
        <span className="math">
          <i>x</i> ←{' '}
        </span>
        <span className="math">
          <Term means={MEANINGS.x}>
            <i>x</i> + <i>v</i>
          </Term>
        </span>
        {columns.map(({ swarms }) => (
          <span key={swarms[0]} className={styles.coefficient}>
            {swarms.map((swarm) => (
              <Letter key={swarm} swarm={swarm} />
            ))}
          </span>
        ))}
      </p>
    </Toolbar>
  );
}
