import { X, ZoomIn, ZoomOut } from 'lucide-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { clamp } from '../../../problems/clamp';
import { iterationAt, type Flight } from '../../../flight/flight';
import { stabilityOf } from '../../../pso/stability';
import { LETTERS } from '../../../scenario/scenario';
import { smallPrint } from '../../../scenario/smallPrint';
import type { FlyView } from '../../../scenario/viewKeys/fly';
import { IconButton } from '../../kit/buttons';
import { swarmVariable } from '../../kit/palette';
import { pathThrough, thinned } from '../../kit/plot/marks';
import { Clipped, Plot, type Plane } from '../../kit/plot/Plot';
import { coefficientGroups, coefficientsAt } from './coefficients';
import { constrictionPoint, MOST_MAGNIFIED, windowOf } from './plane';
import { MapBackground } from './MapBackground';
import { SwarmHandles, type HandleProps } from './SwarmHandles';
import { useIterationOf } from '../playhead';
import { disagreements } from './disagreements';
import styles from './StabilityMap.module.css';

const FIRST_MAGNIFICATION = 5;

/** The way that each swarm's coefficients take over its flight. */
function Tracks({ plane, flights, playhead, hideFuture }: Props & { plane: Plane }): ReactElement {
  const until = useSyncExternalStore(playhead.subscribe, () =>
    hideFuture ? Math.floor(playhead.now()) : Infinity,
  );
  return (
    <Clipped plane={plane}>
      {flights.map((flight, swarm) => {
        const { w, c1, c2 } = flight.series;
        const moments = thinned(iterationAt(flight, until) + 1, (t) => w[t], 100);
        return (
          <path
            key={swarm}
            d={pathThrough(moments.map((t) => [plane.x(w[t]), plane.y(c1[t] + c2[t])]))}
            fill="none"
            stroke={swarmVariable(swarm)}
            strokeWidth={0.3 * plane.em}
            strokeLinecap="round"
            strokeLinejoin="round"
            opacity={0.55}
          />
        );
      })}
    </Clipped>
  );
}

/** The iteration at each fifth of a lone swarm's track, where there is room to name them all. */
function Milestones({ plane, flight }: { plane: Plane; flight: Flight }): ReactElement | null {
  const { w, c1, c2 } = flight.series;
  const times = [0, 1, 2, 3, 4, 5].map((fifth) => Math.round((fifth * flight.latest.t) / 5));
  const across = times.map((t) => plane.x(w[t]));
  if (!across.slice(1).every((x, index) => Math.abs(x - across[index]) > 4.5 * plane.em)) return null;
  return (
    <Clipped plane={plane}>
      {times.map((t, index) => (
        <g key={t} transform={`translate(${across[index]} ${plane.y(c1[t] + c2[t])})`} fill="var(--ink)">
          <circle r={0.25 * plane.em} />
          <text className="tag" y={1.6 * plane.em} textAnchor="middle">
            t = {t}
          </text>
        </g>
      ))}
    </Clipped>
  );
}

function Disagreements({ plane, flights, playhead }: HandleProps & { plane: Plane }): ReactElement {
  const { left, right, top, bottom } = plane;
  return (
    <foreignObject
      x={left}
      y={top}
      width={right - left}
      height={Math.max(0, bottom - top)}
      pointerEvents="none"
    >
      {disagreements(flights, useIterationOf(playhead)).map((sentence) => (
        <p key={sentence} className={styles.disagreement}>
          {sentence}
        </p>
      ))}
    </foreignObject>
  );
}

interface Props extends HandleProps, Pick<FlyView, 'magnify' | 'stretch'> {
  /** Without buttons, as on a slide. */
  bare?: boolean;
  /** Draws each swarm's track only as far as the playhead. */
  hideFuture?: boolean;
  /** Null asks for the whole map. */
  onMagnify(magnify: number[] | null): void;
  onClose(): void;
}

/** Twice as large, about the swarm that the controls are set to, or else the first. */
function magnified({ flights, playhead, target, magnify }: Props): number[] {
  const groups = coefficientGroups(flights, playhead.now());
  const group = groups.find(({ swarms }) => swarms.includes(target ?? -1)) ?? groups[0];
  const times = Math.min(MOST_MAGNIFIED, magnify ? 2 * magnify[2] : FIRST_MAGNIFICATION);
  const middle = group ? [group.w, group.c1 + group.c2] : constrictionPoint(4.1);
  return [...middle, times].map((value) => Number(clamp(value, -100, 100).toFixed(3)));
}

export function StabilityMap(props: Props): ReactElement | null {
  const { flights, magnify, stretch, bare, onMagnify, onClose } = props;
  if (flights.length === 0) return null;
  const summary = flights.map((flight, swarm) => {
    if (flight.plan.method !== 'pso') return `Swarm ${LETTERS[swarm]} is not PSO, and has no place here.`;
    const [first, last] = [0, Infinity].map((t) => stabilityOf(coefficientsAt(flight, t)));
    return `Swarm ${LETTERS[swarm]} starts where a particle ${first} and ends where it ${last}.`;
  });
  const heading = (
    <>
      <b>Stability map</b>
      <span className={`muted ${styles.hint}`}>
        {coefficientGroups(flights, 0).length ? 'drag a swarm' : 'for PSO only'}
      </span>
      <IconButton
        className="last"
        label="Magnify around the swarm"
        icon={ZoomIn}
        disabled={magnify?.[2] === MOST_MAGNIFIED}
        onClick={() => onMagnify(magnified(props))}
      />
      {magnify && <IconButton label="Show the whole map" icon={ZoomOut} onClick={() => onMagnify(null)} />}
      <IconButton label="Close the stability map" icon={X} onClick={onClose} />
    </>
  );
  const { inertia, pull } = windowOf(magnify, stretch);
  return (
    <Plot
      title="Stability map"
      heading={bare ? undefined : heading}
      summary={props.hideFuture ? '' : summary.join(' ')}
      caption="For one particle with p and g held still. Under the solid line its variance converges; under the dashed one, only its mean."
      smallPrint={smallPrint(flights.map(({ spec }) => spec))}
      margin={0.8}
      x={{ domain: inertia, label: 'inertia w', ticks: magnify ? undefined : [-1, -0.5, 0, 0.5, 1] }}
      y={{ domain: pull, label: 'c₁ + c₂', ticks: magnify ? undefined : [0, 2, 4, 6, 8] }}
    >
      {(plane) => (
        <>
          <MapBackground plane={plane} flights={flights} magnified={magnify !== null} bare={bare} />
          <Tracks plane={plane} {...props} />
          {bare && !props.hideFuture && flights.length === 1 && (
            <Milestones plane={plane} flight={flights[0]} />
          )}
          {!plane.printed && <Disagreements plane={plane} {...props} />}
          <SwarmHandles plane={plane} {...props} />
        </>
      )}
    </Plot>
  );
}
