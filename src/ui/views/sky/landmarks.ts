import { toBoxUnits } from '../../../problems/problem';
import { circle, segment, star, stroke } from './ink';
import { lineWidth, particleRadius, type Scene } from './shot';
import type { Place } from './swarm';

const COMPASS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Where the known optima lie on the axes on show, in box units. */
export function optimaOf({ flight: { plan, axes } }: Pick<Scene, 'flight'>): [number, number][] {
  const { box, optimum } = plan.problem;
  const [a, b] = axes;
  return (optimum?.points ?? []).map((point) => [toBoxUnits(box, a, point[a]), toBoxUnits(box, b, point[b])]);
}

export const bestPlaceOf = ({ frame: { leader, p } }: Scene): [number, number] | undefined =>
  leader < 0 ? undefined : [p[2 * leader], p[2 * leader + 1]];

/** A sight on each optimum. The swarm cannot see these, so the fog hides them. */
export function paintOptima(context: CanvasRenderingContext2D, scene: Scene, place: Place): void {
  const { palette, em, view } = scene;
  if (view.layers.includes('fog')) return;
  const trace = (): void => {
    for (const [x, y] of optimaOf(scene).map((optimum) => place(...optimum))) {
      circle(context, x, y, 0.42 * em);
      for (const [dx, dy] of COMPASS)
        segment(context, x + 0.42 * em * dx, y + 0.42 * em * dy, x + 0.75 * em * dx, y + 0.75 * em * dy);
    }
  };
  stroke(context, { colour: palette.outline, width: 3.2 * lineWidth(scene), alpha: 0.55 }, trace);
  stroke(context, { colour: '#ffffff', width: 1.4 * lineWidth(scene) }, trace);
}

export function paintBest(context: CanvasRenderingContext2D, scene: Scene, place: Place): void {
  const best = bestPlaceOf(scene);
  if (!best) return;
  context.lineJoin = 'round';
  stroke(context, { colour: scene.palette.outline, width: 2.4 * lineWidth(scene) }, () =>
    star(context, ...place(...best), Math.max(0.5 * scene.em, 1.75 * particleRadius(scene))),
  );
  context.fillStyle = scene.palette.star;
  context.fill();
}
