import { useState, type CSSProperties, type ReactElement } from 'react';
import { PICTURES, type Picture } from '../../../../lessons/lesson';
import { LETTERS } from '../../../../scenario/scenario';
import { titlesOf } from '../../../../scenario/titles';
import { useFlights } from '../../../../state/flights';
import { inspected } from '../../../../state/flyView';
import { useSession } from '../../../../state/session';
import { ErrorBoundary } from '../../../kit/ErrorBoundary';
import { swarmStyle } from '../../../kit/palette';
import { Computing } from '../../fly/transport/FlightStatus';
import type { FormulaProps } from './formulas';
import styles from './Pictures.module.css';
import { SLIDE_PICTURES } from './pictureTable';

/** The pictures named, the first as the main one. They wait for their own flights, so the last slide's are never shown. */
export function Pictures({ names, ring }: { names: Picture[]; ring?: string }): ReactElement {
  const scenario = useSession((session) => session.scenario);
  const swarm = useSession((session) => inspected(session)?.swarm);
  const particle = useSession((session) => inspected(session)?.particle);
  const settled = useFlights((state) => state.settled && state.flights.length === scenario.length);
  const [ready, setReady] = useState(settled);
  if (settled && !ready) setReady(true);

  const wide = names[0] === 'panes' && swarm === undefined && scenario.length > 1;
  // A formula goes under the other pictures, unless there is only one square pane.
  const stacks = wide || names[0] !== 'panes' || names.length > 2;
  const under = names.filter((name, index) => stacks && index > 0 && SLIDE_PICTURES[name].formula);
  const row = names.filter((name) => !under.includes(name));
  const naming = names.map((name) => SLIDE_PICTURES[name].swarms);

  const draw = (name: Picture, place: FormulaProps['place']): ReactElement => (
    <div
      key={name}
      className={styles.picture}
      style={{ '--least-height': SLIDE_PICTURES[name].height ?? 'auto' } as CSSProperties}
    >
      <ErrorBoundary name={PICTURES[name].label}>
        {ready && SLIDE_PICTURES[name].draw({ swarm, particle, ring, place })}
      </ErrorBoundary>
    </div>
  );
  return (
    <>
      {scenario.length > 1 && naming.includes('lettered') && !naming.includes('titled') && (
        <p className={styles.titles}>
          {titlesOf(scenario).map((title, each) => (
            <span key={each} style={swarmStyle(each)}>
              {LETTERS[each]}&ensp;{title}
            </span>
          ))}
        </p>
      )}
      <div className={`${styles.row} ${wide ? styles.wide : ''}`} data-count={row.length} aria-busy={!ready}>
        {row.map((name) => draw(name, row.length > 1 ? 'beside' : 'alone'))}
        <Computing />
      </div>
      {under.map((name) => draw(name, 'under'))}
    </>
  );
}
