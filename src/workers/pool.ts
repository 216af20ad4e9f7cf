import type { Experiment } from '../study/experiment';
import type { runBatch } from '../study/trial';
import type { Bridge } from './bridge';

type StudyBridge = Pick<Bridge<{ runBatch: typeof runBatch }>, 'result' | 'close'>;

/** Each worker has a second batch waiting, so that it never idles while the main thread draws. */
const BATCHES_A_WORKER = 2;

export interface PoolOptions {
  spawn(): StudyBridge;
  workers: number;
  /** `secondsLeft` is undefined until there is something to go by. */
  onProgress?(secondsLeft?: number): void;
  /** Rejects the run when aborted; what is done stays in the experiment. */
  signal?: AbortSignal;
}

/** Runs what is left of an experiment on a pool of workers, and frees them afterwards. */
export async function runExperiment(
  experiment: Experiment,
  { spawn, workers, onProgress, signal }: PoolOptions,
): Promise<void> {
  const bridges = Array.from({ length: workers }, spawn);
  const batches = experiment.batches();
  const [began, before] = [performance.now(), experiment.progress];

  async function work(bridge: StudyBridge): Promise<void> {
    for (const { cell, batch } of batches) {
      experiment.record(cell, await bridge.result('runBatch', batch, signal));
      const seconds = (performance.now() - began) / 1000;
      onProgress?.(
        seconds > 0.5 ? (seconds * (1 - experiment.progress)) / (experiment.progress - before) : undefined,
      );
    }
  }

  try {
    await Promise.all(Array.from({ length: BATCHES_A_WORKER }, () => bridges.map(work)).flat());
  } finally {
    bridges.forEach((bridge) => bridge.close());
  }
}
