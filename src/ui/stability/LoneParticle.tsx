import type { ReactElement, ReactNode } from 'react';
import { flyAlone } from '../../flight/loneParticle';
import { stabilityOf } from '../../pso/stability';
import { LETTERS } from '../../scenario/scenario';
import { useShownFlights } from '../../state/flights';
import { useIteration } from '../../state/playback';
import { pathThrough } from '../charts/marks';
import { Clipped, Plot } from '../charts/Plot';
import { swarmVariable } from '../palette';
import { coefficientGroups } from './coefficients';
import { STABILITY_WORDS } from './regions';

const ITERATIONS = 50;
const TRIES = 4;

/** What each swarm's coefficients do to a particle whose attractors stand still: one try in bold, and a few faint. */
export function LoneParticle({ heading }: { heading: ReactNode }): ReactElement {
  const flights = useShownFlights();
  const groups = coefficientGroups(flights, useIteration()).map((group) => ({
    colour: swarmVariable(group.swarms[0]),
    verdict: `${group.swarms.map((swarm) => LETTERS[swarm]).join(', ')}: ${STABILITY_WORDS[stabilityOf(group)]}`,
    paths: flyAlone(group, flights[0].plan.seed, ITERATIONS, TRIES),
  }));
  return (
    <Plot
      title="One particle, with p and g held still"
      heading={
        <>
          {heading} <span className="muted">one particle, p and g fixed</span>
        </>
      }
      summary={groups.map(({ verdict }) => verdict).join('. ')}
      x={{ domain: [0, ITERATIONS] }}
      y={{ domain: [-4, 4], ticks: [-3, 0, 3] }}
    >
      {(plane) => (
        <Clipped plane={plane}>
          {groups.flatMap(({ colour, paths }) =>
            paths.map((path, index) => (
              <path
                key={colour + index}
                className={index ? '' : 'curve'}
                fill="none"
                stroke={colour}
                opacity={index ? 0.18 : 1}
                d={pathThrough(path.map((x, t) => [plane.x(t), plane.y(x)]))}
              />
            )),
          )}
          {groups.map(({ colour, verdict }, row) => (
            <text
              key={colour}
              className="tag halo thick"
              x={plane.right - 2}
              y={plane.top + (0.7 + row) * plane.em}
              textAnchor="end"
              fill={colour}
            >
              {verdict}
            </text>
          ))}
        </Clipped>
      )}
    </Plot>
  );
}
