import { valuesOf, type Settings } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import { paintRelief, type Look } from './relief';
import type { Region, Slice } from './slice';
import { heightCurveOf, survey, type Terrain } from './survey';

export interface LandscapeRequest {
  settings: Settings;
  slice: Slice;
  region: Region;
  /** Along each side. */
  pixels: number;
  /** The most samples along each side of a pixel. */
  samples: number;
  /** No coarse picture is wanted first. */
  sharpOnly?: boolean;
  withTerrain?: boolean;
  look: Omit<Look, 'sign'>;
}

/** A square picture of a region, transparent where the function has no finite value. */
export interface Landscape {
  image: ImageBitmap;
  region: Region;
  /** A coarse survey, for the 3-D surface, when asked for. */
  terrain?: Terrain;
  /** The values at the two ends of the tints; absent where it is flat. */
  values?: [best: number, worst: number];
  flat: boolean;
  hasGaps: boolean;
  /** False for the coarse picture that comes first. */
  sharp: boolean;
}

const COARSE_CELLS = 128;
/** Roughly the terms that can be worked out in a third of a second. */
const WORK_BUDGET = 4.5e7;

/** Roughly what one evaluation costs, in terms of a sum. */
export function workOf(settings: Settings): number {
  const { fn, dim, formula } = valuesOf(settings);
  return 12 + dim * (fn === 'custom' ? Math.min(8, 1 + formula.length / 25) : 1);
}

export function* paintLandscape(
  request: LandscapeRequest & { sharp: boolean },
): Generator<Landscape | undefined> {
  const { settings, slice, region, sharp, withTerrain } = request;
  const { problem } = toPlan({ settings, changes: [] });
  const curve = heightCurveOf(problem, slice, region);
  const surveyAt = (size: number, samples: number): Generator<undefined, Terrain> =>
    survey(problem, slice, region, curve, [size, samples]);

  const affordable = Math.floor(Math.sqrt(WORK_BUDGET / workOf(settings)));
  // A typed formula is slow until the engine has compiled it, which is just when its first picture is due.
  const coarseSamples = affordable > 1200 && (withTerrain || valuesOf(settings).fn !== 'custom') ? 2 : 1;
  const coarse = !sharp || withTerrain ? yield* surveyAt(COARSE_CELLS, coarseSamples) : undefined;
  const fine = Math.min(request.pixels, affordable);
  const terrain = sharp
    ? yield* surveyAt(fine, Math.min(request.samples, Math.floor(affordable / fine)))
    : coarse!;

  const { size, tones } = terrain;
  const image = new ImageData(size, size);
  const line = Math.max(0.6, (request.look.line * size) / request.pixels);
  paintRelief(terrain, { ...request.look, line, sign: problem.sign }, image.data);
  const canvas = new OffscreenCanvas(size, size);
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  yield {
    image: canvas.transferToImageBitmap(),
    region,
    terrain: coarse && { size: coarse.size, tones: coarse.tones },
    values: curve && [problem.sign * curve.low, problem.sign * curve.high],
    flat: !curve && tones.some(Number.isFinite),
    hasGaps: tones.includes(NaN),
    sharp,
  };
}
