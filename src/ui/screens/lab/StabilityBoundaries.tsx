import { range } from 'd3-array';
import { contours } from 'd3-contour';
import type { ReactElement } from 'react';
import { meanLimit, varianceLimit } from '../../../pso/stability';
import { valuesOf, type Settings } from '../../../scenario/scenario';
import { sweptSettings, type Sweep } from '../../../scenario/sweep';
import type { Point } from '../../kit/plot/clearing';
import { pathThrough } from '../../kit/plot/marks';
import { Clipped, type Plane } from '../../kit/plot/Plot';
import { cognitiveShare } from '../../views/stability/coefficients';

const GRID = 80;

export const BOUNDARIES_NOTE =
  'With p and g held still, a particle converges inside the solid line and diverges beyond the dashed one.';

export function hasBoundaries(sweeps: Sweep[], settings: Settings): boolean {
  const keys = sweeps.map(({ key }) => key);
  return (
    valuesOf(settings).method === 'pso' &&
    keys.includes('w') &&
    keys.some((key) => ['c', 'c1', 'c2'].includes(key))
  );
}

interface Props {
  plane: Plane;
  sweeps: Sweep[];
  settings: Settings;
}

/** For w against c₁ or c₂: the limits within which a particle's variance and its mean converge, with p and g held still. */
export function StabilityBoundaries({ plane, sweeps, settings }: Props): ReactElement {
  // One sample beyond each side, so that outlines close out of sight.
  const pixel = (column: number, row: number): Point => [
    plane.left + ((column - 1) * (plane.right - plane.left)) / (GRID - 2),
    plane.top + ((row - 1) * (plane.bottom - plane.top)) / (GRID - 2),
  ];
  const { w, c1, c2 } = valuesOf(settings);
  const samples = range(GRID * GRID).map((at) => {
    const [x, y] = pixel((at % GRID) + 0.5, Math.floor(at / GRID) + 0.5);
    const across = sweptSettings(sweeps[0], plane.x.invert(x));
    const up = sweptSettings(sweeps[1], plane.y.invert(y));
    return { w, c1, c2, ...across, ...up };
  });
  const outline = (limit: (w: number, share: number) => number): string => {
    const margins = samples.map((each) =>
      Math.min(
        limit(each.w, cognitiveShare(each)) - each.c1 - each.c2,
        each.c1 + each.c2,
        8 * (1 - Math.abs(each.w)),
      ),
    );
    return contours()
      .size([GRID, GRID])
      .contour(margins, 0)
      .coordinates.flat()
      .map((ring) => pathThrough(ring.map(([x, y]) => pixel(x, y))))
      .join('');
  };
  return (
    <Clipped plane={plane}>
      {[outline(varianceLimit), outline(meanLimit)].map((d, index) => (
        <g key={index} fill="none" data-boundary>
          <path d={d} stroke="#fff" strokeWidth={4.5} />
          <path d={d} stroke="#b4231b" strokeWidth={2} strokeDasharray={index ? '6 4' : undefined} />
        </g>
      ))}
    </Clipped>
  );
}
