import { bisectCenter, greatest } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { lengthOf, measureAt, type Flight } from '../../../flight/flight';
import { LETTERS } from '../../../scenario/scenario';
import { swarmVariable } from '../../kit/palette';
import type { FlightCurve } from './flightCurves';
import { Marker, pathThrough, thinned } from '../../kit/plot/marks';
import { Playhead, type Timeline } from './Playhead';
import { Plot } from '../../kit/plot/Plot';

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
  flights: Flight[];
  curve: FlightCurve;
  heading: ReactNode;
  count?: 'iterations' | 'evaluations';
}

export function FlightChart({ flights, curve, heading, count = 'iterations' }: Props): ReactElement {
  const timeline = count === 'evaluations' ? byEvaluations(flights) : BY_ITERATION;
  const lines = flights.map((flight) =>
    thinned(flight.latest.t + 1, (t) => curve.valueAt(flight, t)).map((t) => [
      timeline.of(flight, t),
      curve.valueAt(flight, t),
    ]),
  );
  const changes = new Set(
    flights.flatMap(({ spec }) => spec.changes.map(({ t }) => t)).filter((t) => t <= lengthOf(flights)),
  );
  const summary = lines
    .map(
      (points, swarm) =>
        `${LETTERS[swarm]} goes from ${curve.show(points[0][1])} to ${curve.show(points.at(-1)![1])}.`,
    )
    .join(' ');
  const end = Math.max(1, timeline.at(lengthOf(flights)));
  return (
    <Plot
      title={`${curve.title}, by ${count}`}
      heading={heading}
      summary={summary}
      margin={1.8}
      x={{ domain: [0, end], ticks: end < 10 ? [...Array(end + 1).keys()] : undefined }}
      y={curve.axis(lines.flat().map(([, value]) => value))}
    >
      {(plane) => (
        <>
          {lines.map((points, swarm) => (
            <path
              key={swarm}
              className="curve"
              stroke={swarmVariable(swarm)}
              d={pathThrough(points.map(([x, y]) => [plane.x(x), plane.y(y)]))}
            />
          ))}
          <Playhead plane={plane} flights={flights} curve={curve} timeline={timeline} />
          <g pointerEvents="none">
            {[...changes].map((t) => (
              <Marker key={t} plane={plane} value={timeline.at(t)} text={changes.size < 4 ? 'change' : ''} />
            ))}
          </g>
        </>
      )}
    </Plot>
  );
}
