import { useMemo, type ReactElement, type ReactNode } from 'react';
import { flyAlone } from '../../flight/loneParticle';
import { stabilityOf } from '../../pso/stability';
import { useShownFlights } from '../../state/flights';
import { useIteration } from '../../state/playback';
import { useSession } from '../../state/session';
import { pathThrough } from '../charts/marks';
import { Clipped, Plot } from '../charts/Plot';
import { Letter } from '../kit/Letter';
import { swarmVariable } from '../palette';
import { coefficientsAt } from './coefficients';
import { STABILITY_WORDS } from './regions';

const ITERATIONS = 50;
const TRIES = 6;

/** What the selected swarm's coefficients do to a particle whose attractors stand still. */
export function LoneParticle({ heading }: { heading: ReactNode }): ReactElement {
  const flights = useShownFlights();
  const swarm = Math.min(
    useSession(({ target }) => target ?? 0),
    flights.length - 1,
  );
  const { w, c1, c2 } = coefficientsAt(flights[swarm], useIteration());
  const { seed } = flights[swarm].plan;
  const paths = useMemo(() => flyAlone({ w, c1, c2 }, seed, ITERATIONS, TRIES), [w, c1, c2, seed]);
  const verdict = STABILITY_WORDS[stabilityOf({ w, c1, c2 })];
  return (
    <Plot
      title={`One particle with p and g held still ${verdict}`}
      heading={
        <>
          {heading} <Letter swarm={swarm} /> <b>{verdict}</b>
        </>
      }
      summary={`Its distance from them over ${ITERATIONS} iterations, in ${TRIES} tries.`}
      x={{ domain: [0, ITERATIONS] }}
      y={{ domain: [-3, 3], ticks: [-2, 0, 2] }}
    >
      {(plane) => (
        <Clipped plane={plane}>
          {paths.map((path, index) => (
            <path
              key={index}
              className={index ? '' : 'curve'}
              fill="none"
              stroke={swarmVariable(swarm)}
              opacity={index ? 0.22 : 1}
              d={pathThrough(path.map((x, t) => [plane.x(t), plane.y(x)]))}
            />
          ))}
          <text
            className="halo"
            x={plane.right}
            y={plane.top + 0.7 * plane.em}
            textAnchor="end"
            fill="var(--muted)"
          >
            one particle, p and g held still
          </text>
        </Clipped>
      )}
    </Plot>
  );
}
