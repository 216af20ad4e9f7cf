import { range } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { meanLimit, varianceLimit } from '../../../pso/stability';
import type { Point } from '../../kit/plot/clearing';
import { pathThrough } from '../../kit/plot/marks';

const INERTIAS = range(-400, 401).map((step) => step / 400);

/** The outlines of the two regions, through `place`, which takes w and c₁ + c₂ to pixels. */
export function regionPaths(
  place: (w: number, pull: number) => Point,
  share = 0.5,
): { mean: string; variance: string } {
  const under = (limit: (w: number) => number): string =>
    `${pathThrough([...INERTIAS.map((w) => place(w, limit(w))), place(1, 0)])}Z`;
  return { mean: under(meanLimit), variance: under((w) => varianceLimit(w, share)) };
}

export function RegionName({
  at: [x, y],
  name,
  detail,
  colour,
}: {
  at: Point;
  name: string;
  detail: ReactNode;
  colour: string;
}): ReactElement {
  return (
    <text x={x} y={y} textAnchor="middle" fill={colour}>
      <tspan className="tag">{name}</tspan>
      <tspan x={x} dy="1.2em">
        {detail}
      </tspan>
    </text>
  );
}
