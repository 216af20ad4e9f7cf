import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { createStreams, draw } from '../../../../pso/streams';
import { connect, neighboursOf, type Topology } from '../../../../pso/topologies';
import type { Values } from '../../../../scenario/parameters';
import { LETTERS, SWARM_KEYS, valuesAt } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { useShownFlights } from '../../../../state/flights';
import { useIteration } from '../../../../state/playback';
import { swarmStyle } from '../../../kit/palette';
import styles from './Networks.module.css';
import ringStyles from './ring.module.css';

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

function Network({ swarm, values, ring }: { swarm: number; values: Values; ring?: string }): ReactElement {
  const { topology, population } = values;
  const ringed = ring === SWARM_KEYS[swarm];
  const count = Math.min(population, MOST_DRAWN);
  const streams = createStreams(['example']);
  const network = connect(topology, count, () => draw(streams, 0));
  const chosen = Math.min(
    count - 1,
    { grid: Math.ceil(Math.sqrt(count)) + 1, wheel: 1 }[topology as string] ?? 0,
  );
  const neighbours = neighboursOf(network, chosen);
  const places = range(count).map((particle) => placeOf(topology, particle, count));
  const linesFrom = (particle: number): string =>
    neighboursOf(network, particle)
      .map((other) => `M${places[particle]}L${places[other]}`)
      .join('');
  const words = [
    `Neighbours of the marked particle: ${topology === 'global' ? `all ${population - 1}` : neighbours.length}`,
    topology === 'random' && 'one possible draw',
    topology === 'grid' && 'the edges wrap round',
    count < population && `drawn with ${count}`,
  ];
  return (
    <figure className={`${styles.network} ${ringed ? ringStyles.ringed : ''}`} style={swarmStyle(swarm)}>
      <b>
        {LETTERS[swarm]}&ensp;{showValue('topology', topology)}
      </b>
      <svg viewBox="-1.1 -1.1 2.2 2.2" aria-hidden>
        <path d={range(count).map(linesFrom).join('')} opacity={topology === 'global' ? 0.16 : 0.55} />
        <path d={linesFrom(chosen)} className={styles.neighbours} />
        {places.map(([x, y], particle) => (
          <circle
            key={particle}
            cx={x}
            cy={y}
            r={particle === chosen ? 0.075 : 0.055}
            fill={`var(--${particle === chosen ? 'ink' : neighbours.includes(particle) ? 'swarm' : 'panel'})`}
          />
        ))}
      </svg>
      <figcaption>{words.filter(Boolean).join(' · ')}</figcaption>
    </figure>
  );
}

/** Each swarm's topology, laid out by its links instead of by where the particles are. */
export function Networks({ ring }: { ring?: string }): ReactElement {
  const t = useIteration();
  return (
    <>
      {useShownFlights().map(({ spec }, swarm) => (
        <Network key={swarm} swarm={swarm} values={valuesAt(spec, t)} ring={ring} />
      ))}
    </>
  );
}
