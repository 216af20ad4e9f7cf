import alea from 'seedrandom/lib/alea';

/**
 * seedrandom's alea streams, four integers each, in one array: cheap to copy into a checkpoint and fast to
 * draw from. seedrandom does the seeding, and a test holds the draws equal to its own.
 */
export type Streams = Int32Array;

const TWO_32 = 4294967296;
const MULTIPLIER = 2091639;

export function createStreams(names: string[]): Streams {
  const streams = new Int32Array(4 * names.length);
  names.forEach((name, index) => {
    const { s0, s1, s2, c } = alea(name, { state: true }).state();
    streams.set([s0 * TWO_32, s1 * TWO_32, s2 * TWO_32, c], 4 * index);
  });
  return streams;
}

/** Fills `out` with the next numbers of one stream, uniform in [0, 1). */
export function draw(streams: Streams, stream: number, out: Float64Array): void {
  const at = 4 * stream;
  let s0 = streams[at];
  let s1 = streams[at + 1];
  let s2 = streams[at + 2];
  let carry = streams[at + 3];
  for (let i = 0; i < out.length; i++) {
    // Multiply with carry: of MULTIPLIER·s0 + carry, the low 32 bits are the draw and the rest the next carry.
    const low = Math.imul(MULTIPLIER, s0);
    const next = (low + carry) | 0;
    carry = ((((s0 >>> 0) * (MULTIPLIER / TWO_32)) | 0) + ((low & ~next) >>> 31)) | 0;
    s0 = s1;
    s1 = s2;
    s2 = next;
    out[i] = (next >>> 0) * (1 / TWO_32);
  }
  streams[at] = s0;
  streams[at + 1] = s1;
  streams[at + 2] = s2;
  streams[at + 3] = carry;
}

const single = new Float64Array(1);

export function drawOne(streams: Streams, stream: number): number {
  draw(streams, stream, single);
  return single[0];
}
