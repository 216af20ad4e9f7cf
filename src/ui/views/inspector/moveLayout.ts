import { extent } from 'd3-array';
import { clamp } from '../../../problems/clamp';
import { xmaxOf } from '../../../problems/problem';
import type { AxisMove } from '../../../pso/move';
import { phaseAt } from '../../../pso/plan';
import type { Point } from '../../kit/plot/clearing';
import type { Size } from '../../kit/useSize';
import type { InspectedMove } from './inspectedMove';
import { isCutByVmax, sumOf } from './stages';

/** Where the parts of a move are, in pixels. A box is its low and its high corner. */
export interface MoveLayout {
  /** The particle, and the tips of the inertia, cognitive and social arrows. */
  chain: Point[];
  p: Point;
  g: Point;
  velocity: Point;
  landed: Point;
  walls: Point[];
  limit?: Point[];
}

/** Taking in p and g may shrink the arrows to this share of their size, and an uncut Vmax box to that. */
const [LEAST_FOR_BESTS, LEAST_FOR_LIMIT] = [0.12, 0.6];

/** A linear view that holds these points. */
function fitTo(points: Point[], { width, height, em }: Size): { scale: number; at(point: Point): Point } {
  const spans = [0, 1].map((side) => extent(points, (point) => point[side]) as Point);
  const scale = Math.min(
    ...[width - 9 * em, height - 3.5 * em].map(
      (room, side) => Math.max(em, room) / (spans[side][1] - spans[side][0]),
    ),
  );
  const shift = (point: Point, side: number): number => {
    const pixels = Math.min(scale, 1e300) * (point[side] - (spans[side][0] + spans[side][1]) / 2);
    return clamp(pixels, -1e5, 1e5);
  };
  return { scale, at: (point) => [width / 2 - em + shift(point, 0), height / 2 - shift(point, 1)] };
}

/** Frames what the stage is about: the arrows with p and g while they are added up, then their sum with the Vmax box. */
export function layOut({ flight, t, move }: InspectedMove, stage: number, size: Size): MoveLayout {
  const { box, dim } = flight.plan.problem;
  /** From the particle, in units of Xmax. */
  const offset = (of: (axis: AxisMove, side: number) => number): Point =>
    [0, 1].map((side) =>
      side < dim ? of(move.axes[side], side) / xmaxOf(box, flight.axes[side]) : 0,
    ) as Point;
  const chain = [
    offset(() => 0),
    offset((a) => a.inertia),
    offset((a) => a.inertia + a.cognitive),
    offset(sumOf),
  ];
  const p = offset((a) => a.pbest - a.x);
  const g = offset((a) => a.gbest - a.x);
  const velocity = offset((a) => a.velocity);
  const landed = offset((a, side) => move.landed[side] - a.x);
  const walls = [box.low, box.high].map((ends) => offset((a, side) => ends[flight.axes[side]] - a.x));
  const { vmax } = phaseAt(flight.plan, t);
  const limit =
    vmax[0] < Infinity
      ? [-1, 1].map((sign) => offset((_, side) => sign * vmax[flight.axes[side]]))
      : undefined;

  const arrows = stage < 4 ? chain : stage === 4 ? [...chain, velocity] : [...chain, velocity, landed];
  const extra = stage === 4 ? (limit ?? []) : move.bestNeighbour < 0 ? [p] : [p, g];
  const least = stage !== 4 ? LEAST_FOR_BESTS : isCutByVmax(move) ? 0 : LEAST_FOR_LIMIT;
  const [tight, wide] = [fitTo(arrows, size), fitTo([...arrows, ...extra], size)];
  const { at } = wide.scale > least * tight.scale || !Number.isFinite(tight.scale) ? wide : tight;
  // In 1-D a box is a band from top to bottom.
  const corners = (ends: Point[]): Point[] =>
    ends.map(at).map(([x, y], high) => [x, dim > 1 ? y : high ? -2 : size.height + 2]);
  return {
    chain: chain.map(at),
    p: at(p),
    g: at(g),
    velocity: at(velocity),
    landed: at(landed),
    walls: corners(walls),
    limit: limit && corners(limit),
  };
}
