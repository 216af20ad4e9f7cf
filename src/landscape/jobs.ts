import { range } from 'd3-array';
import { contours, type ContourMultiPolygon } from 'd3-contour';
import { interpolateRgb } from 'd3-interpolate';
import { survey, type Region, type Slice, type Terrain } from './terrain';
import type { Settings } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';

export interface TerrainRequest {
  settings: Settings;
  slice: Slice;
  region: Region;
  /** Samples along each side. */
  cells: number;
}

export interface LandscapeRequest extends TerrainRequest {
  pixels: number;
  lineWidth: number;
  colours: { best: string; worst: string; line: string };
}

/** A square picture of a region, transparent where the function has no finite value. */
export interface Landscape {
  image: ImageBitmap;
  region: Region;
  flat: boolean;
  hasGaps: boolean;
}

const LEVELS = range(1, 10).map((level) => level / 10);

export function* surveyTerrain({
  settings,
  slice,
  region,
  cells,
}: TerrainRequest): Generator<Terrain | undefined, Terrain> {
  const terrain = yield* survey(toPlan({ settings, changes: [] }).problem, slice, region, cells);
  yield terrain;
  return terrain;
}

function toPath({ coordinates }: ContourMultiPolygon): Path2D {
  const path = new Path2D();
  for (const ring of coordinates.flat()) {
    path.moveTo(ring[0][0], ring[0][1]);
    for (const point of ring) path.lineTo(point[0], point[1]);
  }
  return path;
}

/** A canvas of one pixel a cell, opaque where the function has no value. */
function gapsOf({ size, tones }: Terrain): OffscreenCanvas {
  const canvas = new OffscreenCanvas(size, size);
  const image = new ImageData(size, size);
  tones.forEach((tone, at) => (image.data[4 * at + 3] = Number.isNaN(tone) ? 255 : 0));
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas;
}

/** The region is surveyed one cell wider all round, so that contours close outside the picture. */
function widened({ left, right, bottom, top }: Region, cells: number): Region {
  const [across, up] = [(right - left) / cells, (top - bottom) / cells];
  return { left: left - across, right: right + across, bottom: bottom - up, top: top + up };
}

export function* paintLandscape(request: LandscapeRequest): Generator<Landscape | undefined> {
  const { settings, slice, region, cells, pixels, colours } = request;
  const { problem } = toPlan({ settings, changes: [] });
  const terrain = yield* survey(problem, slice, widened(region, cells), cells + 2);
  const { size, flat } = terrain;

  const canvas = new OffscreenCanvas(pixels, pixels);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const shade = interpolateRgb(colours.best, colours.worst);
  context.scale(pixels / cells, pixels / cells);
  context.translate(-1, -1);
  context.fillStyle = shade(0);
  context.fillRect(0, 0, size, size);

  const tones = terrain.tones.map((tone) => (Number.isNaN(tone) ? 1 : tone));
  const tracer = contours().size([size, size]);
  const lines: Path2D[] = [];
  for (const level of LEVELS) {
    lines.push(toPath(tracer.contour(tones as unknown as number[], level)));
    context.fillStyle = shade(level / LEVELS.at(-1)!);
    context.fill(lines.at(-1)!, 'evenodd');
    yield;
  }
  context.strokeStyle = colours.line;
  context.lineWidth = (request.lineWidth * cells) / pixels;
  context.lineJoin = 'round';
  for (const line of lines) context.stroke(line);

  const hasGaps = terrain.tones.some(Number.isNaN);
  if (hasGaps) {
    context.globalCompositeOperation = 'destination-out';
    // Twice, so that no contour line survives along the edge of a gap.
    const gaps = gapsOf(terrain);
    for (let pass = 0; pass < 2; pass++) context.drawImage(gaps, 0, 0);
  }
  yield { image: canvas.transferToImageBitmap(), region, flat, hasGaps };
}
