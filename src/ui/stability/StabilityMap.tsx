import { least, range } from 'd3-array';
import { X } from 'lucide-react';
import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import type { Flight } from '../../flight/flight';
import { stabilityOf } from '../../pso/stability';
import { constrict } from '../../pso/strategies';
import { showFixed } from '../../scenario/format';
import { LETTERS, valuesAt, type Settings } from '../../scenario/scenario';
import { useShownFlights } from '../../state/flights';
import { useIteration } from '../../state/playback';
import { edit, endGesture, setView, useSession } from '../../state/session';
import { pathThrough, thinned, type Point } from '../charts/marks';
import { Clipped, Plot, pointerIn, type Plane } from '../charts/Plot';
import { IconButton } from '../kit/buttons';
import { swarmVariable } from '../palette';
import { coefficientGroups, coefficientsAt, ownShare } from './coefficients';
import { RegionName, regionPaths, STABILITY_WORDS } from './regions';

const INERTIA: [number, number] = [-1, 1.25];
const PULL: [number, number] = [0, 8];
/** Closer together near 4, where χ falls fastest. */
const PHIS = range(0, 201).map((step) => Number((4 + (step / 50) ** 2).toFixed(3)));
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const within = (value: number, [low, high]: [number, number]): number => Math.max(low, Math.min(high, value));

function constrictionPoint(phi: number, k = 1): Point {
  const { w, c1, c2 } = constrict({ phi, k, share: 0.5 });
  return [w, c1 + c2];
}

function constantAt([w, pull]: Point, share: number): Settings {
  const [c1, c2] = [share, 1 - share].map((part) => Number((part * within(pull, PULL)).toFixed(3)));
  return { strategy: 'constant', w: Number(within(w, INERTIA).toFixed(3)) + 0, c1, c2 };
}

function Swarms({ plane, flights }: { plane: Plane; flights: Flight[] }): ReactElement {
  const t = useIteration();
  const target = useSession((session) => session.target);
  const held = useRef<{ swarms: number[]; share: number; k?: number }>(undefined);
  const place = (w: number, pull: number): Point => [
    plane.x(within(w, INERTIA)),
    plane.y(within(pull, PULL)),
  ];
  const groups = coefficientGroups(flights, t).map((group) => ({
    ...group,
    at: place(group.w, group.c1 + group.c2),
  }));
  const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const chosen = (swarms: number[]): number[] =>
    target !== null && swarms.includes(target) ? [target] : swarms;
  const apply = (swarms: number[], settings: Settings): void =>
    swarms.forEach((swarm) => edit(settings, { swarm, gesture: 'stability' }));

  function drag(event: PointerEvent<SVGElement>): void {
    if (!held.current) return;
    const { swarms, share, k } = held.current;
    const pixel = pointerIn(event);
    // A constricted swarm slides along its curve until it is pulled off.
    const onCurve = (phi: number): Point => place(...constrictionPoint(phi, k));
    const phi = least(PHIS, (each) => gap(onCurve(each), pixel))!;
    const sliding = k !== undefined && gap(onCurve(phi), pixel) < 0.7 * plane.em;
    apply(
      swarms,
      sliding
        ? { strategy: 'constriction', phi }
        : constantAt([plane.x.invert(pixel[0]), plane.y.invert(pixel[1])], share),
    );
  }

  function grab(event: PointerEvent<SVGElement>): void {
    const group = least(groups, ({ at }) => gap(at, pointerIn(event)))!;
    const swarms = chosen(group.swarms);
    const { strategy, k } = valuesAt(flights[swarms[0]].spec, t);
    held.current = { swarms, share: ownShare(group), k: strategy === 'constriction' ? k : undefined };
    event.currentTarget.setPointerCapture(event.pointerId);
    if (gap(group.at, pointerIn(event)) > plane.em) drag(event);
  }

  function nudge(event: KeyboardEvent, group: (typeof groups)[number]): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    apply(
      chosen(group.swarms),
      constantAt([group.w + 0.02 * arrow[0], group.c1 + group.c2 + 0.1 * arrow[1]], ownShare(group)),
    );
  }

  function release(): void {
    held.current = undefined;
    endGesture();
  }

  return (
    <g className="grabbable" onPointerDown={grab} onPointerMove={drag} onLostPointerCapture={release}>
      <rect
        data-transient
        x={plane.left}
        y={plane.top}
        width={plane.right - plane.left}
        height={Math.max(0, plane.bottom - plane.top)}
        fill="transparent"
      />
      {groups.map((group) => (
        <circle
          key={group.swarms[0]}
          className="handle"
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
          aria-valuetext={`w ${showFixed(group.w, 2)}, total pull ${showFixed(group.c1 + group.c2, 2)}: ${STABILITY_WORDS[stabilityOf(group)]}`}
          onKeyDown={(event) => nudge(event, group)}
          onBlur={endGesture}
        />
      ))}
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

function Regions({ plane, flights }: { plane: Plane; flights: Flight[] }): ReactElement {
  const place = (w: number, pull: number): Point => [plane.x(w), plane.y(pull)];
  const { mean, variance } = regionPaths(place, ownShare(coefficientsAt(flights[0], 0)));
  const roomy = plane.right - plane.left > 20 * plane.em;
  const track = ({ series: { w, c1, c2 }, latest }: Flight): string =>
    pathThrough(thinned(latest.t + 1, (t) => w[t], 100).map((t) => place(w[t], c1[t] + c2[t])));
  return (
    <Clipped plane={plane}>
      <path d={mean} fill="var(--warning)" fillOpacity={0.12} stroke="var(--warning)" strokeDasharray="5 4" />
      <path d={variance} fill="var(--panel)" />
      <path d={variance} fill="var(--good)" fillOpacity={0.16} stroke="var(--good)" strokeWidth={1.5} />
      <RegionName
        at={place(0.3, 0.7)}
        name="Settles"
        detail={roomy && 'the swings die down'}
        colour="var(--good)"
      />
      <RegionName
        at={place(0.75, 6)}
        name="Keeps"
        detail={<tspan className="tag">swinging</tspan>}
        colour="var(--warning)"
      />
      <RegionName
        at={place(-0.35, 6.4)}
        name="Explodes"
        detail={roomy && 'unless Vmax holds it'}
        colour="var(--danger)"
      />
      <path
        d={pathThrough(PHIS.map((phi) => place(...constrictionPoint(phi))))}
        fill="none"
        stroke="var(--ink)"
        strokeWidth={1.2}
      />
      {[4, 4.1, 4.5, 6].map((phi) => (
        <g key={phi} transform={`translate(${place(...constrictionPoint(phi))})`} fill="var(--ink)">
          <circle r={2.5} />
          <text x={-6} dy="-0.2em" textAnchor="end">
            {phi === 4.5 && 'φ = 4.5'}
            {phi === 6 && 'constriction'}
          </text>
        </g>
      ))}
      {flights.map((flight, swarm) => (
        <path
          key={swarm}
          d={track(flight)}
          fill="none"
          stroke={swarmVariable(swarm)}
          strokeWidth={0.3 * plane.em}
          strokeLinecap="round"
          opacity={0.55}
        />
      ))}
    </Clipped>
  );
}

export function StabilityMap(): ReactElement | null {
  const flights = useShownFlights();
  if (flights.length === 0) return null;
  const summary = flights.map((flight, swarm) => {
    const [first, last] = [0, Infinity].map((t) => STABILITY_WORDS[stabilityOf(coefficientsAt(flight, t))]);
    return `Swarm ${LETTERS[swarm]} starts where a particle ${first} and ends where it ${last}.`;
  });
  const heading = (
    <>
      <b>Stability map</b> <span className="muted">drag a swarm</span>
      <IconButton
        className="last"
        label="Close the stability map"
        icon={X}
        onClick={() => setView({ chart: 'reach' })}
      />
    </>
  );
  return (
    <Plot
      title="Stability map"
      heading={heading}
      summary={summary.join(' ')}
      margin={0.8}
      x={{ domain: INERTIA, label: 'inertia w', ticks: [-1, -0.5, 0, 0.5, 1] }}
      y={{ domain: PULL, label: 'total pull c₁ + c₂', ticks: [0, 2, 4, 6, 8] }}
    >
      {(plane) => (
        <>
          <Regions plane={plane} flights={flights} />
          <Swarms plane={plane} flights={flights} />
        </>
      )}
    </Plot>
  );
}
