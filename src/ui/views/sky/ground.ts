import type { Region, Slice } from '../../../landscape/terrain';
import { centreOf } from '../../../problems/problem';
import type { Settings } from '../../../scenario/scenario';
import type { Landscape, LandscapeRequest } from '../../../landscape/jobs';
import type { Camera } from './camera';
import { lineWidth, type Scene } from './shot';

export const BOX: Region = { left: -1, right: 1, bottom: -1, top: 1 };

/** Above 2-D: the plane that the contours show, and its name. */
export function sliceIn({
  flight,
  frame,
  view,
}: Pick<Scene, 'flight' | 'frame' | 'view'>): Slice & { name: string } {
  const { optimum, box, dim } = flight.plan.problem;
  const { axes } = flight;
  const best = view.slice === 'best' || !optimum ? frame.bestPosition : undefined;
  const point = best ?? optimum?.points[0] ?? Array.from({ length: dim }, (_, axis) => centreOf(box, axis));
  // The axes on show vary anyway, and must not make equal slices look different.
  const through = point.map((value, axis) => (axes.includes(axis) ? 0 : value));
  return { axes, through, name: best ? 'the swarm’s best' : optimum ? 'the optimum' : 'the centre' };
}

/** The settings that shape the landscape, so that other changes reuse its picture. */
export function landscapeSettings({ flight }: Pick<Scene, 'flight'>): Settings {
  const { fn, formula, direction, dim, xmax, box } = flight.spec.settings;
  return Object.fromEntries(
    Object.entries({ fn, formula, direction, dim, xmax, box }).filter(([, value]) => value !== undefined),
  );
}

/** A square that covers the view, in coarse steps so that a small move needs no new picture. */
function regionIn({ width, height }: Scene, camera: Camera): Region {
  const limit = (units: number): number => (camera.rim ? Math.max(-1, Math.min(1, units)) : units);
  const [left, right] = [camera.across(0), camera.across(width)].map(limit);
  const [bottom, top] = [camera.up(height), camera.up(0)].map(limit);
  const span = Math.max(right - left, top - bottom, 1e-14);
  const side = 2 ** (Math.ceil(2 * Math.log2(1.15 * span)) / 2);
  if (camera.rim && side >= 2) return BOX;
  const [x, y] = [left + right, bottom + top].map((twice) => Math.round(twice / 2 / (side / 8)) * (side / 8));
  const inside = (middle: number): number =>
    camera.rim ? Math.max(side / 2 - 1, Math.min(1 - side / 2, middle)) : middle;
  return {
    left: inside(x) - side / 2,
    right: inside(x) + side / 2,
    bottom: inside(y) - side / 2,
    top: inside(y) + side / 2,
  };
}

const PIXEL_STEP = 32;
const MOST_PIXELS = 1400;

export function landscapeRequest(scene: Scene, camera: Camera): LandscapeRequest {
  const { palette, ratio, view } = scene;
  const region = regionIn(scene, camera);
  const { axes, through } = sliceIn(scene);
  // The following camera never rests, so it takes one size.
  const moving = view.camera === 'follow';
  const shown = moving
    ? 1.4 * Math.max(scene.width, scene.height)
    : camera.x(region.right) - camera.x(region.left);
  const pixels = Math.min(MOST_PIXELS, PIXEL_STEP * Math.ceil(Math.max(1, shown * ratio) / PIXEL_STEP));
  return {
    settings: landscapeSettings(scene),
    slice: { axes, through },
    region,
    pixels,
    cells: through.length > 50 ? 150 : 220,
    lineWidth: 0.8 * lineWidth(scene) * ratio,
    colours: { best: palette.landBest, worst: palette.landWorst, line: palette.landLine },
  };
}

function hatch(context: CanvasRenderingContext2D, { width, height, em, palette }: Scene): void {
  context.beginPath();
  for (let x = -height; x < width; x += 0.7 * em) {
    context.moveTo(x, height);
    context.lineTo(x + height, 0);
  }
  context.strokeStyle = palette.edge;
  context.lineWidth = 0.75;
  context.stroke();
}

/** A region's place in the pane, as x, y, width and height. */
export function rectangleOf(
  camera: Camera,
  { left, right, bottom, top }: Region,
): [number, number, number, number] {
  return [camera.x(left), camera.y(top), camera.x(right) - camera.x(left), camera.y(bottom) - camera.y(top)];
}

export function paintGround(
  context: CanvasRenderingContext2D,
  scene: Scene,
  camera: Camera,
  landscape?: Landscape,
): void {
  const { width, height, palette } = scene;
  // A picture left over from a linear view would be drawn askew through the lens.
  if (!landscape || (camera.rim && Object.values(landscape.region).some((edge) => Math.abs(edge) > 1)))
    return;
  const place = rectangleOf(camera, landscape.region);
  if (landscape.hasGaps) {
    context.save();
    context.beginPath();
    context.rect(...place);
    context.clip();
    hatch(context, scene);
    context.restore();
  }
  context.drawImage(landscape.image, ...place);
  if (camera.rim) return;
  // The function goes on outside the box, but home should stand out.
  context.beginPath();
  context.rect(0, 0, width, height);
  context.rect(...rectangleOf(camera, BOX));
  context.fillStyle = `${palette.sky}99`;
  context.fill('evenodd');
}
