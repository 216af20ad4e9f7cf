import { POINT_STRIDE } from '../../../flight/visitedPoints';
import type { Camera } from './camera';
import type { PointStyle } from './VisitedLayer';
import { circle } from './drawing';
import { lineWidth, type PaneModel } from './paneInput';

const SPARSE_MARKS = 300;

/** The more marks a flight leaves, the smaller and fainter each is, or they would bury the picture. */
export function speckStyle(pane: PaneModel, camera: Camera, marks: Float64Array, colour: string): PointStyle {
  const weight = Math.min(1, Math.sqrt((SPARSE_MARKS * POINT_STRIDE) / marks.length));
  // With this few marks, each is drawn to be seen on its own.
  const size =
    (pane.flight.plan.population * pane.flight.latest.t <= SPARSE_MARKS ? 4.5 : 1.5 + 1.3 * weight) *
    lineWidth(pane);
  return {
    key: `${camera.key} ${colour} ${size}`,
    prepare: (context) =>
      void Object.assign(context, { fillStyle: colour, globalAlpha: 0.45 + 0.35 * weight }),
    mark: (context, across, up) =>
      context.fillRect(camera.x(across) - size / 2, camera.y(up) - size / 2, size, size),
  };
}

/** The radius of what one visit reveals. A particle learns a single value; this is only large enough to see its tint. */
export const sightOf = ({ em }: PaneModel): number => 0.55 * em;

/** Covers everything, and opens a hole at each visited place; in 1-D, a slit. */
export function fogStyle(pane: PaneModel, camera: Camera): PointStyle {
  const { palette, width, height, flight } = pane;
  const sight = sightOf(pane);
  return {
    key: `${camera.key} ${palette.fog} ${sight}`,
    prepare(context) {
      context.fillStyle = palette.fog;
      context.fillRect(0, 0, width, height);
      context.globalCompositeOperation = 'destination-out';
    },
    mark(context, across, up) {
      context.beginPath();
      if (flight.plan.problem.dim === 1) context.rect(camera.x(across) - sight, 0, 2 * sight, height);
      else circle(context, camera.x(across), camera.y(up), sight);
      context.fill();
    },
  };
}
