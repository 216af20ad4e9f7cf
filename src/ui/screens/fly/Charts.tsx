import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { spendUnequally } from '../../../flight/flight';
import { valuesOf } from '../../../scenario/scenario';
import { smallPrint } from '../../../scenario/smallPrint';
import { CHARTS } from '../../../scenario/viewKeys/fly';
import { usePresenting } from '../../../state/appView';
import { useShownFlights } from '../../../state/flights';
import { chooseCount, chooseSecondChart, inspected } from '../../../state/flyView';
import { usePhase, useSlide, useStep } from '../../../state/lesson';
import { useSession } from '../../../state/session';
import { PLAYHEAD } from '../../../state/transport';
import { Button, IconButton } from '../../kit/buttons';
import { Select } from '../../kit/choices';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { SmallPrint } from '../../kit/plot/figure';
import { FlightChart } from '../../views/charts/FlightChart';
import { convergenceCurve, secondCurve } from '../../views/charts/flightCurves';
import { LoneParticle } from '../../views/stability/LoneParticle';
import { FlyMoveTable } from './FlyInspector';
import { useReveal } from './useReveal';
import styles from './Charts.module.css';

/** Supplies the flights' settings, which a saved chart prints under itself. */
function OfTheFlights({ children }: { children: ReactNode }): ReactElement | null {
  const flights = useShownFlights();
  if (flights.length === 0) return null;
  return <SmallPrint value={smallPrint(flights.map(({ spec }) => spec))}>{children}</SmallPrint>;
}

/** While a particle's move is explained, its numbers take the second chart's place. */
const useExplaining = (): boolean =>
  useSession((session) => {
    const chosen = inspected(session);
    return !!chosen && valuesOf(session.scenario[chosen.swarm].settings).method === 'pso';
  });

/** A step's open question hides the future, also while all its controls are out. */
function useQuestion(): { asking: boolean; hideFuture: boolean } {
  const phase = usePhase();
  const asks = Boolean(useStep()?.answer);
  return { asking: asks && phase === 'opened', hideFuture: asks && phase !== 'answered' };
}

function Second(): ReactElement {
  const flights = useShownFlights();
  const slide = useSlide();
  const question = useQuestion();
  const chart = useSession(({ fly }) => fly.chart) ?? 'reach';
  // The stability map opens beside the panes, and this chart goes with it.
  const titles = chart === 'stability' ? { ...CHARTS, stability: 'Lone particle' } : CHARTS;
  const heading = (
    <>
      {slide ? (
        <b>{titles[chart]}</b>
      ) : (
        <Select
          className={styles.title}
          label="Second chart"
          options={titles}
          value={chart}
          onChange={chooseSecondChart}
        />
      )}
      {['reach', 'spread', 'speed'].includes(chart) && <span className="muted">× Xmax</span>}
      {chart === 'stability' && <span className={`muted ${styles.hint}`}>p and g held still</span>}
      {!slide && (
        <IconButton
          className="last"
          label="Close the second chart"
          icon={X}
          onClick={() => chooseSecondChart(null)}
        />
      )}
    </>
  );
  if (chart === 'stability')
    return <LoneParticle flights={flights} playhead={PLAYHEAD} heading={heading} asking={question.asking} />;
  return (
    <FlightChart
      flights={flights}
      playhead={PLAYHEAD}
      curve={secondCurve(chart, flights)}
      {...question}
      heading={heading}
    />
  );
}

function First(): ReactElement {
  const flights = useShownFlights();
  const unequal = spendUnequally(flights);
  const usual = unequal ? 'evaluations' : 'iterations';
  const count = useSession(({ fly }) => fly.count) ?? usual;
  const explaining = useExplaining();
  const slide = useSlide();
  const question = useQuestion();
  const presenting = usePresenting();
  const alone = useSession(({ fly }) => fly.chart === null) && !explaining && !slide && !presenting;
  const counts = {
    iterations: 'by iterations',
    evaluations: unequal ? 'at equal evaluations' : 'by evaluations',
  };
  const curve = convergenceCurve(flights, count);
  const heading = (
    <>
      <b className={styles.name}>{curve.title}</b>
      {slide ? (
        <span className="muted">{counts[count]}</span>
      ) : (
        <Select
          hidden={explaining || (presenting && !unequal && count === usual)}
          className={`${styles.choice} muted`}
          label="Count"
          options={counts}
          value={count}
          onChange={(next) => chooseCount(next === usual ? null : next)}
        />
      )}
      {alone && (
        <Button
          className={`last ${styles.add}`}
          kind="quiet"
          icon={Plus}
          onClick={() => chooseSecondChart('reach')}
        >
          <span>Second chart</span>
        </Button>
      )}
    </>
  );
  return (
    <FlightChart
      flights={flights}
      playhead={PLAYHEAD}
      curve={curve}
      count={count}
      {...question}
      heading={heading}
    />
  );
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
  const second = useSession(({ fly }) => fly.chart !== null);
  const explaining = useExplaining();
  const ref = useReveal(useSession(({ fly }) => fly.chart !== null && fly.chart !== 'stability'));
  return (
    <div ref={ref} className={`${styles.charts} ${explaining ? styles.explaining : ''}`}>
      <ErrorBoundary name="The convergence chart">
        <Convergence />
      </ErrorBoundary>
      <ErrorBoundary name="The second chart">
        {explaining ? <FlyMoveTable /> : second && <SecondChart />}
      </ErrorBoundary>
    </div>
  );
}
