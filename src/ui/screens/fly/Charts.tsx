import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { spendUnequally } from '../../../flight/flight';
import { valuesOf } from '../../../scenario/scenario';
import { smallPrint } from '../../../scenario/smallPrint';
import { CHARTS } from '../../../scenario/view';
import { useShownFlights } from '../../../state/flights';
import { inspected, setView, useSession } from '../../../state/session';
import { Button, IconButton } from '../../kit/buttons';
import { Select } from '../../kit/choices';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { SmallPrint } from '../../kit/plot/figure';
import { FlightChart } from '../../views/charts/FlightChart';
import { convergenceCurve, secondCurve } from '../../views/charts/flightCurves';
import { MoveTable } from '../../views/inspector/MoveTable';
import { LoneParticle } from '../../views/stability/LoneParticle';

/** Gives a saved chart the settings of the flights that it draws. */
export function OfTheFlights({ children }: { children: ReactNode }): ReactElement | null {
  const flights = useShownFlights();
  if (flights.length === 0) return null;
  return <SmallPrint value={smallPrint(flights.map(({ spec }) => spec))}>{children}</SmallPrint>;
}

/** While a particle's move is explained, its numbers take the second chart's place. */
const useExplaining = (): boolean =>
  useSession((session) => {
    const chosen = inspected(session);
    return (
      !!chosen && !session.view.beside && valuesOf(session.scenario[chosen.swarm].settings).method === 'pso'
    );
  });

function Second(): ReactElement {
  const flights = useShownFlights();
  const chart = useSession(({ view }) => view.chart) ?? 'reach';
  const heading = (
    <>
      <Select
        className="title-choice"
        label="Second chart"
        options={CHARTS}
        value={chart}
        onChange={(next) => setView({ chart: next })}
      />
      {['reach', 'spread', 'speed'].includes(chart) && <span className="muted">× Xmax</span>}
      {chart === 'stability' && <span className="muted">one particle alone</span>}
      <IconButton
        className="last chrome"
        label="Close the second chart"
        icon={X}
        onClick={() => setView({ chart: null })}
      />
    </>
  );
  if (chart === 'stability') return <LoneParticle flights={flights} heading={heading} />;
  return <FlightChart flights={flights} curve={secondCurve(chart, flights)} heading={heading} />;
}

function First(): ReactElement {
  const flights = useShownFlights();
  const unequal = spendUnequally(flights);
  const usual = unequal ? 'evaluations' : 'iterations';
  const count = useSession(({ view }) => view.count) ?? usual;
  const explaining = useExplaining();
  const alone = useSession(({ view }) => view.chart === null) && !explaining;
  const curve = convergenceCurve(flights, count);
  const heading = (
    <>
      <b>{curve.title}</b>
      <Select
        hidden={explaining}
        className="title-choice muted"
        label="Count"
        options={{
          iterations: 'by iterations',
          evaluations: unequal ? 'at equal evaluations' : 'by evaluations',
        }}
        value={count}
        onChange={(next) => setView({ count: next === usual ? null : next })}
      />
      {alone && (
        <Button className="last chrome" kind="quiet" icon={Plus} onClick={() => setView({ chart: 'reach' })}>
          <span className="button-text">Second chart</span>
        </Button>
      )}
    </>
  );
  return <FlightChart flights={flights} curve={curve} count={count} heading={heading} />;
}

export const Convergence = (): ReactElement => (
  <OfTheFlights>
    <First />
  </OfTheFlights>
);

export const SecondChart = (): ReactElement => (
  <OfTheFlights>
    <Second />
  </OfTheFlights>
);

export function Charts(): ReactElement {
  const second = useSession(({ view }) => view.chart !== null);
  const explaining = useExplaining();
  return (
    <div className="charts">
      <ErrorBoundary name="The convergence chart">
        <Convergence />
      </ErrorBoundary>
      <ErrorBoundary name="The second chart">
        {explaining ? <MoveTable /> : second && <SecondChart />}
      </ErrorBoundary>
    </div>
  );
}
