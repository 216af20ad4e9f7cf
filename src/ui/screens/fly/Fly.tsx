import { useState, type ReactElement } from 'react';
import { differingKeys } from '../../../scenario/titles';
import { usePresenting } from '../../../state/appView';
import { setDrawingStart } from '../../../state/editing';
import { inspected } from '../../../state/flyView';
import { useHidden } from '../../../state/lesson';
import { useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { ByHand } from '../homework/byHand/ByHand';
import { Charts } from './Charts';
import { FewControls, Sidebar } from './controls/Sidebar';
import { FlyInspector } from './FlyInspector';
import { FlyStabilityMap } from './FlyStabilityMap';
import { Legend } from './panes/Legend';
import { Panes } from './panes/Panes';
import { Equation } from './transport/Equation';
import { Banner, Changes, Computing } from './transport/FlightStatus';
import { Transport } from './transport/Transport';
import styles from './Fly.module.css';

/** Whatever set the swarms apart when presenting began. */
function PresentedControls(): ReactElement | null {
  const [differing] = useState(() => differingKeys(useSession.getState().scenario));
  return differing.length ? <FewControls keys={differing} /> : null;
}

function Stage(): ReactElement {
  const swarm = useSession((session) => inspected(session)?.swarm);
  const particle = useSession((session) => inspected(session)?.particle);
  const withMap = useSession(({ fly }) => fly.chart === 'stability');
  const beside = useSession(({ homework }) => homework.beside);
  const chosen = useSession(({ fly, scenario }) => Math.min(scenario.length - 1, 'abcd'.indexOf(fly.of)));
  const drawing = useSession(({ drawingStart }) => drawingStart);
  return (
    <div className={styles.stage}>
      <div className={styles.panes}>
        <Panes only={beside ? chosen : swarm} />
      </div>
      {swarm !== undefined && !beside && (
        <ErrorBoundary name="The explanation">
          <div className={styles.explanation}>
            <FlyInspector swarm={swarm} particle={particle!} />
          </div>
        </ErrorBoundary>
      )}
      {withMap && (
        <ErrorBoundary name="The stability map">
          <div className={styles.map}>
            <FlyStabilityMap />
          </div>
        </ErrorBoundary>
      )}
      {beside && (
        <ErrorBoundary name="The algorithm">
          <div className={styles.byHand}>
            <ByHand show={beside} />
          </div>
        </ErrorBoundary>
      )}
      <Computing />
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
  const controls = !hide.includes('controls');
  const charts = !hide.includes('charts');
  return (
    <div className={styles.fly}>
      <ErrorBoundary name="The parameters">
        {controls && !presenting && <Sidebar legend={<Legend />} />}
      </ErrorBoundary>
      <div className={styles.flight}>
        <Stage />
        <ErrorBoundary name="The parameters">{controls && presenting && <PresentedControls />}</ErrorBoundary>
        {charts && <Changes />}
        <div className={`${styles.foot} card`}>
          <div className={`${styles.bar} ${charts ? styles.beside : ''}`}>
            <ErrorBoundary name="The play controls">
              {!hide.includes('transport') && <Transport stacked={charts} />}
              {!hide.includes('equation') && <Equation inline={!charts} brief={presenting} />}
            </ErrorBoundary>
          </div>
          {charts && <Charts />}
        </div>
      </div>
    </div>
  );
}
