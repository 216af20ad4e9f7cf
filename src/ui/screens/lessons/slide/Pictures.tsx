import type { ReactElement } from 'react';
import { PICTURES, type Picture } from '../../../../lessons/lesson';
import { useShownFlights } from '../../../../state/flights';
import { inspected } from '../../../../state/flyView';
import { useSession } from '../../../../state/session';
import { ErrorBoundary } from '../../../kit/ErrorBoundary';
import { ByHand } from '../../homework/byHand/ByHand';
import { Convergence, SecondChart } from '../../fly/Charts';
import { FlyInspector } from '../../fly/FlyInspector';
import { FlyStabilityMap } from '../../fly/FlyStabilityMap';
import { Panes } from '../../fly/panes/Panes';
import { Computing } from '../../fly/transport/FlightStatus';
import { ChiFormula, UpdateRule } from './formulas';
import { Networks } from './Networks';
import { Schedules } from './Schedules';
import { Titles } from './Titles';

/** The pictures named, the first as the main one. */
export function Pictures({ names }: { names: Picture[] }): ReactElement | null {
  const swarm = useSession((session) => inspected(session)?.swarm);
  const particle = useSession((session) => inspected(session)?.particle);
  const flights = useShownFlights();
  if (flights.length === 0) return null;
  const drawn: Record<Picture, ReactElement> = {
    panes: <Panes only={swarm} />,
    convergence: <Convergence />,
    chart: <SecondChart />,
    map: <FlyStabilityMap />,
    move: <FlyInspector swarm={swarm ?? 0} particle={particle ?? 0} />,
    code: <ByHand show="code" />,
    worksheet: <ByHand show="worksheet" />,
    equation: <UpdateRule />,
    chi: <ChiFormula />,
    network: <Networks />,
    schedule: <Schedules />,
  };
  const wide = names[0] === 'panes' && swarm === undefined && flights.length > 1;
  // A formula goes under the other picture, unless that is one square pane.
  const stacked =
    (wide || names[0] !== 'panes') &&
    names.slice(1).some((name) => ['equation', 'chi', 'schedule'].includes(name));
  const titled = names.some((name) => ['panes', 'network', 'schedule'].includes(name));
  const drawsSwarms = names.some((name) => ['convergence', 'chart', 'map'].includes(name));
  return (
    <>
      {drawsSwarms && !titled && <Titles />}
      <div
        className={`pictures ${stacked ? 'stacked' : ''} ${wide ? 'wide' : ''}`}
        data-count={names.length}
        data-swarms={flights.length}
      >
        {names.map((name) => (
          <div key={name} data-picture={name}>
            <ErrorBoundary name={PICTURES[name]}>{drawn[name]}</ErrorBoundary>
          </div>
        ))}
        <Computing />
      </div>
    </>
  );
}
