import { cross, range } from 'd3-array';
import { line } from 'd3-shape';
import type { ReactElement } from 'react';
import { clearest, textWidth, type Point } from './clearing';
import type { Plane } from './Plot';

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
export function Tags({ tags, plane, flip }: { tags: Tag[]; plane: Plane; flip?: boolean }): ReactElement[] {
  const gap = 0.95 * plane.em;
  const placed = tags
    .filter(({ y }) => !Number.isNaN(y))
    .map((tag) => ({ ...tag }))
    .sort((a, b) => a.y - b.y);
  // Down from the top, then up from the bottom.
  for (const [at, tag] of placed.entries())
    tag.y = Math.max(tag.y, at ? placed[at - 1].y + gap : plane.top + gap / 3);
  placed.reverse();
  for (const [at, tag] of placed.entries())
    tag.y = Math.min(tag.y, at ? placed[at - 1].y - gap : plane.bottom - gap / 2);
  return placed.map(({ x, y, text, colour }, index) => (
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
  ));
}

interface LineProps {
  plane: Plane;
  value: number;
  text: string;
  /** Curves, in pixels, that the name keeps off. */
  avoid?: Point[][];
}

/** A named level across the chart. */
export function Level(props: LineProps & { colour?: string }): ReactElement | null {
  const { plane, value, text, avoid = [], colour = 'var(--muted)' } = props;
  const { left, right, top, bottom, em } = plane;
  const y = plane.y(value);
  if (!(y >= top - 1 && y <= bottom + 1)) return null;
  const [width, height] = [textWidth(text, em) + 0.4 * em, 1.1 * em];
  const sides = y - top < height ? [y] : bottom - y < height ? [y - height] : [y - height, y];
  const lefts = range(11).map((tenth) => right - width - (tenth / 10) * (right - left - width));
  const spots = cross(lefts, sides, (left, top) => ({ left, top, width, height }));
  const spot = clearest(spots, avoid);
  return (
    <g>
      <line x1={left} x2={right} y1={y} y2={y} stroke={colour} strokeDasharray="5 4" />
      <text
        className="halo"
        x={spot.left + width - 0.2 * em}
        y={spot.top + 0.8 * em}
        textAnchor="end"
        fill={colour}
      >
        {text}
      </text>
    </g>
  );
}

/** A named place along the chart. */
export function Marker(props: LineProps & { row?: number }): ReactElement {
  const { plane, value, text, avoid = [], row = 0 } = props;
  const { left, right, top, bottom, em } = plane;
  const x = plane.x(value);
  const width = textWidth(text, em) + 0.4 * em;
  const flip = x > (left + 2 * right) / 3;
  const rows = range(row, Math.max(row + 1, (bottom - top) / em - 1));
  const spots = rows.map((at) => ({ left: flip ? x - width : x, top: top + at * em, width, height: em }));
  const spot = clearest(spots, avoid);
  return (
    <g>
      <line
        x1={x}
        x2={x}
        y1={top}
        y2={bottom}
        stroke="var(--accent)"
        strokeDasharray="2 3"
        strokeWidth={1.5}
      />
      <text
        className="halo"
        x={x + (flip ? -0.3 : 0.3) * em}
        y={spot.top + 0.75 * em}
        textAnchor={flip ? 'end' : 'start'}
        fill="var(--accent)"
      >
        {text}
      </text>
    </g>
  );
}
