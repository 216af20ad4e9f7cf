import { range } from 'd3-array';
import type { ReactElement } from 'react';
import type { Flight } from '../../../flight/flight';
import { meanLimit, varianceLimit } from '../../../pso/stability';
import { valuesOf } from '../../../scenario/scenario';
import type { Point } from '../../kit/plot/clearing';
import { pathThrough } from '../../kit/plot/marks';
import { Clipped, type Plane } from '../../kit/plot/Plot';
import { coefficientGroups, cognitiveShare } from './coefficients';
import { constrictionPoint, PHIS } from './plane';
import { RegionNames } from './RegionNames';

/** The values of φ that are marked on the constriction curve. */
const MARKED = [4, 4.05, 4.1, 4.2, 4.5, 6];
/** The whole map has room to name only these. */
const NAMED: Record<number, string> = { 4.5: 'φ = 4.5', 6: 'constriction' };
const INERTIAS = range(-400, 401).map((step) => step / 400);

interface Props {
  plane: Plane;
  flights: Flight[];
  magnified: boolean;
  bare?: boolean;
}

/** The three regions with their names, and the constriction curve, which a bare map has only if a swarm is on it. */
export function MapBackground({ plane, flights, magnified, bare }: Props): ReactElement {
  const place = (w: number, pull: number): Point => [plane.x(w), plane.y(pull)];
  const starts = coefficientGroups(flights, 0);
  const share = starts[0] ? cognitiveShare(starts[0]) : 0.5;
  const under = (limit: (w: number, share: number) => number): string =>
    `${pathThrough([...INERTIAS.map((w) => place(w, limit(w, share))), place(1, 0)])}Z`;
  const [mean, variance] = [under(meanLimit), under(varianceLimit)];
  const onCurve = (phi: number): Point => place(...constrictionPoint(phi));
  const constriction = PHIS.map(onCurve);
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
          {MARKED.filter((phi) => onCurve(phi)[0] > plane.left + (magnified ? 4 * plane.em : 0)).map(
            (phi) => (
              <g key={phi} transform={`translate(${onCurve(phi)})`} fill="var(--ink)">
                <circle r={2.5} />
                <text x={-0.7 * plane.em} dy="-0.2em" textAnchor="end">
                  {magnified ? `φ = ${phi}` : NAMED[phi]}
                </text>
              </g>
            ),
          )}
        </g>
      )}
    </Clipped>
  );
}
