import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { createStreams, draw } from '../../../../pso/streams';
import { connect, neighboursOf, type Topology } from '../../../../pso/topologies';
import { LETTERS, valuesAt } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { useShownFlights } from '../../../../state/flights';
import { useIteration } from '../../../../state/playback';
import { swarmStyle } from '../../../kit/palette';

/** More than this would be a tangle. */
const MOST_DRAWN = 36;

/** Within the square from −1 to 1. */
function placeOf(topology: Topology, particle: number, count: number): [number, number] {
  if (topology === 'grid') {
    const width = Math.ceil(Math.sqrt(count));
    const spread = (at: number, of: number): number => (2 * at - of + 1) / Math.max(1, width - 1);
    return [spread(particle % width, width), spread(Math.floor(particle / width), Math.ceil(count / width))];
  }
  const hub = topology === 'wheel' ? 1 : 0;
  const angle = (2 * Math.PI * (particle - hub)) / (count - hub);
  return particle < hub ? [0, 0] : [Math.sin(angle), -Math.cos(angle)];
}

function Network({
  swarm,
  topology,
  population,
}: {
  swarm: number;
  topology: Topology;
  population: number;
}): ReactElement {
  const count = Math.min(population, MOST_DRAWN);
  const streams = createStreams(['example']);
  const network = connect(topology, count, () => draw(streams, 0));
  const chosen = Math.min(
    count - 1,
    { grid: Math.ceil(Math.sqrt(count)) + 1, wheel: 1 }[topology as string] ?? 0,
  );
  const heard = neighboursOf(network, chosen);
  const places = range(count).map((particle) => placeOf(topology, particle, count));
  const linesFrom = (particle: number): string =>
    neighboursOf(network, particle)
      .map((other) => `M${places[particle]}L${places[other]}`)
      .join('');
  const words = [
    `The dark one hears ${topology === 'global' ? `all ${population - 1}` : heard.length} of the others`,
    topology === 'random' && 'one possible draw',
    topology === 'grid' && 'the edges wrap round',
    count < population && `drawn with ${count}`,
  ];
  return (
    <figure className="network" style={swarmStyle(swarm)} data-ring={LETTERS[swarm].toLowerCase()}>
      <b>
        {LETTERS[swarm]}&ensp;{showValue('topology', topology)}
      </b>
      <svg viewBox="-1.1 -1.1 2.2 2.2" aria-hidden>
        <path d={range(count).map(linesFrom).join('')} opacity={topology === 'global' ? 0.16 : 0.55} />
        <path d={linesFrom(chosen)} className="heard" />
        {places.map(([x, y], particle) => (
          <circle
            key={particle}
            cx={x}
            cy={y}
            r={particle === chosen ? 0.075 : 0.055}
            fill={`var(--${particle === chosen ? 'ink' : heard.includes(particle) ? 'swarm' : 'panel'})`}
          />
        ))}
      </svg>
      <figcaption>{words.filter(Boolean).join(' · ')}</figcaption>
    </figure>
  );
}

/** Each swarm's neighbourhood, laid out by who listens to whom instead of by where the particles are. */
export function Networks(): ReactElement {
  const t = useIteration();
  return (
    <>
      {useShownFlights().map(({ spec }, swarm) => {
        const { topology, population } = valuesAt(spec, t);
        return <Network key={swarm} swarm={swarm} topology={topology} population={population} />;
      })}
    </>
  );
}
