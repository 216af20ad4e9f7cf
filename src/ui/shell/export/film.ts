/** The frames of a video, which an encoder may go through more than once. */
export interface Film {
  /** Frames a second. */
  rate: number;
  /** Every frame in turn, on one canvas. */
  frames(): AsyncIterable<HTMLCanvasElement>;
  /** So many frames, spread evenly from the first to the last. */
  samples(count: number): AsyncIterable<HTMLCanvasElement>;
}
