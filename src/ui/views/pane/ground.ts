import { clamp } from '../../../problems/clamp';
import { CloseUpRelief } from '../../../landscape/CloseUpRelief';
import { workOf, type Landscape, type LandscapeRequest } from '../../../landscape/jobs';
import { BOX, squareAround, type Region, type Slice } from '../../../landscape/slice';
import { centreOf } from '../../../problems/problem';
import { valuesOf, type Settings } from '../../../scenario/scenario';
import { rampOf } from '../../kit/palette';
import { rectangleOf, type Camera, type Rectangle } from './camera';
import { segment, stroke, within } from './drawing';
import { lineWidth, type PaneModel } from './paneInput';

/** Above 2-D: the plane that the contours show, and its name. */
export function sliceIn({
  flight,
  frame,
  view,
}: Pick<PaneModel, 'flight' | 'frame' | 'view'>): Slice & { name: string } {
  const { optimum, box, dim } = flight.plan.problem;
  const { axes } = flight;
  const best = view.slice === 'best' || !optimum ? frame.bestPosition : undefined;
  const point = best ?? optimum?.points[0] ?? Array.from({ length: dim }, (_, axis) => centreOf(box, axis));
  // The axes on show vary anyway, and must not make equal slices look different.
  const through = point.map((value, axis) => (axes.includes(axis) ? 0 : value));
  return { axes, through, name: best ? 'the global best' : optimum ? 'the optimum' : 'the centre' };
}

const SHAPING = ['fn', 'formula', 'direction', 'dim', 'xmax', 'box', 'shift', 'rotate'];

/** The settings that shape the landscape, so that other changes reuse its picture. */
export function landscapeSettings(settings: Settings): Settings {
  const shaping = Object.entries(settings).filter(([key]) => SHAPING.includes(key));
  return { ...Object.fromEntries(shaping.sort(([a], [b]) => (a < b ? -1 : 1))), dim: valuesOf(settings).dim };
}

/** A square that covers the view, in coarse steps so that a small move needs no new picture. */
function regionIn({ width, height, view }: PaneModel, camera: Camera): Region {
  const boxOnly = view.camera !== 'follow';
  const limit = (units: number): number => (boxOnly ? clamp(units, -1, 1) : units);
  const [left, right] = [camera.across(0), camera.across(width)].map(limit);
  const [bottom, top] = [camera.up(height), camera.up(0)].map(limit);
  const span = Math.max(right - left, top - bottom, 1e-14);
  const side = 2 ** (Math.ceil(2 * Math.log2(1.15 * span)) / 2);
  if (boxOnly && side >= 2) return BOX;
  const [x, y] = [left + right, bottom + top].map((twice) => Math.round(twice / 2 / (side / 8)) * (side / 8));
  const inside = (middle: number): number => (boxOnly ? clamp(middle, side / 2 - 1, 1 - side / 2) : middle);
  return squareAround(inside(x), inside(y), side / 2);
}

const PIXEL_STEP = 32;
const MOST_PIXELS = 1800;

export function landscapeRequest(
  pane: PaneModel,
  region: Region,
  pixels: number,
  samples: number,
): LandscapeRequest {
  const { axes, through } = sliceIn(pane);
  return {
    settings: landscapeSettings(pane.flight.spec.settings),
    slice: { axes, through },
    region,
    pixels: Math.min(MOST_PIXELS, pixels),
    samples: pane.draft ? Math.min(samples, pixels < 120 ? 2 : 1) : samples,
    sharpOnly: pane.draft,
    withTerrain: pane.view.camera === 'surface',
    look: {
      ramp: rampOf(pane.palette),
      line: Number((Math.sqrt(lineWidth(pane)) * pane.ratio ** 0.8).toFixed(1)),
    },
  };
}

/** The landscape that a flat view needs. */
export function groundRequest(pane: PaneModel, camera: Camera): LandscapeRequest {
  const { ratio, view } = pane;
  const region = regionIn(pane, camera);
  const stepped = (side: number): number => PIXEL_STEP * Math.ceil(Math.max(1, side * ratio) / PIXEL_STEP);
  // The following camera moves all the time, so it uses one size that is quick to paint.
  if (view.camera === 'follow')
    return landscapeRequest(pane, region, stepped(1.4 * Math.max(pane.width, pane.height)), 1);
  const side = rectangleOf(camera, region)[2];
  const pixels = view.zoom === 1 ? Math.round(side * ratio) : stepped(side);
  return landscapeRequest(pane, region, pixels, pixels < 380 ? 3 : 2);
}

const SKETCH_PIXELS = 96;
let sketch: { key: string; canvas: HTMLCanvasElement } | undefined;

/** A rough picture of the box, made on the spot: on a slow device the landscape's worker takes seconds to start. */
export function sketchOf(
  { flight }: PaneModel,
  { settings, slice, look }: LandscapeRequest,
): HTMLCanvasElement {
  const key = JSON.stringify([settings, slice.axes, look.ramp]);
  if (sketch?.key !== key) {
    const { problem } = flight.plan;
    const image = new ImageData(SKETCH_PIXELS, SKETCH_PIXELS);
    new CloseUpRelief().paint(
      problem,
      2 * workOf(settings),
      slice,
      BOX,
      { ...look, sign: problem.sign },
      image,
    );
    const canvas = Object.assign(document.createElement('canvas'), {
      width: SKETCH_PIXELS,
      height: SKETCH_PIXELS,
    });
    canvas.getContext('2d')!.putImageData(image, 0, 0);
    sketch = { key, canvas };
  }
  return sketch.canvas;
}

/** What shows through where the function has no value. */
export function hatch(
  context: CanvasRenderingContext2D,
  { width, height, em, palette }: PaneModel,
  place: Rectangle,
): void {
  within(context, place, () =>
    stroke(context, { colour: palette.edge, width: 0.75 }, () => {
      for (let x = -height; x < width; x += 0.7 * em) segment(context, x, height, x + height, 0);
    }),
  );
}

export function paintGround(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  camera: Camera,
  landscape?: Landscape,
): void {
  const { width, height, palette } = pane;
  const boxOnly = pane.view.camera !== 'follow';
  // A picture left over from a linear view would be drawn askew through the lens.
  if (!landscape || (boxOnly && Object.values(landscape.region).some((edge) => Math.abs(edge) > 1))) {
    context.fillStyle = pane.noFunction ? palette.sunken : rampOf(palette)[3];
    context.fillRect(...rectangleOf(camera, BOX));
    return;
  }
  const place = rectangleOf(camera, landscape.region);
  if (landscape.hasGaps) {
    context.fillStyle = palette.backdrop;
    context.fillRect(...place);
    hatch(context, pane, place);
  }
  // Shrunk far without mipmaps, contours would shimmer.
  context.imageSmoothingQuality = place[2] * pane.ratio < 0.45 * landscape.image.width ? 'medium' : 'low';
  context.drawImage(landscape.image, ...place);
  context.imageSmoothingQuality = 'low';
  if (boxOnly) return;
  // The function goes on outside the box, but the box should stand out.
  context.beginPath();
  context.rect(0, 0, width, height);
  context.rect(...rectangleOf(camera, BOX));
  context.fillStyle = `${palette.backdrop}99`;
  context.fill('evenodd');
}
