import { least } from 'd3-array';
import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../problems/clamp';
import type { Flight } from '../../../flight/flight';
import { stabilityOf } from '../../../pso/stability';
import { showFixed } from '../../../scenario/format';
import { LETTERS, valuesAt, type Settings } from '../../../scenario/scenario';
import { swarmVariable } from '../../kit/palette';
import type { Point } from '../../kit/plot/clearing';
import { pointerIn, type Plane } from '../../kit/plot/Plot';
import { useIterationOf, type Playhead } from '../playhead';
import { coefficientGroups, cognitiveShare } from './coefficients';
import { constrictionPoint, INERTIA_RANGE, PHIS, PULL_RANGE } from './plane';

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function constantAt([w, pull]: Point, share: number): Settings {
  const [c1, c2] = [share, 1 - share].map((part) => Number((part * clamp(pull, ...PULL_RANGE)).toFixed(3)));
  return { strategy: 'constant', w: Number(clamp(w, ...INERTIA_RANGE).toFixed(3)) + 0, c1, c2 };
}

export interface HandleProps {
  flights: Flight[];
  playhead: Playhead;
  /** The swarm that moves alone where several share a point; null moves them all. */
  target: number | null;
  /** The swarm to draw a ring round: a, b, c or d. */
  ring?: string | null;
  onDrag(swarms: number[], settings: Settings): void;
  onRelease(): void;
}

/** Each swarm’s point on the map, which a drag or the arrow keys move. */
export function SwarmHandles(props: HandleProps & { plane: Plane }): ReactElement {
  const { plane, flights, playhead, target, ring, onDrag, onRelease } = props;
  const t = useIterationOf(playhead);
  const held = useRef<{ swarms: number[]; share: number; k?: number }>(undefined);
  const place = (w: number, pull: number): Point => [
    clamp(plane.x(w), plane.left, plane.right),
    clamp(plane.y(pull), plane.top, plane.bottom),
  ];
  const groups = coefficientGroups(flights, t).map((group) => ({
    ...group,
    at: place(group.w, group.c1 + group.c2),
  }));
  const ringed = groups.find(({ swarms }) =>
    swarms.some((swarm) => LETTERS[swarm] === ring?.toUpperCase()),
  )?.at;
  const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const chosen = (swarms: number[]): number[] =>
    target !== null && swarms.includes(target) ? [target] : swarms;

  function drag(event: PointerEvent<SVGElement>): void {
    if (!held.current) return;
    const { swarms, share, k } = held.current;
    const pixel = pointerIn(event);
    // A constricted swarm slides along its curve until it is pulled off.
    const onCurve = (phi: number): Point => place(...constrictionPoint(phi, k));
    const phi = least(PHIS, (each) => gap(onCurve(each), pixel))!;
    const sliding = k !== undefined && gap(onCurve(phi), pixel) < 0.7 * plane.em;
    const point: Point = [plane.x.invert(pixel[0]), plane.y.invert(pixel[1])];
    onDrag(swarms, sliding ? { strategy: 'constriction', phi } : constantAt(point, share));
  }

  function grab(event: PointerEvent<SVGElement>): void {
    const group = least(groups, ({ at }) => gap(at, pointerIn(event)));
    // A finger away from every point is scrolling the page.
    if (!group || (event.pointerType === 'touch' && gap(group.at, pointerIn(event)) > 2 * plane.em)) return;
    const swarms = chosen(group.swarms);
    const { strategy, k } = valuesAt(flights[swarms[0]].spec, t);
    held.current = { swarms, share: cognitiveShare(group), k: strategy === 'constriction' ? k : undefined };
    event.currentTarget.setPointerCapture(event.pointerId);
    if (gap(group.at, pointerIn(event)) > plane.em) drag(event);
  }

  function nudge(event: KeyboardEvent, group: (typeof groups)[number]): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const fineness = (plane.y.invert(plane.top) - plane.y.invert(plane.bottom)) / PULL_RANGE[1];
    const w = group.w + 0.02 * fineness * arrow[0];
    const pull = group.c1 + group.c2 + 0.1 * fineness * arrow[1];
    onDrag(chosen(group.swarms), constantAt([w, pull], cognitiveShare(group)));
  }

  /** React's own touch listeners are passive, and could not stop the page from scrolling under a drag. */
  function holdTouches(element: SVGGElement): () => void {
    const hold = (event: TouchEvent): void => void (held.current && event.preventDefault());
    element.addEventListener('touchstart', hold, { passive: false });
    return () => element.removeEventListener('touchstart', hold);
  }

  function release(): void {
    held.current = undefined;
    onRelease();
  }

  return (
    <g
      ref={holdTouches}
      cursor="grab"
      onPointerDown={grab}
      onPointerMove={drag}
      onLostPointerCapture={release}
    >
      <rect
        x={plane.left}
        y={plane.top}
        width={plane.right - plane.left}
        height={Math.max(0, plane.bottom - plane.top)}
        fill="transparent"
      />
      {groups.map((group) => (
        <circle
          key={group.swarms[0]}
          stroke="var(--panel)"
          strokeWidth={2}
          cx={group.at[0]}
          cy={group.at[1]}
          r={0.5 * plane.em}
          fill={swarmVariable(chosen(group.swarms)[0])}
          tabIndex={0}
          role="slider"
          aria-label={`Swarm ${group.swarms.map((swarm) => LETTERS[swarm]).join(' and ')} on the stability map`}
          aria-valuenow={group.w}
          aria-valuemin={-2}
          aria-valuemax={2}
          aria-valuetext={`w ${showFixed(group.w, 2)}, c₁ + c₂ ${showFixed(group.c1 + group.c2, 2)}: ${stabilityOf(group)}`}
          onKeyDown={(event) => nudge(event, group)}
          onBlur={onRelease}
        />
      ))}
      {ringed && (
        <circle
          data-ringed
          cx={ringed[0]}
          cy={ringed[1] - 0.45 * plane.em}
          r={1.5 * plane.em}
          fill="none"
          stroke="var(--accent)"
          strokeWidth={0.2 * plane.em}
        />
      )}
      {groups.map(({ swarms, at }) => (
        <text
          key={swarms[0]}
          className="tag halo"
          x={at[0]}
          y={at[1] + (at[1] - plane.top < 2 * plane.em ? 1.5 : -0.8) * plane.em}
          textAnchor="middle"
        >
          {swarms.map((swarm) => (
            <tspan key={swarm} fill={swarmVariable(swarm)}>
              {LETTERS[swarm]}
            </tspan>
          ))}
        </text>
      ))}
    </g>
  );
}
