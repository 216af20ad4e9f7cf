import type { ReactElement, ReactNode } from 'react';
import type { Flight } from '../../../flight/flight';
import { flyAlone } from '../../../flight/loneParticle';
import { stabilityOf } from '../../../pso/stability';
import { LETTERS } from '../../../scenario/scenario';
import { swarmVariable } from '../../kit/palette';
import { pathThrough, Tags } from '../../kit/plot/marks';
import { Clipped, Plot } from '../../kit/plot/Plot';
import { useIterationOf, type Playhead } from '../playhead';
import { coefficientGroups } from './coefficients';
import { STABILITY_WORDS } from './regions';

const ITERATIONS = 50;
const TRIES = 4;
/** An explosion leaves the chart at this many times the starting distance. */
const WIDEST = 1000;

/** What each swarm's coefficients do to a particle whose attractors stand still: one try in bold, and a few faint. */
export function LoneParticle({
  flights,
  playhead,
  heading,
}: {
  flights: Flight[];
  playhead: Playhead;
  heading: ReactNode;
}): ReactElement {
  const groups = coefficientGroups(flights, useIterationOf(playhead)).map((group) => ({
    colour: swarmVariable(group.swarms[0]),
    verdict: `${group.swarms.map((swarm) => LETTERS[swarm]).join(', ')}: ${STABILITY_WORDS[stabilityOf(group)]}`,
    paths: flyAlone(group, flights[0].plan.seed, ITERATIONS, TRIES),
  }));
  const swing = Math.min(
    WIDEST,
    Math.max(1.5, ...groups.flatMap(({ paths }) => paths[0].map(Math.abs).filter(Number.isFinite))),
  );
  return (
    <Plot
      title="One particle, with p and g held still"
      heading={heading}
      fileLabels={{ x: 'iteration', y: 'distance from p and g' }}
      caption="One try in bold, and three more faint."
      summary={groups.map(({ verdict }) => verdict).join('. ')}
      x={{ domain: [0, ITERATIONS] }}
      y={{ domain: [-swing, swing] }}
    >
      {(plane) => (
        <>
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
          </Clipped>
          <Tags
            flip
            plane={plane}
            tags={groups.map(({ colour, verdict }) => ({
              x: plane.right,
              y: plane.top,
              text: verdict,
              colour,
            }))}
          />
        </>
      )}
    </Plot>
  );
}
