import { bisectCenter, greatest } from 'd3-array';
import { useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { iterationAt, lengthOf, measureAt, type Flight } from '../../../flight/flight';
import { LETTERS } from '../../../scenario/scenario';
import { titlesOf } from '../../../scenario/titles';
import { swarmVariable } from '../../kit/palette';
import type { Point } from '../../kit/plot/clearing';
import { Marker, pathThrough, Tags, thinned } from '../../kit/plot/marks';
import { Plot } from '../../kit/plot/Plot';
import type { Playhead } from '../playhead';
import { ChartCursor, type Timeline } from './ChartCursor';
import type { FlightCurve } from './flightCurves';
import { ReferenceLines } from './ReferenceLines';

const BY_ITERATION: Timeline = { of: (_, t) => t, at: (t) => t, iterationAt: (place) => place };

/** Swarms spend evaluations at different rates; the playhead keeps to the one that spends most. */
function byEvaluations(flights: Flight[]): Timeline {
  const of = (flight: Flight, t: number): number => measureAt(flight, 'evaluations', t);
  const lead = greatest(flights, (flight) => of(flight, Infinity))!;
  return {
    of,
    at: (t) => of(lead, t),
    iterationAt: (place) => bisectCenter(lead.series.evaluations, place, 0, lead.latest.t + 1),
  };
}

interface Props {
  playhead: Playhead;
  flights: Flight[];
  /** For a saved chart's legend. Without them, what differs between the swarms. */
  titles?: string[];
  curve: FlightCurve;
  heading: ReactNode;
  count?: 'iterations' | 'evaluations';
  /** Shows nothing beyond the playhead: no faint curve, and no value under the pointer. */
  hideFuture?: boolean;
  /** Fits the axes to the past alone as well, since their ends would give the outcome away. */
  asking?: boolean;
}

export function FlightChart({
  playhead,
  flights,
  titles,
  curve,
  heading,
  count = 'iterations',
  hideFuture,
  asking,
}: Props): ReactElement {
  const timeline = count === 'evaluations' ? byEvaluations(flights) : BY_ITERATION;
  const known = useSyncExternalStore(playhead.subscribe, () =>
    asking ? Math.floor(playhead.now()) : Infinity,
  );
  const lines = flights.map((flight) =>
    thinned(iterationAt(flight, known) + 1, (t) => curve.valueAt(flight, t)).map((t) => [
      timeline.of(flight, t),
      curve.valueAt(flight, t),
    ]),
  );
  const changes = new Set(
    flights.flatMap(({ spec }) => spec.changes.map(({ t }) => t)).filter((t) => t <= lengthOf(flights)),
  );
  const summary = hideFuture
    ? ''
    : lines
        .map(
          (points, swarm) =>
            `${LETTERS[swarm]} goes from ${curve.show(points[0][1])} to ${curve.show(points.at(-1)![1])}.`,
        )
        .join(' ');
  const length = asking ? Math.max(...flights.map(({ plan }) => plan.iterations)) : lengthOf(flights);
  const end = Math.max(1, timeline.at(length));
  return (
    <Plot
      title={`${curve.title}, by ${count}`}
      heading={heading}
      summary={summary}
      legend={(titles ?? titlesOf(flights.map(({ spec }) => spec))).map((title, swarm) => ({
        text: `${LETTERS[swarm]}: ${title}`,
        colour: swarmVariable(swarm),
      }))}
      fileLabels={{ x: count }}
      caption="One run of each swarm."
      margin={1.8}
      x={{ domain: [0, end], ticks: end < 10 ? [...Array(end + 1).keys()] : undefined }}
      y={curve.axis(
        lines.flat().map(([, value]) => value),
        asking,
      )}
    >
      {(plane) => {
        const pixels = lines.map((points) => points.map(([x, y]): Point => [plane.x(x), plane.y(y)]));
        const paths = pixels.map(pathThrough);
        return (
          <>
            {(plane.printed || !hideFuture) &&
              paths.map((path, swarm) => (
                <path
                  key={swarm}
                  className="curve"
                  opacity={plane.printed ? 1 : 0.33}
                  stroke={swarmVariable(swarm)}
                  d={path}
                />
              ))}
            {plane.printed ? (
              <>
                <ReferenceLines plane={plane} curve={curve} t={Infinity} avoid={pixels} />
                <Tags
                  plane={plane}
                  tags={pixels.map((points, swarm) => ({
                    x: points.at(-1)![0],
                    y: points.at(-1)![1],
                    text: LETTERS[swarm],
                    colour: swarmVariable(swarm),
                  }))}
                />
              </>
            ) : (
              <ChartCursor
                playhead={playhead}
                plane={plane}
                flights={flights}
                curve={curve}
                timeline={timeline}
                lines={pixels}
                length={length}
                hideFuture={hideFuture}
                paths={paths}
              />
            )}
            <g pointerEvents="none">
              {[...changes].map((t) => (
                <Marker
                  key={t}
                  plane={plane}
                  value={timeline.at(t)}
                  text={changes.size < 4 ? 'change' : ''}
                  avoid={pixels}
                />
              ))}
            </g>
          </>
        );
      }}
    </Plot>
  );
}
