import { iterationAt, measureAt, type Flight } from '../../../flight/flight';
import { errorOf } from '../../../problems/problem';
import type { Plan } from '../../../pso/plan';
import { axisName, showFixed, showNumber, showReach, showShare } from '../../../scenario/format';
import type { Landscape } from '../../../landscape/jobs';
import { sliceIn } from './ground';
import type { Scene } from './shot';

/** The numbers under a pane, each with its name. */
export function readoutOf(flight: Flight, t: number): [name: string, value: string][] {
  const best = measureAt(flight, 'best', t);
  return [
    [
      'best',
      Number.isNaN(best) ? 'none yet' : showNumber(best, flight.plan.problem.optimum?.value === 0 ? 3 : 6),
    ],
    ['reach', showReach(measureAt(flight, 'reach', t))],
    ['w', showFixed(measureAt(flight, 'w', t), 3)],
  ];
}

/** How the flight has ended or what it has achieved by `t`, if anything. */
export function outcomeAt(flight: Flight, t: number): string {
  const ended = iterationAt(flight, t) === flight.latest.t;
  if (ended && flight.diverged) return `diverged at ${showNumber(flight.latest.t, 6)}`;
  if (ended && flight.stopped) return `stopped at ${showNumber(flight.latest.t, 6)}`;
  return flight.reached !== null && t >= flight.reached ? `goal at ${showNumber(flight.reached, 6)}` : '';
}

/** A pane in words, for those who cannot see it. */
export function summaryOf(flight: Flight, t: number): string {
  const { population, problem } = flight.plan;
  const numbers = readoutOf(flight, t).map((pair) => pair.join(' '));
  const error = problem.optimum ? `error ${showNumber(errorOf(problem, measureAt(flight, 'best', t)))}` : '';
  const outside = `${showShare(measureAt(flight, 'outside', t))} of ${population} particles outside the box`;
  return [`iteration ${iterationAt(flight, t)}`, ...numbers, error, outside, outcomeAt(flight, t)]
    .filter(Boolean)
    .join(', ');
}

function isOutOfBounds({ problem: { box, optimum }, phases }: Plan): boolean {
  const isOutside = (point: number[]): boolean =>
    point.some((x, axis) => x < box.low[axis] || x > box.high[axis]);
  return phases.every(({ boundary }) => boundary !== 'free') && (optimum?.points.every(isOutside) ?? false);
}

/** Says what is odd about an extreme case. */
export function remarkOn(
  { flight, frame, view }: Scene,
  landscape?: Pick<Landscape, 'flat' | 'hasGaps'>,
): string | undefined {
  const zoomed = view.camera === 'follow' || view.zoom > 1;
  if (flight.diverged && frame.t === flight.latest.t)
    return `Diverged at iteration ${showNumber(frame.t, 6)}: the swarm has flown off to infinity`;
  if (frame.leader < 0) return 'No finite value found, so there is no best to follow';
  if (landscape?.flat)
    return zoomed ? 'Flat to the last digit at this scale' : 'Flat: no place is better than another';
  if (flight.plan.population === 1) return 'One particle: its own best is the swarm’s best';
  if (isOutOfBounds(flight.plan)) return 'The optimum lies outside the walls';
  if (landscape?.hasGaps) return 'Hatched: the function has no value here';
}

/** Above 2-D, what the picture is a picture of. */
export function projectionNote(scene: Pick<Scene, 'flight' | 'frame' | 'view'>): string {
  const { flight, view } = scene;
  const { dim } = flight.plan.problem;
  if (dim === 2 || view.camera === 'parallel') return '';
  const dust = view.layers.includes('dust') && view.camera !== 'surface' ? '; outer dust from all axes' : '';
  return `${flight.axes.map((axis) => axisName(axis, dim)).join(', ')}; slice through ${sliceIn(scene).name}${dust}`;
}
