// The browser's encoder is driven from here, and the library only writes the container: its own wrappers weigh 21 kB.
import { BufferTarget, EncodedPacket, EncodedVideoPacketSource, Mp4OutputFormat, Output } from 'mediabunny';
import { InputError } from '../../../problems/inputError';
import type { Film } from './film';

/** H.264 plays in every slide program; browsers without it have VP9. Level 4 holds up to 1920×1080. */
const CODECS = [
  ['avc', 'avc1.640028'],
  ['avc', 'avc1.42e028'],
  ['vp9', 'vp09.00.40.08'],
] as const;
const BITRATE = 6e6;
const KEY_FRAME_SECONDS = 2;
const MOST_QUEUED = 4;

async function startEncoder(
  output: Output,
  { width, height }: HTMLCanvasElement,
  framerate: number,
  onError: (error: Error) => void,
): Promise<VideoEncoder> {
  for (const [family, codec] of typeof VideoEncoder === 'undefined' ? [] : CODECS) {
    const config = { codec, width, height, framerate, bitrate: BITRATE };
    if (!(await VideoEncoder.isConfigSupported(config)).supported) continue;
    const track = new EncodedVideoPacketSource(family);
    output.addVideoTrack(track, { frameRate: framerate });
    await output.start();
    const encoder = new VideoEncoder({
      output: (chunk, metadata) =>
        void track.add(EncodedPacket.fromEncodedChunk(chunk), metadata).catch(onError),
      error: onError,
    });
    encoder.configure(config);
    return encoder;
  }
  throw new InputError('This browser cannot encode video here. Save a GIF instead.');
}

export async function encodeMp4({ rate, frames }: Film): Promise<BlobPart> {
  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'in-memory' }),
    target: new BufferTarget(),
  });
  let encoder: VideoEncoder | undefined;
  let failure: Error | undefined;
  try {
    let count = 0;
    for await (const canvas of frames()) {
      encoder ??= await startEncoder(output, canvas, rate, (error) => (failure ??= error));
      while (encoder.encodeQueueSize > MOST_QUEUED && !failure) await new Promise((done) => setTimeout(done));
      if (failure) throw failure;
      const frame = new VideoFrame(canvas, { timestamp: (1e6 * count) / rate, duration: 1e6 / rate });
      encoder.encode(frame, { keyFrame: count++ % (KEY_FRAME_SECONDS * rate) === 0 });
      frame.close();
    }
    await encoder?.flush();
    if (failure) throw failure;
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  } finally {
    if (encoder?.state === 'configured') encoder.close();
  }
  return output.target.buffer!;
}
