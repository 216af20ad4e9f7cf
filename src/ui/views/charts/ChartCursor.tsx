import { useState, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../problems/clamp';
import { iterationAt, type Flight } from '../../../flight/flight';
import { showNumber } from '../../../scenario/format';
import { LETTERS } from '../../../scenario/scenario';
import { swarmVariable } from '../../kit/palette';
import type { Point } from '../../kit/plot/clearing';
import { Tags } from '../../kit/plot/marks';
import { pointerIn, type Plane } from '../../kit/plot/Plot';
import { useIterationOf, type Playhead } from '../playhead';
import type { FlightCurve } from './flightCurves';
import { ReferenceLines } from './ReferenceLines';
import styles from './ChartCursor.module.css';

/** How iterations lie along a chart. */
export interface Timeline {
  /** Where a flight's iteration is, in the chart's units. */
  of(flight: Flight, t: number): number;
  /** Where the playhead is, and back. */
  at(t: number): number;
  iterationAt(place: number): number;
}

interface Props {
  playhead: Playhead;
  plane: Plane;
  flights: Flight[];
  curve: FlightCurve;
  timeline: Timeline;
  /** Each swarm's curve in pixels, and as a path. */
  lines: Point[][];
  paths: string[];
  /** The last iteration on the chart. */
  length: number;
  hideFuture?: boolean;
}

/** The moving part of a chart: draws what has been flown in full colour, scrubs on a drag, and reads values out on hover. */
export function ChartCursor({
  playhead,
  plane,
  flights,
  curve,
  timeline,
  lines,
  paths,
  length,
  hideFuture,
}: Props): ReactElement {
  const { left, right, top, bottom, em } = plane;
  const t = Math.min(useIterationOf(playhead), length);
  const [hovered, setHovered] = useState<number>();
  const under = (event: PointerEvent<SVGElement>): number =>
    clamp(Math.round(timeline.iterationAt(plane.x.invert(pointerIn(event)[0]))), 0, length);
  const x = plane.x(timeline.at(t));
  const read = hovered ?? t;
  const readX = plane.x(timeline.at(read));
  const tags = flights.map((flight, swarm) => {
    const own = iterationAt(flight, read);
    const value = curve.valueAt(flight, own);
    const text = LETTERS[swarm] + (hovered === undefined ? '' : ` ${curve.show(value)}`);
    return { x: plane.x(timeline.of(flight, own)), y: plane.y(value), text, colour: swarmVariable(swarm) };
  });
  const flip = hovered !== undefined && readX > right - 8 * em;

  return (
    <>
      {paths.map((path, swarm) => {
        const flown = plane.x(timeline.of(flights[swarm], iterationAt(flights[swarm], t)));
        return (
          <svg key={swarm} width={flown + 1} height={bottom + em}>
            <path className="curve" stroke={swarmVariable(swarm)} d={path} />
          </svg>
        );
      })}
      <ReferenceLines plane={plane} curve={curve} t={t} avoid={lines} />
      <g>
        <path
          d={`M${x} ${top}V${bottom}m0 -6l5 7h-10z`}
          stroke="var(--ink)"
          fill="var(--ink)"
          strokeWidth={1.2}
        />
        {hovered !== undefined && (
          <>
            <line x1={readX} x2={readX} y1={top} y2={bottom} stroke="var(--edge)" />
            <text
              className="tag halo thick"
              x={readX}
              y={bottom + 1.1 * em}
              textAnchor="middle"
              fill="var(--ink)"
            >
              t = {showNumber(read, 6)}
            </text>
          </>
        )}
      </g>
      {tags.map(
        ({ x: cx, y, colour }, swarm) =>
          !Number.isNaN(y) && <circle key={swarm} cx={cx} cy={y} r={0.25 * em} fill={colour} />,
      )}
      <Tags tags={tags} plane={plane} flip={flip} />
      <rect
        className={styles.scrubber}
        role="slider"
        tabIndex={0}
        aria-label={`Playhead on ${curve.title}`}
        aria-valuemin={0}
        aria-valuemax={length}
        aria-valuenow={t}
        x={left - 6}
        y={1}
        width={right - left + 12}
        height={bottom + 1.5 * em}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          playhead.scrub(under(event));
        }}
        onPointerMove={(event) => {
          setHovered(hideFuture && under(event) > t ? undefined : under(event));
          if (event.currentTarget.hasPointerCapture(event.pointerId)) playhead.scrub(under(event));
        }}
        onPointerLeave={() => setHovered(undefined)}
      />
    </>
  );
}
