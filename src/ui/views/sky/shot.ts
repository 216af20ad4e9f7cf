import { frameAt, iterationAt, type Flight } from '../../../flight/flight';
import type { Frame } from '../../../flight/frame';
import type { View } from '../../../scenario/view';
import type { Sheet } from '../../kit/CanvasHost';
import { swarmColour, type Palette } from '../../kit/palette';

/** Everything that decides one pane's picture, on screen or in an export. */
export interface Shot extends Sheet {
  /** All of them, since panes share a scale. */
  flights: Flight[];
  swarm: number;
  t: number;
  view: View;
  palette: Palette;
  /** The inspected particle, if it is in this swarm. */
  particle?: number;
}

/** A shot with the frames around its playhead looked up. */
export interface Scene extends Shot {
  flight: Flight;
  colour: string;
  frame: Frame;
  /** The frame that the particles are gliding to, and the share of the way that they have come. */
  next: Frame;
  glide: number;
}

/** While the playhead's frame is on its way, the nearest one at hand. */
function nearestFrame(flight: Flight, t: number): Frame {
  const distance = (frame: Frame): number => Math.abs(frame.t - t);
  return [...flight.frames.values(), flight.latest].reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

export function sceneOf(shot: Shot): Scene {
  const flight = shot.flights[shot.swarm];
  const frame = frameAt(flight, shot.t) ?? nearestFrame(flight, shot.t);
  const next = (frame.t === iterationAt(flight, shot.t) && frameAt(flight, frame.t + 1)) || frame;
  return {
    ...shot,
    flight,
    frame,
    next,
    glide: next === frame ? 0 : shot.t % 1,
    colour: swarmColour(shot.palette, shot.swarm),
  };
}

/** Particles are drawn smaller as they grow many. */
export const particleRadius = ({ em, flight, view }: Scene): number =>
  Math.max(
    1.5,
    em * (view.present === 'on' ? 0.38 : 0.34) * Math.min(1, (60 / flight.plan.population) ** 0.33),
  );

export const lineWidth = ({ em, view }: Shot): number => em / (view.present === 'on' ? 11 : 14);
