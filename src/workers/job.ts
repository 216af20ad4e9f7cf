/**
 * Work that a worker can interrupt. It yields often: `undefined` just to let other work and cancellations in,
 * or a value to report. Its last report is its result.
 */
export type Job<Input, Report> = (input: Input) => Iterable<Report | undefined>;

/** One end of a channel to or from a worker, in a browser or in Node. */
export interface Port<Out, In> {
  send(message: Out): void;
  listen(onMessage: (message: In) => void): void;
}

export type Request = { id: number; job: string; input: unknown } | { id: number; cancel: true };

export type Reply = { id: number } & ({ report: unknown } | { done: true } | { error: string });
