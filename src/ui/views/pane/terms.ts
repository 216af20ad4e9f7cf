import { toBoxUnits } from '../../../problems/problem';
import { arrow, circle, stroke } from './drawing';
import { lineWidth, particleRadius, type PaneModel } from './paneInput';
import type { Projection } from './swarm';

const TERMS = ['inertia', 'cognitive', 'social'] as const;
/** The stage at which the particle lands. */
const LANDING = 5;

/** Beside the code or the worksheet: the terms of the move so far, tip to tail from the particle. */
export function paintTerms(context: CanvasRenderingContext2D, pane: PaneModel, place: Projection): void {
  const { view, frame, flight, palette, em, glide } = pane;
  const { move } = frame;
  if (!view.beside || !view.stage || !move || glide) return;
  const { box, dim } = flight.plan.problem;
  const pixelOf = ([across, up]: number[]): [number, number] =>
    place(toBoxUnits(box, flight.axes[0], across), toBoxUnits(box, flight.axes[1], up));
  const cased = (colour: string, trace: () => void): void => {
    stroke(context, { colour: palette.backdrop, width: 5.5 * lineWidth(pane) }, trace);
    stroke(context, { colour, width: 2.6 * lineWidth(pane) }, trace);
  };
  let tail = move.axes.map(({ x }) => x);
  const level = pixelOf(tail)[1];
  const stagger = Math.sign(pane.height / 2 - level) * 0.7 * em;
  TERMS.slice(0, view.stage).forEach((term, index) => {
    const tip = tail.map((at, side) => at + move.axes[side][term]);
    // On a curve all three lie along one line, so each gets a row of its own.
    const [from, to] = [tail, tip]
      .map(pixelOf)
      .map(([x, y]) => [x, dim === 1 ? level + (index + 1) * stagger : y]);
    cased(palette[term], () => arrow(context, from, to, 0.6 * em));
    tail = tip;
  });
  if (view.stage === LANDING)
    cased(palette.ink, () => circle(context, ...pixelOf(move.landed), particleRadius(pane)));
}
