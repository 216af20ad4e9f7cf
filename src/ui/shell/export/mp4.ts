import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
} from 'mediabunny';
import { InputError } from '../../../problems/inputError';
import type { Film } from './film';

const quality = new Quality({ bitrate: 6e6 });

async function startTrack(
  output: Output,
  canvas: HTMLCanvasElement,
  frameRate: number,
): Promise<CanvasSource> {
  const { width, height } = canvas;
  // H.264 plays in every slide program; browsers without it have VP9.
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9'], { width, height, quality, frameRate });
  if (!codec) throw new InputError('This browser cannot encode video here. Save a GIF instead.');
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  return source;
}

export async function encodeMp4({ rate, frames }: Film): Promise<BlobPart> {
  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'in-memory' }),
    target: new BufferTarget(),
  });
  try {
    let source: CanvasSource | undefined;
    let frame = 0;
    for await (const canvas of frames()) {
      source ??= await startTrack(output, canvas, rate);
      await source.add(frame++ / rate, 1 / rate);
    }
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return output.target.buffer!;
}
