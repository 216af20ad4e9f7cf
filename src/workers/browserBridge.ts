import { Bridge, type WorkerHandle } from './bridge';
import InlineWorker from './browser.worker?worker&inline';
import type { BROWSER_JOBS } from './browserJobs';

export type BrowserBridge = Bridge<typeof BROWSER_JOBS>;

function spawn(): WorkerHandle {
  const worker = new InlineWorker();
  return {
    send: (request) => worker.postMessage(request),
    listen: (onMessage) => worker.addEventListener('message', (event) => onMessage(event.data)),
    onCrash(listener) {
      worker.addEventListener('messageerror', () => listener('a message could not be read'));
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        listener(event.message || 'it could not be loaded');
      });
    },
    terminate: () => worker.terminate(),
  };
}

export const createBrowserBridge = (): BrowserBridge => new Bridge(spawn);
