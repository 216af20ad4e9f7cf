// An MP4 file (ISO/IEC 14496-12) of one video track at a steady frame rate. A general library for this weighs 38 kB gzipped.

interface VideoSample {
  data: Uint8Array;
  /** Its place in the order of showing. An encoder may store frames in another. */
  frame: number;
  isKey: boolean;
}

export interface VideoTrack {
  width: number;
  height: number;
  /** Frames a second, which is also the file's unit of time. */
  rate: number;
  /** H.264's decoder configuration, as the encoder gave it. Without it, the samples are 8-bit VP9. */
  avcConfig?: Uint8Array;
  samples: VideoSample[];
}

const u16 = (...values: number[]): number[] => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const u32 = (...values: number[]): number[] => values.flatMap((value) => u16(value >> 16, value));
const zeros = (count: number): number[] => Array<number>(count).fill(0);
const ascii = (text: string): number[] => [...new TextEncoder().encode(text)];

function box(type: string, ...parts: number[][]): number[] {
  const body = parts.flat();
  return [...u32(8 + body.length), ...ascii(type), ...body];
}

/** A box that lists entries, after its version and their count. */
const table = (type: string, entries: number[][]): number[] =>
  box(type, u32(0, entries.length), entries.flat());

const ONE = 0x10000;
const IDENTITY = u32(ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000);
/** Version 1; profile 0, level 4; 8 bits, 4:2:0; BT.709. */
const VP9_CONFIG = [1, 0, 0, 0, 0, 40, 0x82, 1, 1, 1, 0, 0];

/** The frames by which showing must lag behind decoding. */
const delayOf = (samples: VideoSample[]): number =>
  Math.max(0, ...samples.map(({ frame }, at) => at - frame));

/** Firefox writes the first byte of each parameter set twice, and clears bits that must be set. */
function repaired(config: Uint8Array): number[] {
  if (config[8] !== config[9]) return [...config];
  let at = 5;
  const parameterSets = (reserved: number): number[] => {
    const count = config[at++] & ~reserved;
    const sets = Array.from({ length: count }, () => {
      const length = (config[at] << 8) | config[at + 1];
      at += 2 + length;
      return [...u16(length - 1), ...config.subarray(at - length + 1, at)];
    });
    return [count | reserved, ...sets.flat()];
  };
  return [
    ...config.subarray(0, 4),
    config[4] | 0xfc,
    ...parameterSets(0xe0),
    ...parameterSets(0),
    ...config.subarray(at),
  ];
}

function sampleTable({ width, height, avcConfig, samples }: VideoTrack, dataOffset: number): number[] {
  const entry = box(
    avcConfig ? 'avc1' : 'vp09',
    zeros(6),
    u16(1),
    zeros(16),
    u16(width, height),
    u32(72 * ONE, 72 * ONE, 0),
    u16(1),
    zeros(32),
    u16(24, -1),
    avcConfig ? box('avcC', repaired(avcConfig)) : box('vpcC', VP9_CONFIG),
  );
  const delay = delayOf(samples);
  const offsets = samples.map(({ frame }, at) => u32(1, frame - at + delay));
  const keyFrames = samples.flatMap(({ isKey }, at) => (isKey ? [u32(at + 1)] : []));
  const sizes = samples.flatMap(({ data }) => u32(data.length));
  return box(
    'stbl',
    table('stsd', [entry]),
    table('stts', [u32(samples.length, 1)]),
    delay ? table('ctts', offsets) : [],
    table('stss', keyFrames),
    table('stsc', [u32(1, samples.length, 1)]),
    box('stsz', u32(0, 0, samples.length), sizes),
    table('stco', [u32(dataOffset)]),
  );
}

function header(track: VideoTrack, dataOffset: number): number[] {
  const { width, height, rate, samples } = track;
  const duration = samples.length;
  const media = box(
    'mdia',
    box('mdhd', u32(0, 0, 0, rate, duration), u16(0x55c4, 0)),
    box('hdlr', u32(0, 0), ascii('vide'), zeros(13)),
    box(
      'minf',
      box('vmhd', u32(1, 0, 0)),
      box('dinf', table('dref', [box('url ', u32(1))])),
      sampleTable(track, dataOffset),
    ),
  );
  return [
    ...box('ftyp', ascii('isom'), u32(512), ascii('isomiso2mp41')),
    ...box(
      'moov',
      box('mvhd', u32(0, 0, 0, rate, duration, ONE), u16(256), zeros(10), IDENTITY, zeros(24), u32(2)),
      box(
        'trak',
        box('tkhd', u32(3, 0, 0, 1, 0, duration), zeros(16), IDENTITY, u32(width * ONE, height * ONE)),
        box('edts', table('elst', [u32(duration, delayOf(samples), ONE)])),
        media,
      ),
    ),
    ...u32(samples.reduce((size, { data }) => size + data.length, 8)),
    ...ascii('mdat'),
  ];
}

/** The header comes first, so that the film can play while it loads. Its length does not depend on the offset in it. */
export const writeMp4 = (track: VideoTrack): Blob =>
  new Blob([
    Uint8Array.from(header(track, header(track, 0).length)),
    ...track.samples.map(({ data }) => data as BlobPart),
  ]);
