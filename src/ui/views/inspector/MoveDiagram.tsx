import { extent } from 'd3-array';
import type { ReactElement } from 'react';
import { xmaxOf } from '../../../problems/problem';
import { phaseAt } from '../../../pso/plan';
import { Tags, type Point, type Tag } from '../../kit/plot/marks';
import type { Plane } from '../../kit/plot/Plot';
import type { Size } from '../../kit/useSize';
import { swarmVariable } from '../../kit/palette';
import { Arrow } from './Arrow';
import { endsAtWall, STAGES, sumOf, isCutByVmax } from './stages';
import type { InspectedMove } from './inspectedMove';

/** A linear view that holds these points, each axis measured in its own unit. */
function fitTo(
  points: Point[],
  units: number[],
  { width, height, em }: Size,
): { scale: number; at(point: Point): Point } {
  const spans = [0, 1].map((side) => extent(points, (point) => point[side] / units[side]) as Point);
  const scale = Math.min(
    ...[width - 9 * em, height - 3.5 * em].map(
      (room, side) => Math.max(em, room) / (spans[side][1] - spans[side][0]),
    ),
  );
  const shift = (point: Point, side: number): number => {
    const pixels =
      Math.min(scale, 1e300) * (point[side] / units[side] - (spans[side][0] + spans[side][1]) / 2);
    return Math.max(-1e5, Math.min(1e5, pixels));
  };
  return { scale, at: (point) => [width / 2 + shift(point, 0), height / 2 - shift(point, 1)] };
}

/** The move, tip to tail, in a linear view fitted to it. Places are offsets from the particle, in problem units. */
export function MoveDiagram({
  explained,
  stage,
  size,
}: {
  explained: InspectedMove;
  stage: number;
  size: Size;
}): ReactElement {
  const { flight, t, move, swarm } = explained;
  const { width, height, em } = size;
  const { box } = flight.plan.problem;
  const flat = flight.plan.problem.dim === 1;
  const offset = (of: (axis: (typeof move.axes)[number], side: number) => number): Point => [
    of(move.axes[0], 0),
    flat ? 0 : of(move.axes[1], 1),
  ];
  const chain = [
    offset(() => 0),
    offset((a) => a.inertia),
    offset((a) => a.inertia + a.cognitive),
    offset(sumOf),
  ];
  const [p, g, velocity] = [
    offset((a) => a.pbest - a.x),
    offset((a) => a.gbest - a.x),
    offset((a) => a.velocity),
  ];
  const landed = offset((a, side) => move.landed[side] - a.x);

  const units = flight.axes.map((axis) => xmaxOf(box, axis));
  const [tight, wide] = [[], [p, g]].map((extra) =>
    fitTo([...chain, velocity, landed, ...extra], units, size),
  );
  // The arrows matter most: p and g stay off the picture if taking them in would shrink it much.
  const { at } = wide.scale > 0.7 * tight.scale || !Number.isFinite(tight.scale) ? wide : tight;
  const outline = (low: Point, high: Point): string =>
    `M${at(low)[0]},${flat ? height + 2 : at(low)[1]}H${at(high)[0]}V${flat ? -2 : at(high)[1]}H${at(low)[0]}Z`;
  // On one axis the arrows would cover each other, so each gets a lane above it.
  const inLane = ([x, y]: Point, index: number): Point => [x, flat ? y - (3 - index) * 1.7 * em : y];

  const limit = offset((_, side) => phaseAt(flight.plan, t).vmax[flight.axes[side]]);
  const [low, high] = [box.low, box.high].map((ends) => offset((a, side) => ends[flight.axes[side]] - a.x));
  const [start, own, best, end] = [chain[0], p, g, landed].map(at);
  const tags: Tag[] = [];
  const tag = ([x, y]: Point, text: string, colour: string): number =>
    tags.push({ x: x + 0.3 * em, y: flat ? y + 1.3 * em : y, text, colour });
  tag(start, p.every((value) => value === 0) ? 'x = p' : 'x', 'var(--ink)');
  const attractor = (place: Point, name: string, colour: string): void => {
    const share = Math.min(
      ...[width - 3.5 * em, height - em].map((far, side) => {
        const edge = Math.max(em, Math.min(far, place[side]));
        return edge === place[side] ? 1 : (edge - start[side]) / (place[side] - start[side]);
      }),
    );
    tag(
      [0, 1].map((side) => start[side] + share * (place[side] - start[side])) as Point,
      share < 1 ? `to ${name}` : name,
      colour,
    );
  };
  if (p.some((value) => value !== 0)) attractor(own, 'p', STAGES[1].colour);
  if (move.bestNeighbour >= 0) attractor(best, 'g', STAGES[2].colour);
  if (stage >= 5) tag(end, 'next x', 'var(--ink)');
  const cut = at(velocity);

  return (
    <svg
      width={width}
      height={height}
      role="img"
      aria-label="The parts of the move, drawn tip to tail"
      data-chart={`The move of particle ${move.particle + 1} at iteration ${t}`}
    >
      <path
        d={outline(low, high)}
        fill="var(--sunken)"
        fillOpacity={0.14}
        stroke="var(--edge)"
        strokeWidth={1.5}
      />
      {(stage === 4 || (stage > 4 && isCutByVmax(move))) && limit[0] < Infinity && (
        <>
          <path
            d={outline([-limit[0], -limit[1]], limit)}
            fill="none"
            stroke="var(--ink)"
            strokeDasharray="6 4"
          />
          {isCutByVmax(move) && (
            <text
              className="halo"
              x={cut[0] - 0.3 * em}
              y={cut[1] + (cut[1] > start[1] ? 1.6 : -1.1) * em}
              textAnchor="end"
              fill="var(--ink)"
            >
              {' '}
              cut by Vmax
            </text>
          )}
        </>
      )}
      {[own, best].map(
        (to, index) =>
          stage >= index + 2 && (
            <path key={index} d={`M${start}L${to}`} stroke={STAGES[index + 1].colour} strokeDasharray="2 4" />
          ),
      )}
      <rect
        x={own[0] - 0.35 * em}
        y={own[1] - 0.35 * em}
        width={0.7 * em}
        height={0.7 * em}
        fill="none"
        stroke={STAGES[1].colour}
        strokeWidth={2}
      />
      {move.bestNeighbour >= 0 && (
        <path
          transform={`translate(${best}) scale(${0.6 * em})`}
          d="M1 0L0 1L-1 0L0 -1Z"
          fill="none"
          stroke={STAGES[2].colour}
          strokeWidth={0.22}
        />
      )}
      {STAGES.slice(0, Math.min(3, stage)).map(({ name, colour }, index) => {
        const [from, to] = [index, index + 1].map((end) => inLane(at(chain[end]), index));
        const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
        return (
          <g key={name}>
            <Arrow name={name} from={from} to={to} colour={colour} em={em} />
            {Math.hypot(to[0] - from[0], to[1] - from[1]) > 2.6 * em && (
              <g transform={`translate(${x} ${y})`}>
                <circle r={0.6 * em} fill={colour} />
                <text className="tag" dy="0.35em" textAnchor="middle" fill="var(--panel)">
                  {index + 1}
                </text>
              </g>
            )}
          </g>
        );
      })}
      {stage >= 4 && (
        <path d={`M${at(chain[3])}L${at(velocity)}`} stroke="var(--ink)" strokeDasharray="2 3" />
      )}
      {stage >= 4 && (
        <Arrow name="Velocity" from={start} to={at(velocity)} colour="var(--ink)" em={em} thin />
      )}
      {stage >= 5 && endsAtWall(move) && (
        <Arrow name="Wall" from={at(velocity)} to={end} colour="var(--muted)" em={em} thin />
      )}
      {stage >= 5 && (
        <circle
          cx={end[0]}
          cy={end[1]}
          r={0.45 * em}
          fill="none"
          stroke={swarmVariable(swarm)}
          strokeWidth={2.5}
        />
      )}
      <circle cx={start[0]} cy={start[1]} r={0.45 * em} fill={swarmVariable(swarm)} />
      {tags.map((each) => {
        // Only labels of points that nearly coincide need nudging apart, so each crowd is placed on its own.
        const crowd = tags.filter(({ x, y }) => Math.abs(x - each.x) < 3 * em && Math.abs(y - each.y) < em);
        return (
          crowd[0] === each && (
            <Tags key={each.text} tags={crowd} plane={{ top: 0, bottom: height, em } as Plane} />
          )
        );
      })}
    </svg>
  );
}
