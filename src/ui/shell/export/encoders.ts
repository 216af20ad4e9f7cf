import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { BufferTarget, EncodedPacket, EncodedVideoPacketSource, Mp4OutputFormat, Output } from 'mediabunny';
import { InputError } from '../../../problems/inputError';

/** Takes a canvas's picture frame by frame, and gives a file. */
export interface Encoder {
  add(): Promise<void>;
  finish(): Promise<BlobPart>;
  close(): void;
}

export function gifEncoder(canvas: HTMLCanvasElement, rate: number): Encoder {
  const gif = GIFEncoder();
  const { width, height } = canvas;
  return {
    async add() {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, width, height);
      const palette = quantize(data, 128);
      gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: 1000 / rate });
    },
    async finish() {
      gif.finish();
      return gif.bytes();
    },
    close: () => {},
  };
}

/** H.264 plays in every slide program; browsers without it have VP9. */
const CODECS = [
  ['avc', 'avc1.4d0028'],
  ['avc', 'avc1.420028'],
  ['vp9', 'vp09.00.40.08'],
] as const;
const BITRATE = 6e6;
const LONGEST_QUEUE = 4;

/** Drives WebCodecs itself and leaves only the container to the library, whose own encoder would add 20 kB. */
export async function mp4Encoder(canvas: HTMLCanvasElement, rate: number): Promise<Encoder> {
  const configOf = (codec: string): VideoEncoderConfig => ({
    codec,
    width: canvas.width,
    height: canvas.height,
    bitrate: BITRATE,
    framerate: rate,
  });
  const supported = await Promise.all(
    CODECS.map(
      async ([, codec]) =>
        'VideoEncoder' in window && (await VideoEncoder.isConfigSupported(configOf(codec))).supported,
    ),
  );
  if (!supported.includes(true))
    throw new InputError('This browser cannot encode video here. Save a GIF instead.');
  const [family, codec] = CODECS[supported.indexOf(true)];

  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'in-memory' }),
    target: new BufferTarget(),
  });
  const source = new EncodedVideoPacketSource(family);
  output.addVideoTrack(source, { frameRate: rate });
  let written = output.start();
  let failure: Error | undefined;
  let frames = 0;
  const encoder = new VideoEncoder({
    output: (chunk, metadata) =>
      (written = written.then(() => source.add(EncodedPacket.fromEncodedChunk(chunk), metadata))),
    error: (error) => (failure = error),
  });
  encoder.configure(configOf(codec));
  return {
    async add() {
      while (!failure && encoder.encodeQueueSize > LONGEST_QUEUE)
        await new Promise((resolve) => setTimeout(resolve, 5));
      if (failure) throw failure;
      const frame = new VideoFrame(canvas, { timestamp: (frames * 1e6) / rate, duration: 1e6 / rate });
      encoder.encode(frame, { keyFrame: frames++ % (2 * rate) === 0 });
      frame.close();
    },
    async finish() {
      await encoder.flush();
      await written;
      await output.finalize();
      return output.target.buffer!;
    },
    close: () => encoder.state !== 'closed' && encoder.close(),
  };
}
