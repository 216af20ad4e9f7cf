import { InputError } from '../../../problems/inputError';
import type { Film } from './film';
import { writeMp4, type VideoTrack } from './mp4Container';

/** H.264 plays in every slide program; browsers without it have VP9. Level 4 holds up to 1920×1080. */
const CODECS = ['avc1.640028', 'avc1.42e028', 'vp09.00.40.08'];
const BITRATE = 6e6;
const KEY_FRAME_SECONDS = 2;
const MOST_QUEUED = 4;

/** An encoder that adds its samples to the track. */
async function startEncoder(track: VideoTrack, error: (cause: Error) => void): Promise<VideoEncoder> {
  const { width, height, rate, samples } = track;
  for (const codec of typeof VideoEncoder === 'undefined' ? [] : CODECS) {
    const config = { codec, width, height, framerate: rate, bitrate: BITRATE };
    if (!(await VideoEncoder.isConfigSupported(config)).supported) continue;
    const output: EncodedVideoChunkOutputCallback = (chunk, metadata) => {
      const data = new Uint8Array(chunk.byteLength);
      chunk.copyTo(data);
      samples.push({ data, frame: Math.round((chunk.timestamp * rate) / 1e6), isKey: chunk.type === 'key' });
      const description = codec.startsWith('avc') && metadata?.decoderConfig?.description;
      if (description) track.avcConfig ??= new Uint8Array(description as ArrayBuffer);
    };
    const encoder = new VideoEncoder({ output, error });
    encoder.configure(config);
    return encoder;
  }
  throw new InputError('This browser cannot encode video here. Save a GIF instead.');
}

export async function encodeMp4({ rate, frames }: Film): Promise<BlobPart> {
  const track: VideoTrack = { width: 0, height: 0, rate, samples: [] };
  let encoder: VideoEncoder | undefined;
  let failure: Error | undefined;
  try {
    let count = 0;
    for await (const canvas of frames()) {
      [track.width, track.height] = [canvas.width, canvas.height];
      encoder ??= await startEncoder(track, (error) => (failure = error));
      while (encoder.encodeQueueSize > MOST_QUEUED && !failure) await new Promise((done) => setTimeout(done));
      if (failure) throw failure;
      const frame = new VideoFrame(canvas, { timestamp: (1e6 * count) / rate, duration: 1e6 / rate });
      encoder.encode(frame, { keyFrame: count++ % (KEY_FRAME_SECONDS * rate) === 0 });
      frame.close();
    }
    await encoder?.flush();
    return writeMp4(track);
  } finally {
    if (encoder?.state === 'configured') encoder.close();
  }
}
