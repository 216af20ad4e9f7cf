import type { ReactElement } from 'react';
import { create } from 'zustand';
import { showNumber } from '../../../../scenario/format';
import { useFlights } from '../../../../state/flights';
import { useSession } from '../../../../state/session';
import { Term } from '../../../kit/Term';
import { MEANINGS } from '../../../views/meanings';
import { hidesLandscape } from '../../../views/pane/solution';
import { Mark } from '../../../views/pane/Mark';
import styles from './Legend.module.css';

/** By swarm, the values at the two ends of its pane's tints: "best|worst", or nothing. */
const useTints = create<Record<number, string>>(() => ({}));

export function reportTints(swarm: number, values?: number[]): void {
  const ends = values?.map((value) => showNumber(Number(value.toPrecision(2)), 2)).join('|') ?? '';
  if (useTints.getState()[swarm] !== ends) useTints.setState({ [swarm]: ends });
}

/** What the marks and tints in the panes stand for. */
export function Legend(): ReactElement | null {
  const problem = useFlights(({ flights }) => flights[0]?.plan.problem);
  const count = useFlights(({ flights }) => flights.length);
  const withBests = useSession(({ fly }) => fly.layers.includes('bests'));
  const camera = useSession(({ fly }) => fly.camera);
  const tints = new Set(Object.values(useTints()).slice(0, count).filter(Boolean));
  // Panes with different landscapes share the order of the tints, but not their values.
  const [best, worst] = tints.size === 1 ? [...tints][0].split('|') : [];
  const constraints = problem?.constraints ?? [];
  if (problem && hidesLandscape(problem, camera))
    return (
      <ul className={styles.key} aria-label="Key">
        <li>
          <Mark name="site" /> the best plan found
        </li>
        <li>
          <Mark name="ghost" /> each particle’s whole plan
        </li>
      </ul>
    );
  return (
    <ul className={styles.key} aria-label="Key">
      <li>
        <Mark name="particle" /> <Term means={MEANINGS.particle}>a particle</Term>
        {problem?.optimum && (
          <>
            <Mark name="optimum" /> <Term means={MEANINGS.optimum}>optimum</Term>
          </>
        )}
      </li>
      <li>
        <Mark name="star" /> <Term means={MEANINGS.star}>global best</Term>
        {withBests && (
          <>
            <Mark name="pbest" /> <Term means={MEANINGS.pbest}>personal best</Term>
          </>
        )}
      </li>
      <li>
        <Mark name="box" /> <Term means={MEANINGS.xmax}>Xmax: half the box’s width</Term>
      </li>
      <li>
        <Mark name="trace" /> <Term means={MEANINGS.reach}>reach: the farthest trip so far</Term>
      </li>
      {constraints.length > 0 && (
        <li>
          {constraints.some(({ equality }) => !equality) && (
            <>
              <Mark name="hatch" /> <span>infeasible</span>
            </>
          )}
          {constraints.some(({ equality }) => equality) && (
            <>
              <Mark name="equality" /> <span>equality holds</span>
            </>
          )}
        </li>
      )}
      {!problem?.valueless && (
        <li className={styles.ramp}>
          <span>{best}</span>
          <span>{problem?.sign === -1 ? 'higher' : 'lower'} is better</span>
          <span>{worst}</span>
        </li>
      )}
    </ul>
  );
}
