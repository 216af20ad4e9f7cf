import { useState, type ReactElement } from 'react';
import { differingKeys } from '../../../scenario/titles';
import { usePresenting } from '../../../state/appView';
import { setDrawingStart } from '../../../state/editing';
import { inspected } from '../../../state/flyView';
import { useHidden } from '../../../state/lesson';
import { useSession } from '../../../state/session';
import { Button } from '../../kit/buttons';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { ByHand } from './byHand/ByHand';
import { Charts } from './Charts';
import { FewControls, Sidebar } from './controls/Sidebar';
import { FlyInspector } from './FlyInspector';
import { FlyStabilityMap } from './FlyStabilityMap';
import { Legend } from './panes/Legend';
import { Panes } from './panes/Panes';
import { Equation } from './transport/Equation';
import { Changes, Computing } from './transport/FlightStatus';
import { Transport } from './transport/Transport';
import './fly.css';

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
    <div className="stage">
      <Panes only={beside ? chosen : swarm} />
      {swarm !== undefined && !beside && (
        <ErrorBoundary name="The explanation">
          <FlyInspector swarm={swarm} particle={particle!} />
        </ErrorBoundary>
      )}
      {withMap && (
        <ErrorBoundary name="The stability map">
          <FlyStabilityMap />
        </ErrorBoundary>
      )}
      {beside && (
        <ErrorBoundary name="The algorithm">
          <ByHand show={beside} />
        </ErrorBoundary>
      )}
      <Computing />
      {drawing && (
        <div className="floating card progress" role="status">
          Drag out the region where the particles start.{' '}
          <Button onClick={() => setDrawingStart(false)}>Cancel</Button>
        </div>
      )}
    </div>
  );
}

export function Fly(): ReactElement {
  const hide = useHidden();
  const presenting = usePresenting();
  const controls = !hide.includes('controls');
  return (
    <div className="fly">
      <ErrorBoundary name="The parameters">
        {controls && !presenting && <Sidebar legend={<Legend />} />}
      </ErrorBoundary>
      <div className="flight">
        <Stage />
        {!hide.includes('charts') && <Changes />}
        <div className="foot card">
          <div className="bar">
            <ErrorBoundary name="The play controls">
              {!hide.includes('transport') && <Transport />}
              {!hide.includes('equation') && <Equation />}
            </ErrorBoundary>
          </div>
          <ErrorBoundary name="The parameters">
            {controls && presenting && <PresentedControls />}
          </ErrorBoundary>
          {!hide.includes('charts') && <Charts />}
        </div>
      </div>
    </div>
  );
}
