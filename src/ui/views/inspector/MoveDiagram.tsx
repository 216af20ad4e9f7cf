import type { ReactElement } from 'react';
import { clamp } from '../../../problems/clamp';
import { phaseAt } from '../../../pso/plan';
import { swarmVariable } from '../../kit/palette';
import type { Point } from '../../kit/plot/clearing';
import type { Tag } from '../../kit/plot/marks';
import type { Size } from '../../kit/useSize';
import { Arrow } from './Arrow';
import type { InspectedMove } from './inspectedMove';
import { layOut, type MoveLayout } from './moveLayout';
import { placeTags } from './placeTags';
import { endsAtWall, isCutByVmax, STAGES } from './stages';

const outline = ([low, high]: Point[]): string => `M${low}H${high[0]}V${high[1]}H${low[0]}Z`;

const STAR = `M${Array.from({ length: 10 }, (_, corner) => {
  const [radius, angle] = [corner % 2 ? 0.9 : 2, (corner * Math.PI) / 5];
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}).join('L')}z`;

interface Props {
  explained: InspectedMove;
  stage: number;
  size: Size;
}

type PartProps = Props & { layout: MoveLayout };

/** Names for the points. A best that is off the picture is named at the edge, on the way to it. */
function tagsOf({ explained: { flight, t, move }, layout, stage, size }: PartProps): Tag[] {
  const { width, height, em } = size;
  const { chain, p, g, landed } = layout;
  const [start] = chain;
  function tag(place: Point, name: string, colour = 'var(--ink)'): Tag {
    const share = Math.min(
      ...[width - 5 * em, height - em].map((far, side) => {
        const edge = clamp(place[side], em, far);
        return edge === place[side] ? 1 : (edge - start[side]) / (place[side] - start[side]);
      }),
    );
    const [x, y] = [0, 1].map((side) => start[side] + (share < 1 ? share : 1) * (place[side] - start[side]));
    return { x, y, text: share < 1 && /^[pg]/.test(name) ? `to ${name[0]}` : name, colour };
  }
  if (stage === 4) return [];
  const onBest = move.axes.every(({ x, pbest }) => x === pbest);
  const global = phaseAt(flight.plan, t).topology === 'global';
  return [
    tag(start, onBest ? 'x = p' : 'x'),
    !onBest && tag(p, 'p (pbest)', STAGES[1].colour),
    move.bestNeighbour >= 0 && tag(g, global ? 'g (gbest)' : 'g', STAGES[2].colour),
    stage > 4 && tag(landed, 'next x'),
    stage > 4 && isCutByVmax(move) && tag(chain[3], 'cut by Vmax'),
  ].filter((each) => each !== false);
}

/** The marks of p and g, each with a dotted line from the particle once its pull is shown. */
function Bests({ explained, layout: { chain, p, g }, stage, size: { em } }: PartProps): ReactElement[] {
  return (explained.move.bestNeighbour >= 0 ? [p, g] : [p]).map((best, index) => (
    <g key={index} fill="none" stroke={STAGES[index + 1].colour}>
      {stage >= index + 2 && (
        <path
          d={`M${chain[0]}L${best}`}
          strokeWidth={0.08 * em}
          strokeDasharray={`${0.15 * em} ${0.3 * em}`}
        />
      )}
      <path
        data-best={'pg'[index]}
        transform={`translate(${best}) scale(${0.4 * em})`}
        d={index ? STAR : 'M-1 -1h2v2h-2z'}
        fill={index ? 'gold' : 'none'}
        strokeWidth={index ? 0.25 : 0.4}
      />
    </g>
  ));
}

/** Stage 4: the sum as one long arrow, the Vmax box, and the velocity that is left of it. */
function Limit({ explained, layout: { chain, velocity, limit }, size }: PartProps): ReactElement {
  const colour = swarmVariable(explained.swarm);
  const isCut = isCutByVmax(explained.move);
  const { width, height, em } = size;
  const [start, , , sum] = chain;
  const label = (text: string, [x, y]: Point, fill: string): ReactElement => {
    const half = 0.33 * text.length * em;
    return (
      <text
        className="tag halo"
        x={clamp(x, half, width - half)}
        y={clamp(y, em, height - 0.3 * em)}
        fontSize="1.15em"
        textAnchor="middle"
        fill={fill}
      >
        {text}
      </text>
    );
  };
  // Each name goes on the side of its arrow that faces away from the other arrow.
  const turn =
    (sum[0] - start[0]) * (velocity[1] - start[1]) > (sum[1] - start[1]) * (velocity[0] - start[0]) ? 1 : -1;
  const beside = (tip: Point, share: number, side: number): Point => {
    const [dx, dy] = [tip[0] - start[0], tip[1] - start[1]];
    const away = (side * em) / (Math.hypot(dx, dy) || 1);
    return [start[0] + share * dx - 3.4 * away * dy, start[1] + share * dy + 1.5 * away * dx + 0.35 * em];
  };
  return (
    <>
      {limit && (
        <>
          <path d={outline(limit)} fill={colour} fillOpacity={0.1} stroke={colour} strokeWidth={0.16 * em} />
          {limit[1][1] > -3 &&
            label(
              'Vmax box',
              [start[0], sum[1] < start[1] ? limit[0][1] - 0.5 * em : limit[1][1] + 1.3 * em],
              colour,
            )}
        </>
      )}
      {isCut && (
        <>
          <Arrow name="Sum" from={start} to={sum} colour="var(--muted)" em={em} />
          <path
            d={`M${sum}L${velocity}`}
            stroke="var(--danger)"
            strokeWidth={0.14 * em}
            strokeDasharray={`${0.4 * em} ${0.3 * em}`}
          />
          {label('before', beside(sum, 0.85, -turn), 'var(--muted)')}
        </>
      )}
      <Arrow name="Velocity" from={start} to={velocity} colour="var(--ink)" em={1.4 * em} />
      {label(isCut ? 'after the cut' : 'new v', beside(velocity, 0.45, 1.2 * turn), 'var(--ink)')}
    </>
  );
}

/** The move up to a stage, its three terms tip to tail. */
export function MoveDiagram({ explained, stage, size }: Props): ReactElement {
  const { flight, t, move, swarm } = explained;
  const { width, height, em } = size;
  const layout = layOut(explained, stage, size);
  const { chain, velocity, landed, walls, limit } = layout;
  const [start] = chain;
  const colour = swarmVariable(swarm);
  const isCut = isCutByVmax(move);
  // In 1-D the arrows would cover each other, so each gets a lane above the axis.
  const inLane = ([x, y]: Point, index: number): Point => [
    x,
    flight.plan.problem.dim === 1 ? y - (3 - index) * 1.7 * em : y,
  ];
  const parts = { explained, stage, size, layout };
  const terms = [0, 1, 2].map((index) => [index, index + 1].map((end) => inLane(chain[end], index)));
  // All of them at every stage, so that the names stay put.
  const arrows = [...terms, [start, velocity], [velocity, landed]];
  // The edge that cut the move runs through its end, and must not run through that name.
  if (stage > 4 && isCut) arrows.push(limit!.map(([x]): Point => [x, velocity[1]]));

  return (
    <svg
      width={width}
      height={height}
      role="img"
      aria-label="The parts of the move, drawn tip to tail"
      data-chart={`The move of particle ${move.particle + 1} at iteration ${t}`}
    >
      {stage !== 4 && (
        <>
          <path
            d={outline(walls)}
            fill="var(--sunken)"
            fillOpacity={0.14}
            stroke="var(--edge)"
            strokeWidth={1.5}
          />
          <Bests {...parts} />
        </>
      )}
      {stage > 4 && isCut && (
        <path d={outline(limit!)} fill={colour} fillOpacity={0.08} stroke={colour} strokeWidth={0.12 * em} />
      )}
      {STAGES.slice(0, Math.min(3, stage)).map(({ name, colour }, index) => {
        const [from, to] = terms[index];
        return (
          <g key={name} opacity={stage === 4 ? 0.3 : 1}>
            <Arrow name={name} from={from} to={to} colour={colour} em={em} thin={stage === 4} />
            {stage !== 4 && Math.hypot(to[0] - from[0], to[1] - from[1]) > 3 * em && (
              <g transform={`translate(${(from[0] + to[0]) / 2} ${(from[1] + to[1]) / 2})`}>
                <circle r={0.6 * em} fill={colour} />
                <text className="tag" dy="0.35em" textAnchor="middle" fill="var(--panel)">
                  {index + 1}
                </text>
              </g>
            )}
          </g>
        );
      })}
      {stage === 4 && <Limit {...parts} />}
      {stage > 4 && (
        <>
          {isCut && (
            <path
              d={`M${chain[3]}L${velocity}`}
              stroke="var(--ink)"
              strokeWidth={0.22 * em}
              strokeDasharray={`${0.3 * em} ${0.15 * em}`}
            />
          )}
          <Arrow name="Velocity" from={start} to={velocity} colour="var(--ink)" em={em} thin />
          {endsAtWall(move) && (
            <Arrow name="Wall" from={velocity} to={landed} colour="var(--muted)" em={em} thin />
          )}
          <circle cx={landed[0]} cy={landed[1]} r={0.45 * em} fill="none" stroke={colour} strokeWidth={2.5} />
        </>
      )}
      <circle cx={start[0]} cy={start[1]} r={0.45 * em} fill={colour} />
      {placeTags(tagsOf(parts), arrows, size).map(({ x, y, text, colour: fill }) => (
        <text key={text} className="tag halo" x={x} y={y} dy="0.35em" textAnchor="middle" fill={fill}>
          {text}
        </text>
      ))}
    </svg>
  );
}
