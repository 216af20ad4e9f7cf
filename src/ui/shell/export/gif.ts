import { GIFEncoder, nearestColorIndex, quantize, type Palette } from 'gifenc';
import type { Film } from './film';

const SAMPLE_FRAMES = 6;
/** The one index that is not a colour. It lets the frame before show through. */
const UNCHANGED = 127;
/** A pixel is redrawn only if that brings it this much nearer its true colour, of 255. */
const NOTICEABLE = 8;
const LEAVE_IN_PLACE = 1;

const pixelsOf = (canvas: HTMLCanvasElement): Uint8ClampedArray =>
  canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data;

async function paletteOf(film: Film): Promise<Palette> {
  const samples: Uint8ClampedArray[] = [];
  for await (const canvas of film.samples(SAMPLE_FRAMES)) samples.push(pixelsOf(canvas));
  const all = new Uint8ClampedArray(samples.length * samples[0].length);
  samples.forEach((pixels, index) => all.set(pixels, index * pixels.length));
  return quantize(all, UNCHANGED);
}

/** Gives a function from each frame's pixels to palette indexes, `UNCHANGED` wherever what is shown will do. */
function changeFinder(palette: Palette): (pixels: Uint8ClampedArray) => Uint8Array {
  const nearest = new Uint8Array(1 << 18).fill(UNCHANGED);
  let shown: Uint8Array | undefined;
  const miss = (index: number, red: number, green: number, blue: number): number => {
    const colour = palette[index];
    return Math.max(Math.abs(colour[0] - red), Math.abs(colour[1] - green), Math.abs(colour[2] - blue));
  };
  return (pixels) => {
    const changes = new Uint8Array(pixels.length / 4).fill(UNCHANGED);
    shown ??= changes.slice();
    for (let at = 0; at < changes.length; at++) {
      const red = pixels[4 * at];
      const green = pixels[4 * at + 1];
      const blue = pixels[4 * at + 2];
      const bin = ((red >> 2) << 12) | ((green >> 2) << 6) | (blue >> 2);
      if (nearest[bin] === UNCHANGED) nearest[bin] = nearestColorIndex(palette, [red, green, blue]);
      const best = nearest[bin];
      const old = shown[at];
      if (old === best) continue;
      if (old === UNCHANGED || miss(old, red, green, blue) - miss(best, red, green, blue) > NOTICEABLE)
        shown[at] = changes[at] = best;
    }
    return changes;
  };
}

/** One palette serves the whole film, and each frame holds only the pixels that changed. */
export async function encodeGif(film: Film): Promise<BlobPart> {
  const colours = await paletteOf(film);
  const changesIn = changeFinder(colours);
  const gif = GIFEncoder();
  let palette: Palette | undefined = Array.from(
    { length: UNCHANGED + 1 },
    (_, at) => colours[at] ?? [0, 0, 0],
  );
  for await (const canvas of film.frames()) {
    gif.writeFrame(changesIn(pixelsOf(canvas)), canvas.width, canvas.height, {
      palette,
      colorDepth: Math.log2(UNCHANGED + 1),
      delay: 1000 / film.rate,
      transparent: true,
      transparentIndex: UNCHANGED,
      dispose: LEAVE_IN_PLACE,
    });
    // The first frame's palette is the whole file's.
    palette = undefined;
  }
  gif.finish();
  return gif.bytes();
}
