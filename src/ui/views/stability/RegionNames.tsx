import { cross, greatest, min, range } from 'd3-array';
import type { ReactNode } from 'react';
import { stabilityOf, type Stability } from '../../../pso/stability';
import type { Point } from '../../kit/plot/clearing';
import type { Plane } from '../../kit/plot/Plot';

const NAMES: Record<Stability, { name: string; detail: string; colour: string; home: Point }> = {
  converges: { name: 'Converges', detail: 'the swings die down', colour: 'var(--good)', home: [0.42, 0.62] },
  oscillates: { name: 'Oscillates', detail: '', colour: 'var(--warning)', home: [0.68, 4.9] },
  diverges: { name: 'Diverges', detail: 'the swings grow', colour: 'var(--danger)', home: [-0.45, 5] },
};
const CELLS = 18;

interface Props {
  plane: Plane;
  /** c₁'s share of the pull. */
  share: number;
  /** Pixels to keep off when magnified; without them, each name is in its usual place. */
  avoid?: Point[];
}

/** Each region's name, where that region has most room. */
export function RegionNames({ plane, share, avoid }: Props): ReactNode {
  const { left, right, top, bottom, em } = plane;
  const steps = range(CELLS + 1).map((step) => step / CELLS);
  const cells = cross(avoid ? steps : [], steps, (across, down) => {
    const at: Point = [left + across * (right - left), top + down * (bottom - top)];
    const pull = plane.y.invert(at[1]);
    const isInner = across % 1 !== 0 && down % 1 !== 0;
    return {
      at,
      region: isInner && stabilityOf({ w: plane.x.invert(at[0]), c1: share * pull, c2: (1 - share) * pull }),
    };
  });
  const spotIn = (region: Stability): Point | undefined => {
    if (!avoid) return [plane.x(NAMES[region].home[0]), plane.y(NAMES[region].home[1])];
    const others = [...avoid, ...cells.filter((cell) => cell.region !== region).map(({ at }) => at)];
    // A name is about twice as wide as it is tall.
    const room = ([x, y]: Point): number =>
      min(others, (other) => Math.hypot((other[0] - x) / 2, other[1] - y))!;
    const own = cells.filter((cell) => cell.region === region).map(({ at }) => at);
    const spot = greatest(own, room);
    return spot && room(spot) > 0.9 * em ? spot : undefined;
  };
  const roomy = !avoid && right - left > 20 * em;
  return (Object.keys(NAMES) as Stability[]).map((region) => {
    const [at, { name, detail, colour }] = [spotIn(region), NAMES[region]];
    if (!at) return null;
    return (
      <text key={region} x={at[0]} y={at[1]} textAnchor="middle" fill={colour}>
        <tspan className="tag">{name}</tspan>
        <tspan x={at[0]} dy="1.2em">
          {roomy && detail}
        </tspan>
      </text>
    );
  });
}
