import { useState, type ReactElement } from 'react';
import { differingKeys } from '../../../scenario/titles';
import { usePresenting } from '../../../state/appView';
import { setDrawingStart } from '../../../state/editing';
import { inspected } from '../../../state/flyView';
import { useHidden, useLesson } from '../../../state/lesson';
import { useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { Charts } from './Charts';
import { FewControls, Sidebar } from './controls/Sidebar';
import { FlyInspector } from './FlyInspector';
import { FlyStabilityMap } from './FlyStabilityMap';
import { Legend } from './panes/Legend';
import { Panes } from './panes/Panes';
import { Equation } from './transport/Equation';
import { Banner, Changes, Computing, Loss } from './transport/FlightStatus';
import { Transport } from './transport/Transport';
import styles from './Fly.module.css';
import { useIsOpening } from '../../../state/opening';
import { useRefused } from '../../../state/problemChoice';
import { OpeningLine } from './OpeningLine';
import { useReveal } from './useReveal';

/** Whatever set the swarms apart when presenting began. */
function PresentedControls(): ReactElement | null {
  const [differing] = useState(() => differingKeys(useSession.getState().scenario));
  return differing.length ? <FewControls keys={differing} stacked /> : null;
}

function Stage(): ReactElement {
  const swarm = useSession((session) => inspected(session)?.swarm);
  const particle = useSession((session) => inspected(session)?.particle);
  const withMap = useSession(({ fly }) => fly.chart === 'stability');
  const drawing = useSession(({ drawingStart }) => drawingStart);
  const refused = useRefused(({ formula, subject }) => (formula ? 'function' : subject && 'constraints'));
  const explanation = useReveal(swarm !== undefined);
  const map = useReveal(withMap);
  return (
    <div className={styles.stage}>
      <div className={styles.panes}>
        <Panes only={swarm} />
        {refused && (
          <div className={styles.outdated}>
            <p className="card">What you typed is not in use. This shows the last {refused} that worked.</p>
          </div>
        )}
      </div>
      {swarm !== undefined && (
        <ErrorBoundary name="The explanation">
          <div ref={explanation} className={styles.explanation}>
            <FlyInspector swarm={swarm} particle={particle!} />
          </div>
        </ErrorBoundary>
      )}
      {withMap && (
        <ErrorBoundary name="The stability map">
          <div ref={map} className={styles.map}>
            <FlyStabilityMap />
          </div>
        </ErrorBoundary>
      )}
      <Computing />
      <Loss />
      {drawing && (
        <Banner>
          Drag out the region where the particles start.{' '}
          <Button onClick={() => setDrawingStart(false)}>Cancel</Button>
        </Banner>
      )}
    </div>
  );
}

export function Fly(): ReactElement {
  const hide = useHidden();
  const presenting = usePresenting();
  const inLesson = useLesson() !== undefined;
  // Under a presented sentence the panes need the height, so the charts and the equation wait until a chart is asked for.
  const crowded = useSession(({ fly }) => fly.chart === null) && presenting && inLesson;
  const controls = !hide.includes('controls');
  const charts = !hide.includes('charts') && !crowded;
  const opening = useIsOpening() && hide.length === 0 && !presenting;
  const classes = [
    styles.fly,
    opening && styles.opened,
    inLesson && styles.inLesson,
    presenting && styles.presented,
  ];
  // The order here is the keyboard's: the play controls and View come first.
  return (
    <div className={classes.filter(Boolean).join(' ')}>
      <div className={`${styles.foot} card`}>
        <div className={`${styles.bar} ${charts ? styles.beside : ''}`}>
          <ErrorBoundary name="The play controls">
            {!hide.includes('transport') && (
              <div className={styles.transport}>
                <Transport stacked={charts} withSlider={!charts} />
              </div>
            )}
            {!hide.includes('equation') && !crowded && <Equation inline={!charts} brief={presenting} />}
          </ErrorBoundary>
        </div>
        <ErrorBoundary name="The parameters">{controls && presenting && <PresentedControls />}</ErrorBoundary>
        {charts && <Charts />}
      </div>
      <div className={styles.opening}>{opening && <OpeningLine />}</div>
      <div className={styles.sidebar}>
        <ErrorBoundary name="The parameters">
          {controls && !presenting && <Sidebar legend={<Legend />} />}
        </ErrorBoundary>
      </div>
      <Stage />
      <div className={styles.changes}>{!hide.includes('charts') && <Changes />}</div>
    </div>
  );
}
