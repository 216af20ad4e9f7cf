import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Flight } from '../../../flight/flight';
import { stabilityOf } from '../../../pso/stability';
import { LETTERS } from '../../../scenario/scenario';
import { useShownFlights } from '../../../state/flights';
import { setView } from '../../../state/session';
import { pathThrough, thinned, type Point } from '../../kit/plot/marks';
import { Clipped, Plot, type Plane } from '../../kit/plot/Plot';
import { IconButton } from '../../kit/buttons';
import { swarmVariable } from '../../kit/palette';
import { coefficientsAt, ownShare } from './coefficients';
import { constrictionPoint, INERTIA, PHIS, PULL } from './plane';
import { RegionName, regionPaths, STABILITY_WORDS } from './regions';
import { SwarmHandles } from './SwarmHandles';

function Regions({ plane, flights }: { plane: Plane; flights: Flight[] }): ReactElement {
  const place = (w: number, pull: number): Point => [plane.x(w), plane.y(pull)];
  const { mean, variance } = regionPaths(place, ownShare(coefficientsAt(flights[0], 0)));
  const roomy = plane.right - plane.left > 20 * plane.em;
  const track = ({ series: { w, c1, c2 }, latest }: Flight): string =>
    pathThrough(thinned(latest.t + 1, (t) => w[t], 100).map((t) => place(w[t], c1[t] + c2[t])));
  return (
    <Clipped plane={plane}>
      <path d={mean} fill="var(--warning)" fillOpacity={0.12} stroke="var(--warning)" strokeDasharray="5 4" />
      <path d={variance} fill="var(--panel)" />
      <path d={variance} fill="var(--good)" fillOpacity={0.16} stroke="var(--good)" strokeWidth={1.5} />
      <RegionName
        at={place(0.3, 0.7)}
        name="Settles"
        detail={roomy && 'the swings die down'}
        colour="var(--good)"
      />
      <RegionName
        at={place(0.75, 6)}
        name="Keeps"
        detail={<tspan className="tag">swinging</tspan>}
        colour="var(--warning)"
      />
      <RegionName
        at={place(-0.35, 6.4)}
        name="Explodes"
        detail={roomy && 'unless Vmax holds it'}
        colour="var(--danger)"
      />
      <path
        d={pathThrough(PHIS.map((phi) => place(...constrictionPoint(phi))))}
        fill="none"
        stroke="var(--ink)"
        strokeWidth={1.2}
      />
      {[4, 4.1, 4.5, 6].map((phi) => (
        <g key={phi} transform={`translate(${place(...constrictionPoint(phi))})`} fill="var(--ink)">
          <circle r={2.5} />
          <text x={-6} dy="-0.2em" textAnchor="end">
            {phi === 4.5 && 'φ = 4.5'}
            {phi === 6 && 'constriction'}
          </text>
        </g>
      ))}
      {flights.map((flight, swarm) => (
        <path
          key={swarm}
          d={track(flight)}
          fill="none"
          stroke={swarmVariable(swarm)}
          strokeWidth={0.3 * plane.em}
          strokeLinecap="round"
          opacity={0.55}
        />
      ))}
    </Clipped>
  );
}

export function StabilityMap(): ReactElement | null {
  const flights = useShownFlights();
  if (flights.length === 0) return null;
  const summary = flights.map((flight, swarm) => {
    const [first, last] = [0, Infinity].map((t) => STABILITY_WORDS[stabilityOf(coefficientsAt(flight, t))]);
    return `Swarm ${LETTERS[swarm]} starts where a particle ${first} and ends where it ${last}.`;
  });
  const heading = (
    <>
      <b>Stability map</b> <span className="muted">drag a swarm</span>
      <IconButton
        className="last"
        label="Close the stability map"
        icon={X}
        onClick={() => setView({ chart: 'reach' })}
      />
    </>
  );
  return (
    <Plot
      title="Stability map"
      heading={heading}
      summary={summary.join(' ')}
      margin={0.8}
      x={{ domain: INERTIA, label: 'inertia w', ticks: [-1, -0.5, 0, 0.5, 1] }}
      y={{ domain: PULL, label: 'total pull c₁ + c₂', ticks: [0, 2, 4, 6, 8] }}
    >
      {(plane) => (
        <>
          <Regions plane={plane} flights={flights} />
          <SwarmHandles plane={plane} flights={flights} />
        </>
      )}
    </Plot>
  );
}
