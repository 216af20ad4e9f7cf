import { line } from 'd3-shape';
import type { ReactElement } from 'react';
import type { Plane } from './Plot';

export type Point = [x: number, y: number];

/** A line through pixels, broken where there is no number. */
export const pathThrough = (points: Point[]): string =>
  line<Point>()
    .defined(([x, y]) => !Number.isNaN(x + y))
    .digits(1)(points) ?? '';

/** Indexes enough to draw a long series: the lowest and highest of each of `buckets` stretches. */
export function thinned(length: number, valueAt: (index: number) => number, buckets = 400): number[] {
  if (length <= 2 * buckets) return [...Array(length).keys()];
  const kept = new Set([0, length - 1]);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const [from, to] = [bucket, bucket + 1].map((edge) => Math.floor((edge * length) / buckets));
    let [lowest, highest] = [from, from];
    for (let index = from; index < to; index++) {
      if (valueAt(index) < valueAt(lowest)) lowest = index;
      if (valueAt(index) > valueAt(highest)) highest = index;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((a, b) => a - b);
}

export interface Tag {
  x: number;
  y: number;
  text: string;
  colour: string;
}

/** Labels beside their points, nudged apart so that none covers another. */
export function Tags({ tags, plane, flip }: { tags: Tag[]; plane: Plane; flip?: boolean }): ReactElement {
  const gap = 0.95 * plane.em;
  const placed = tags
    .filter(({ y }) => !Number.isNaN(y))
    .map((tag) => ({ ...tag }))
    .sort((a, b) => a.y - b.y);
  placed.forEach(
    (tag, index) => (tag.y = Math.max(tag.y, index ? placed[index - 1].y + gap : plane.top + gap / 3)),
  );
  placed
    .reverse()
    .forEach(
      (tag, index) => (tag.y = Math.min(tag.y, index ? placed[index - 1].y - gap : plane.bottom - gap / 2)),
    );
  return (
    <>
      {placed.map(({ x, y, text, colour }, index) => (
        <text
          key={index}
          className="tag halo"
          x={x + (flip ? -0.5 : 0.5) * plane.em}
          y={y}
          dy="0.35em"
          textAnchor={flip ? 'end' : 'start'}
          fill={colour}
        >
          {text}
        </text>
      ))}
    </>
  );
}

/** A named level across the chart. */
export function Level({
  plane,
  value,
  text,
  colour = 'var(--muted)',
}: {
  plane: Plane;
  value: number;
  text: string;
  colour?: string;
}): ReactElement | null {
  const y = plane.y(value);
  if (!(y >= plane.top - 1 && y <= plane.bottom + 1)) return null;
  return (
    <g>
      <line x1={plane.left} x2={plane.right} y1={y} y2={y} stroke={colour} strokeDasharray="5 4" />
      <text
        className="halo"
        x={plane.right - 3}
        y={y}
        dy={y - plane.top < plane.em ? '1.1em' : '-0.35em'}
        textAnchor="end"
        fill={colour}
      >
        {text}
      </text>
    </g>
  );
}

/** A named place along the chart. */
export function Marker({
  plane,
  value,
  text,
  row = 0,
}: {
  plane: Plane;
  value: number;
  text: string;
  row?: number;
}): ReactElement {
  const x = plane.x(value);
  const flip = x > (plane.left + 2 * plane.right) / 3;
  return (
    <g>
      <line
        x1={x}
        x2={x}
        y1={plane.top}
        y2={plane.bottom}
        stroke="var(--accent)"
        strokeDasharray="2 3"
        strokeWidth={1.5}
      />
      <text
        className="halo"
        x={x + (flip ? -4 : 4)}
        y={plane.top + (0.7 + row) * plane.em}
        textAnchor={flip ? 'end' : 'start'}
        fill="var(--accent)"
      >
        {text}
      </text>
    </g>
  );
}
