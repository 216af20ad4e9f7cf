import type { ReactElement } from 'react';
import { Licences } from './Licences';
import { SHORTCUTS } from './shortcuts';

export function Help(): ReactElement {
  return (
    <>
      <p>
        Each dot is a particle looking for the best point. It keeps some of its{' '}
        <b className="inertia">velocity v</b>, and is pulled toward{' '}
        <b className="cognitive">its own best place p</b> (a square) and{' '}
        <b className="social">the swarm’s best g</b> (the star). The cross is the true optimum. Outside the
        box the scale is logarithmic.
      </p>
      <dl className="keys">
        {SHORTCUTS.map(({ shown, does }) => (
          <div key={shown}>
            <dt>
              <kbd>{shown}</kbd>
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <Licences />
    </>
  );
}
