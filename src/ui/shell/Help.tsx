import type { ReactElement } from 'react';
import styles from './Help.module.css';
import { Licences } from './Licences';
import { SHORTCUTS } from './shortcuts';

export function Help(): ReactElement {
  return (
    <>
      <p>
        Each dot is a particle looking for the best point. It keeps some of its{' '}
        <b className="inertia">velocity v</b>, and is pulled toward{' '}
        <b className="cognitive">its personal best p</b> (a square) and{' '}
        <b className="social">the global best g</b> (the star). The cross is the true optimum. Xmax is half
        the box’s width, and reach is the farthest that any particle has been from its middle.
      </p>
      <dl className={styles.keys}>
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
