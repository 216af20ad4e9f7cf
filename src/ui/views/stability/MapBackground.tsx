import type { ReactElement } from 'react';
import type { Flight } from '../../../flight/flight';
import { valuesOf } from '../../../scenario/scenario';
import type { Point } from '../../kit/plot/clearing';
import { pathThrough } from '../../kit/plot/marks';
import { Clipped, type Plane } from '../../kit/plot/Plot';
import { coefficientGroups, cognitiveShare } from './coefficients';
import { constrictionPoint, PHIS } from './plane';
import { RegionNames } from './RegionNames';
import { regionPaths } from './regions';

/** The values of φ that are marked on the constriction curve, and those of them that the whole map has room to name. */
const [MARKED, NAMED] = [[4, 4.05, 4.1, 4.2, 4.5, 6], [4.5]];

/** The three regions with their names, and the constriction curve, which a bare map has only if a swarm is on it. */
export function MapBackground({
  plane,
  flights,
  magnified,
  bare,
}: {
  plane: Plane;
  flights: Flight[];
  magnified: boolean;
  bare?: boolean;
}): ReactElement {
  const place = (w: number, pull: number): Point => [plane.x(w), plane.y(pull)];
  const starts = coefficientGroups(flights, 0);
  const share = starts[0] ? cognitiveShare(starts[0]) : 0.5;
  const { mean, variance } = regionPaths(place, share);
  const constriction = PHIS.map((phi) => place(...constrictionPoint(phi)));
  return (
    <Clipped plane={plane}>
      {bare && (
        <path
          d={`M0 0H${plane.right}V${plane.bottom}H0Z${mean}`}
          fillRule="evenodd"
          fill="var(--danger)"
          fillOpacity={0.2}
        />
      )}
      <path d={mean} fill="var(--warning)" fillOpacity={0.12} stroke="var(--warning)" strokeDasharray="5 4" />
      <path d={variance} fill="var(--panel)" />
      <path d={variance} fill="var(--good)" fillOpacity={0.16} stroke="var(--good)" strokeWidth={1.5} />
      <RegionNames
        plane={plane}
        share={share}
        avoid={magnified ? [...constriction, ...starts.map(({ w, c1, c2 }) => place(w, c1 + c2))] : undefined}
      />
      {(!bare || flights.some(({ spec }) => valuesOf(spec.settings).strategy === 'constriction')) && (
        <g>
          <path d={pathThrough(constriction)} fill="none" stroke="var(--ink)" strokeWidth={1.2} />
          {MARKED.filter(
            (phi) => place(...constrictionPoint(phi))[0] > plane.left + (magnified ? 4 * plane.em : 0),
          ).map((phi) => (
            <g key={phi} transform={`translate(${place(...constrictionPoint(phi))})`} fill="var(--ink)">
              <circle r={2.5} />
              <text x={-0.7 * plane.em} dy="-0.2em" textAnchor="end">
                {phi === 6 && !magnified
                  ? 'constriction'
                  : (magnified || NAMED.includes(phi)) && `φ = ${phi}`}
              </text>
            </g>
          ))}
        </g>
      )}
    </Clipped>
  );
}
