import type { ReactElement } from 'react';
import { showFixed } from '../../../../scenario/format';
import { useShownFlights } from '../../../../state/flights';
import { useIteration } from '../../../../state/playback';
import { Letter } from '../../../views/Letter';
import { coefficientGroups } from '../../../views/stability/coefficients';

function Pull({
  c,
  index,
  best,
  term,
}: {
  c: number;
  index: number;
  best: string;
  term: string;
}): ReactElement {
  return (
    <>
      {c < 0 ? ' − ' : ' + '}
      <span className={term}>
        {showFixed(Math.abs(c), 3)} <i>r</i>
        <sub>{index}</sub>(<i>{best}</i> − <i>x</i>)
      </span>
    </>
  );
}

/** The update rule with the numbers in force at the playhead: one line, or one for each swarm that differs. */
export function Equation(): ReactElement {
  const groups = coefficientGroups(useShownFlights(), useIteration());
  return (
    <div className="equation" role="group" aria-label="The update rule" data-lines={groups.length}>
      {groups.map(({ w, c1, c2, swarms }) => (
        <p key={swarms[0]}>
          {groups.length > 1 && swarms.map((swarm) => <Letter key={swarm} swarm={swarm} />)}
          <span className="math">
            <i>v</i> ←{' '}
            <span className="inertia" title="Inertia: the share of its velocity that a particle keeps">
              {showFixed(w, 3)} <i>v</i>
            </span>
            <Pull c={c1} index={1} best="p" term="ownPull" />
            <Pull c={c2} index={2} best="g" term="swarmPull" />
          </span>
        </p>
      ))}
    </div>
  );
}
