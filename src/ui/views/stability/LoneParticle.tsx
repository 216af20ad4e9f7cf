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

const ITERATIONS = 50;
const RUNS = 4;
/** A diverging particle leaves the chart at this many times the starting distance. */
const WIDEST = 1000;

interface Props {
  flights: Flight[];
  playhead: Playhead;
  heading: ReactNode;
  /** Draws the axes alone, while a slide's question is open. */
  asking?: boolean;
}

/** What each swarm's coefficients do to a particle whose p and g stand still: one run in bold, and a few faint. */
export function LoneParticle({ flights, playhead, heading, asking }: Props): ReactElement {
  const t = useIterationOf(playhead);
  const groups = coefficientGroups(asking ? [] : flights, t).map((group) => {
    const verdict = `${group.swarms.map((swarm) => LETTERS[swarm]).join(', ')}: ${stabilityOf(group)}`;
    return {
      colour: swarmVariable(group.swarms[0]),
      // Where it oscillates, the mean converges and the variance does not.
      lines: stabilityOf(group) === 'oscillates' ? [`${verdict},`, 'its swings grow'] : [verdict],
      paths: flyAlone(group, flights[0].plan.seed, ITERATIONS, RUNS),
    };
  });
  const distances = groups.flatMap(({ paths }) => paths[0].map(Math.abs).filter(Number.isFinite));
  const swing = Math.min(WIDEST, Math.max(1.5, ...distances));
  // The words go at the end where the swings are small.
  const grows = swing > 3;
  return (
    <Plot
      title="One particle, with p and g held still"
      heading={heading}
      fileLabels={{ x: 'iteration', y: 'distance from p and g' }}
      caption="One run in bold, and three more faint."
      summary={groups.map(({ lines }) => lines.join(' ')).join('. ')}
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
            flip={!grows}
            plane={plane}
            tags={groups.flatMap(({ colour, lines }) =>
              lines.map((text) => ({ x: grows ? plane.left : plane.right, y: plane.top, text, colour })),
            )}
          />
        </>
      )}
    </Plot>
  );
}
