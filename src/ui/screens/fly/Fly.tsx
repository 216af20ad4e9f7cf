import { useState, type ReactElement } from 'react';
import { differingKeys } from '../../../scenario/titles';
import { useHidden } from '../../../state/lesson';
import { inspected, useSession } from '../../../state/session';
import { Charts } from './Charts';
import { FewControls, Sidebar } from './controls/Sidebar';
import { Inspector } from '../../views/inspector/Inspector';
import { Button } from '../../kit/buttons';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { Legend } from './panes/Legend';
import { Panes } from './panes/Panes';
import { StabilityMap } from '../../views/stability/StabilityMap';
import { Equation } from './transport/Equation';
import { Changes, Computing } from './transport/FlightStatus';
import { Transport } from './transport/Transport';
import { ByHand } from './byHand/ByHand';
import './fly.css';

/** Whatever set the swarms apart when presenting began. */
function PresentedControls(): ReactElement | null {
  const [differing] = useState(() => differingKeys(useSession.getState().scenario));
  return differing.length ? <FewControls keys={differing} /> : null;
}

function Stage(): ReactElement {
  const swarm = useSession((session) => inspected(session)?.swarm);
  const particle = useSession((session) => inspected(session)?.particle);
  const withMap = useSession(({ view }) => view.chart === 'stability');
  const beside = useSession(({ view }) => view.beside);
  const chosen = useSession(({ view, scenario }) => Math.min(scenario.length - 1, 'abcd'.indexOf(view.of)));
  const drawing = useSession(({ drawingStart }) => drawingStart);
  return (
    <div className="stage">
      <Panes only={beside ? chosen : swarm} />
      {swarm !== undefined && !beside && (
        <ErrorBoundary name="The explanation">
          <Inspector swarm={swarm} particle={particle!} />
        </ErrorBoundary>
      )}
      {withMap && (
        <ErrorBoundary name="The stability map">
          <StabilityMap />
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
          <Button onClick={() => useSession.setState({ drawingStart: false })}>Cancel</Button>
        </div>
      )}
    </div>
  );
}

export function Fly(): ReactElement {
  const hide = useHidden();
  const presenting = useSession(({ view }) => view.present === 'on');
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
