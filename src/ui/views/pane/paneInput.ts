import { frameAt, iterationAt, type Flight } from '../../../flight/flight';
import type { Frame } from '../../../flight/frame';
import type { Filming } from '../../../flight/framing';
import { METHODS } from '../../../pso/methods';
import type { View } from '../../../scenario/view';
import type { FlyView } from '../../../scenario/viewKeys/fly';
import type { CanvasSize } from '../../kit/CanvasHost';
import { particleColour, swarmColour, type Palette } from '../../kit/palette';

/** The link keys that a pane reads. `INITIAL_VIEW` has them all. */
export type PaneView = FlyView & Pick<View, 'present' | 'beside'>;

/** Everything that decides one pane's picture, on screen or in an export. */
export interface PaneInput extends CanvasSize, Filming {
  /** Where the screen has a switch that names the scale. The box keeps clear of one beside it. */
  scaleSwitch?: 'beside' | 'below';
  /** All of them, since panes share a scale. */
  flights: Flight[];
  swarm: number;
  t: number;
  view: PaneView;
  palette: Palette;
  /** The inspected particle, if it is in this swarm. */
  particle?: number;
  /** The function is unknown: the ground is plain, with no optimum and no verdict. `fn=none` implies it. */
  noFunction?: boolean;
  /** Leaves out the global and personal bests, which would give an exercise away. */
  hideBests?: boolean;
  /** A thumbnail: its landscape is sampled more sparsely, and no coarse picture comes first. */
  draft?: boolean;
}

/** An input with the frames around its playhead looked up. */
export interface PaneModel extends PaneInput {
  flight: Flight;
  /** The swarm's colour, and the brighter one of its particles. */
  colour: string;
  bright: string;
  frame: Frame;
  /** The frame that the particles are gliding to, and the share of the way that they have come. */
  next: Frame;
  glide: number;
  /** Particles shrink by this factor as the camera pulls back. */
  markScale?: number;
  /** Where something will be painted over the swarm, so that marks there can be skipped. */
  covered?: [x: number, y: number, width: number, height: number];
}

/** The playhead's frame or, while that is on its way, the nearest one at hand. */
export function frameNear(flight: Flight, t: number): Frame {
  const distance = (frame: Frame): number => Math.abs(frame.t - t);
  return (
    frameAt(flight, t) ??
    [...flight.frames.values(), flight.latest].reduce((a, b) => (distance(b) < distance(a) ? b : a))
  );
}

/** A member that is replaced by another does not travel there. */
export const jumps = ({ plan }: Flight): boolean => METHODS[plan.method].motion === 'jump';

export function modelOf(input: PaneInput): PaneModel {
  const flight = input.flights[input.swarm];
  const frame = frameNear(flight, input.t);
  const next = (frame.t === iterationAt(flight, input.t) && frameAt(flight, frame.t + 1)) || frame;
  return {
    ...input,
    noFunction: input.noFunction || flight.plan.problem.valueless,
    flight,
    frame,
    next,
    glide: next === frame || jumps(flight) ? 0 : input.t % 1,
    colour: swarmColour(input.palette, input.swarm),
    bright: particleColour(input.palette, input.swarm),
  };
}

/** Particles are drawn smaller as they grow many. */
export const particleRadius = ({ em, flight, width, height, markScale = 1 }: PaneModel): number =>
  Math.max(
    1.5,
    em *
      0.35 *
      markScale *
      Math.min(1.15, 0.35 + Math.min(width, height) / (28 * em)) *
      Math.min(1, (60 / flight.plan.population) ** 0.33),
  );

export const lineWidth = ({ em }: Pick<PaneInput, 'em'>): number => em / 14;
