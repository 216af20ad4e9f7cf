import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Experiment } from '../study/experiment';
import { runBatch } from '../study/trial';
import { Bridge, type WorkerHandle } from './bridge';
import { runExperiment, type PoolOptions } from './pool';
import { serveJobs } from './serveJobs';

const NODE_JOBS = { runBatch };

/** The command line is one bundled file, which is also its own worker: there it calls this. */
export function serveThread(): void {
  serveJobs(
    NODE_JOBS,
    {
      send: (reply) => parentPort!.postMessage(reply),
      listen: (onMessage) => parentPort!.on('message', onMessage),
    },
    setImmediate,
  );
}

function startThread(): WorkerHandle {
  const worker = new Worker(new URL(import.meta.url));
  return {
    send: (request) => worker.postMessage(request),
    listen: (onMessage) => worker.on('message', onMessage),
    onCrash: (listener) => worker.on('error', (error) => listener(error.message)),
    terminate: () => void worker.terminate(),
  };
}

export const runOnThreads = (
  experiment: Experiment,
  workers = availableParallelism(),
  onProgress?: PoolOptions['onProgress'],
): Promise<void> =>
  runExperiment(experiment, { spawn: () => new Bridge<typeof NODE_JOBS>(startThread), workers, onProgress });
