import { measureAt, type Flight } from '../../../flight/flight';
import type { Measure } from '../../../flight/series';
import { errorOf, xmaxOf } from '../../../problems/problem';
import { showFixed, showNumber, showReach, showShare } from '../../../scenario/format';
import { LETTERS } from '../../../scenario/scenario';
import type { View } from '../../../scenario/view';
import { linearAxis, logAxis, type Axis } from '../../kit/plot/axes';

export interface NamedLevel {
  value: number;
  text: string;
  swarm?: number;
  /** What the name gains once the playhead is at `t`. */
  noteAt?(t: number): string;
}

/** What a chart over the iterations shows. */
export interface FlightCurve {
  title: string;
  valueAt(flight: Flight, t: number): number;
  /** `toLevels` stretches it to every named level, however far. */
  axis(values: number[], toLevels?: boolean): Axis;
  show(value: number): string;
  levels: NamedLevel[];
}

/** One line where all swarms agree, otherwise one for each. */
function levelsOf(
  flights: Flight[],
  name: string,
  valueOf: (flight: Flight) => number | undefined,
): NamedLevel[] {
  const values = flights.map((flight) => valueOf(flight) ?? Infinity);
  const levels =
    new Set(values).size === 1
      ? [{ value: values[0], text: name }]
      : values.map((value, swarm) => ({ value, swarm, text: `${name} of ${LETTERS[swarm]}` }));
  return levels.filter(({ value }) => Number.isFinite(value));
}

/** A level may stretch an axis by this share of the curves' own span. */
const MOST_STRETCH = 0.3;

/** The levels that an axis can take in without flattening its curves. */
function nearby(levels: NamedLevel[], { domain, log }: Axis): number[] {
  const along = (value: number): number => (log ? Math.log10(value) : value);
  const [low, high] = domain.map(along);
  const room = MOST_STRETCH * (high - low);
  return levels
    .map(({ value }) => value)
    .filter((value) => along(value) >= low - room && along(value) <= high + room);
}

/** "A at iteration 92, B at 80": when the goal has been reached so far, in what the chart counts. */
function arrivalsBy(flights: Flight[], t: number, count: View['count'], only?: number): string {
  const named = flights.length > 1 && only === undefined;
  return [...flights.entries()]
    .filter(([swarm, { reached }]) => reached !== null && reached <= t && (only ?? swarm) === swarm)
    .map(([swarm, flight], place) =>
      [
        named && LETTERS[swarm],
        ...(count === 'evaluations'
          ? ['after', showNumber(measureAt(flight, 'evaluations', flight.reached!), 9), !place && count]
          : ['at', !place && 'iteration', showNumber(flight.reached, 6)]),
      ]
        .filter(Boolean)
        .join(' '),
    )
    .join(', ');
}

/** The error where every optimum is known; otherwise the value itself, which may be negative. */
export function convergenceCurve(flights: Flight[], count: View['count']): FlightCurve {
  const known = flights.every(({ plan }) => plan.problem.optimum);
  const goalValue = ({ plan: { goal, problem } }: Flight): number | undefined =>
    goal === undefined || known ? goal : problem.sign * goal + (problem.optimum?.value ?? 0);
  const levels = levelsOf(flights, 'goal', goalValue).map((level) => ({
    ...level,
    noteAt: (t: number) => arrivalsBy(flights, t, count, level.swarm),
  }));
  const axisOf = known ? logAxis : linearAxis;
  return {
    title: known ? 'Error of the best so far' : 'Best value so far',
    valueAt: ({ series, plan }, t) =>
      known ? Math.max(0, errorOf(plan.problem, series.best[t])) : series.best[t],
    axis: (values, toLevels) =>
      axisOf([...values, ...(toLevels ? levels.map(({ value }) => value) : nearby(levels, axisOf(values)))]),
    show: (value) => showNumber(value, known ? 3 : 6),
    levels,
  };
}

const shareAxis = (values: number[]): Axis => ({ ...linearAxis([0, 0.1, ...values]), format: showShare });

export function secondCurve(
  chart: Exclude<View['chart'], 'stability' | null>,
  flights: Flight[],
): FlightCurve {
  const curve = (
    name: Measure,
    title: string,
    axis: FlightCurve['axis'],
    show: FlightCurve['show'],
    levels: NamedLevel[] = [],
  ): FlightCurve => ({
    title,
    axis,
    show,
    levels,
    valueAt: ({ series }, t) => series[name][t],
  });
  const inXmax = (value: number): string => `${showNumber(value)} × Xmax`;
  switch (chart) {
    case 'reach':
      return curve('reach', 'Reach, in Xmax', (values) => logAxis([1, 2, ...values]), showReach, [
        { value: 1, text: 'the box' },
      ]);
    case 'w':
      return curve(
        'w',
        'Inertia w',
        (values) => linearAxis([0, 1, ...values]),
        (w) => showFixed(w, 3),
      );
    case 'spread':
      return curve('spread', 'Spread, in Xmax', logAxis, inXmax);
    case 'cut':
      return curve('cut', 'Share of moves cut by Vmax', shareAxis, showShare);
    case 'outside':
      return curve('outside', 'Share of particles outside the box', shareAxis, showShare);
    case 'speed': {
      const levels = levelsOf(
        flights,
        'Vmax',
        ({ plan }) => plan.phases.at(-1)!.vmax[0] / xmaxOf(plan.problem.box, 0),
      );
      return curve(
        'speed',
        'Mean speed, in Xmax',
        (values) => logAxis([...values, ...nearby(levels, logAxis(values))]),
        inXmax,
        levels,
      );
    }
  }
}
