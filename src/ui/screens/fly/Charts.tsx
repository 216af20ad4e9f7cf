import type { ReactElement } from 'react';
import { CHARTS, type View } from '../../../scenario/view';
import { useShownFlights } from '../../../state/flights';
import { inspected, setView, useSession } from '../../../state/session';
import { MoveTable } from '../../views/inspector/MoveTable';
import { Select } from '../../kit/choices';
import { Panel } from '../../kit/Panel';
import { LoneParticle } from '../../views/stability/LoneParticle';
import { FlightChart } from '../../views/charts/FlightChart';
import { convergenceCurve, secondCurve } from '../../views/charts/flightCurves';

const COUNTS: Record<View['count'], string> = { iterations: 'by iterations', evaluations: 'by evaluations' };

function SecondChart(): ReactElement {
  const flights = useShownFlights();
  const chart = useSession(({ view }) => view.chart) ?? 'reach';
  const heading = (
    <Select
      className="title-choice"
      label="Second chart"
      options={CHARTS}
      value={chart}
      onChange={(next) => setView({ chart: next })}
    />
  );
  if (chart === 'stability') return <LoneParticle heading={heading} />;
  const unit = ['reach', 'spread', 'speed'].includes(chart) && <span className="muted">× Xmax</span>;
  return (
    <FlightChart
      flights={flights}
      curve={secondCurve(chart, flights)}
      heading={
        <>
          {heading} {unit}
        </>
      }
    />
  );
}

function Convergence(): ReactElement {
  const flights = useShownFlights();
  const count = useSession(({ view }) => view.count);
  const curve = convergenceCurve(flights);
  const heading = (
    <>
      <b>{curve.title}</b>
      <Select
        className="title-choice muted"
        label="Count"
        options={COUNTS}
        value={count}
        onChange={(next) => setView({ count: next })}
      />
    </>
  );
  return <FlightChart flights={flights} curve={curve} count={count} heading={heading} />;
}

export function Charts(): ReactElement {
  const ready = useShownFlights().length > 0;
  const inspecting = useSession(
    (session) => inspected(session) !== undefined && session.view.chart !== 'stability',
  );
  return (
    <div className={`charts ${inspecting ? 'with-table' : ''}`}>
      <Panel name="The convergence chart">{ready && <Convergence />}</Panel>
      <Panel name="The second chart">{ready && (inspecting ? <MoveTable /> : <SecondChart />)}</Panel>
    </div>
  );
}
