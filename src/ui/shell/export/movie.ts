import type { Flight } from '../../../flight/flight';
import { InputError } from '../../../problems/inputError';
import { showNumber } from '../../../scenario/format';
import { gifEncoder, mp4Encoder, type Encoder } from './encoders';
import { Slide } from './Slide';

export const MOVIES = {
  mp4: { label: 'MP4', type: 'video/mp4', width: 1280, rate: 30, maxSeconds: 120, encoder: mp4Encoder },
  gif: { label: 'GIF', type: 'image/gif', width: 800, rate: 20, maxSeconds: 20, encoder: gifEncoder },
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
  const { label, width, rate, maxSeconds, encoder: makeEncoder } = MOVIES[kind];
  const seconds = (to - from) / speed;
  if (seconds <= 0) throw new InputError('The range must end after it starts.');
  if (seconds > maxSeconds)
    throw new InputError(
      `That is ${showNumber(seconds)} s, over the limit of ${maxSeconds} s for ${label}. Shorten the range or raise the speed.`,
    );

  const slide = new Slide(flights, width);
  const last = Math.ceil(seconds * rate);
  let encoder: Encoder | undefined;
  try {
    encoder = await makeEncoder(slide.canvas, rate);
    for (let frame = 0; frame <= last; frame++) {
      await slide.draw(Math.min(to, from + (frame * speed) / rate), signal);
      await encoder.add();
      onProgress(frame / last);
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    }
    return await encoder.finish();
  } finally {
    encoder?.close();
    slide.close();
  }
}

const PICTURE_WIDTH = 1920;

export async function renderPicture(flights: Flight[], t: number): Promise<BlobPart> {
  const slide = new Slide(flights, PICTURE_WIDTH);
  await slide.draw(t).finally(() => slide.close());
  return new Promise((resolve, reject) =>
    slide.canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The picture could not be encoded.')),
    ),
  );
}
