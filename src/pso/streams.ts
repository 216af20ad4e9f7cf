import alea from 'seedrandom/lib/alea.js';

/**
 * seedrandom's alea streams in one array: cheap to copy into a checkpoint and fast to draw from. Each is three
 * numbers: two earlier draws, and a word whose fraction is the latest draw and whose whole part is alea's carry.
 * seedrandom does the seeding, and a test holds the draws equal to its own.
 */
export type Streams = Float64Array;

export function createStreams(names: string[]): Streams {
  const streams = new Float64Array(3 * names.length);
  names.forEach((name, index) => {
    const { s0, s1, s2, c } = alea(name, { state: true }).state();
    streams.set([s0, s1, c + s2], 3 * index);
  });
  return streams;
}

/** Multiply with carry. Every product and sum fits in a double, so nothing is rounded. */
export function nextWord(oldestDraw: number, word: number): number {
  return 2091639 * oldestDraw + Math.floor(word) * (1 / 4294967296);
}

/** Uniform in [0, 1). */
export function drawIn(word: number): number {
  return word - Math.floor(word);
}

export function draw(streams: Streams, stream: number): number {
  const at = 3 * stream;
  const word = nextWord(streams[at], streams[at + 2]);
  streams[at] = streams[at + 1];
  streams[at + 1] = drawIn(streams[at + 2]);
  streams[at + 2] = word;
  return drawIn(word);
}
