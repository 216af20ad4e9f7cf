import type { Flight } from '../../../flight/flight';
import { InputError } from '../../../problems/inputError';
import { showNumber } from '../../../scenario/format';
import { encodeGif } from './gif';
import { ExportFrame } from './ExportFrame';
import { encodeMp4 } from './mp4';

export const MOVIES = {
  mp4: { label: 'MP4', width: 1280, rate: 30, maxSeconds: 120, encode: encodeMp4 },
  gif: { label: 'GIF', width: 800, rate: 20, maxSeconds: 20, encode: encodeGif },
};

export interface MovieRequest {
  kind: keyof typeof MOVIES;
  from: number;
  to: number;
  /** Iterations a second. */
  speed: number;
}

/** Renders every frame in turn, so a slow machine takes longer but drops none. */
export async function renderMovie(
  flights: Flight[],
  { kind, from, to, speed }: MovieRequest,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<BlobPart> {
  const { label, width, rate, maxSeconds, encode } = MOVIES[kind];
  const seconds = (to - from) / speed;
  if (seconds <= 0) throw new InputError('The range must end after it starts.');
  if (seconds > maxSeconds)
    throw new InputError(
      `That is ${showNumber(seconds)} s, over the limit of ${maxSeconds} s for ${label}. Shorten the range or raise the speed.`,
    );

  async function* draw(
    count: number,
    offsetOf: (frame: number) => number,
    onShare?: typeof onProgress,
  ): AsyncIterable<HTMLCanvasElement> {
    const picture = new ExportFrame(flights, width);
    try {
      for (let frame = 0; frame < count; frame++) {
        await picture.draw(Math.min(to, from + offsetOf(frame)), signal);
        yield picture.canvas;
        onShare?.((frame + 1) / count);
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
      }
    } finally {
      picture.close();
    }
  }
  onProgress(0);
  return encode({
    rate,
    frames: () => draw(Math.ceil(seconds * rate) + 1, (frame) => (frame * speed) / rate, onProgress),
    samples: (count) => draw(count, (frame) => (frame * (to - from)) / (count - 1)),
  });
}

const PICTURE_WIDTH = 1920;

export async function renderPicture(flights: Flight[], t: number): Promise<BlobPart> {
  const picture = new ExportFrame(flights, PICTURE_WIDTH);
  await picture.draw(t).finally(() => picture.close());
  return new Promise((resolve, reject) =>
    picture.canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The picture could not be encoded.')),
    ),
  );
}
