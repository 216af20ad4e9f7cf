import { Bridge, type WorkerHandle } from './bridge';
import InlineWorker from './browser.worker?worker&inline';
import type { BROWSER_JOBS } from './browserJobs';
import { serveBrowserJobs } from './serveBrowserJobs';

export type BrowserBridge = Bridge<typeof BROWSER_JOBS>;

/** Set once the page's content security policy has refused a worker. */
let workersAreForbidden = false;

/** The same jobs on the main thread, in slices short enough for the page to go on drawing. */
function spawnInPage(): WorkerHandle {
  const { port1, port2 } = new MessageChannel();
  const stop = serveBrowserJobs(port2);
  return {
    send: (request) => port1.postMessage(request),
    listen: (onMessage) => (port1.onmessage = (event) => onMessage(event.data)),
    onCrash() {},
    terminate() {
      stop();
      port1.close();
    },
  };
}

function spawnWorker(): WorkerHandle {
  const worker = new InlineWorker();
  return {
    send: (request) => worker.postMessage(request),
    listen: (onMessage) => worker.addEventListener('message', (event) => onMessage(event.data)),
    onCrash(listener) {
      worker.addEventListener('messageerror', () => listener('a message could not be read'));
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        // An error without a message comes from loading the script, not from running it.
        workersAreForbidden ||= !event.message;
        listener(event.message || 'it could not be loaded');
      });
    },
    terminate: () => worker.terminate(),
  };
}

function spawn(): WorkerHandle {
  try {
    if (!workersAreForbidden) return spawnWorker();
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
    workersAreForbidden = true;
  }
  return spawnInPage();
}

export const createBrowserBridge = (): BrowserBridge => new Bridge(spawn);
