import type { ReactElement } from 'react';
import { swarmVariable } from '../../kit/palette';
import { textWidth, type Point } from '../../kit/plot/clearing';
import { Level } from '../../kit/plot/marks';
import type { Plane } from '../../kit/plot/Plot';
import type { FlightCurve } from './flightCurves';

interface Props {
  plane: Plane;
  curve: FlightCurve;
  t: number;
  avoid: Point[][];
}

/** A curve's named levels. Those too far off to draw are named in a corner, with the way to them. */
export function ReferenceLines({ plane, curve: { levels, show }, t, avoid }: Props): ReactElement {
  const { left, right, top, bottom, em } = plane;
  const withNote = (text: string, note?: string): string =>
    note && textWidth(`${text}: ${note}`, em) < 0.6 * (right - left) ? `${text}: ${note}` : text;
  const beyond = (isOff: (y: number) => boolean, arrow: string): string =>
    levels
      .filter(({ value }) => isOff(plane.y(value)))
      .map(({ text, value }) => `${arrow} ${text}: ${show(value)}`)
      .join('  ');
  return (
    <>
      {levels.map(({ value, text, swarm, noteAt }) => (
        <Level
          key={text}
          plane={plane}
          value={value}
          text={withNote(text, noteAt?.(t))}
          avoid={avoid}
          colour={swarm === undefined ? undefined : swarmVariable(swarm)}
        />
      ))}
      <g className="halo" fill="var(--muted)">
        <text x={left + 1.2 * em} y={bottom - 0.4 * em}>
          {beyond((y) => y > bottom + 1, '↓')}
        </text>
        <text x={right - 0.5 * em} y={top + 0.7 * em} textAnchor="end">
          {beyond((y) => y < top - 1, '↑')}
        </text>
      </g>
    </>
  );
}
