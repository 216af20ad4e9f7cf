import { BROWSER_JOBS } from './browserJobs';
import { serveJobs } from './serveJobs';

/** Does the jobs that arrive at `port`: a worker's scope, or a channel within the page. Returns a function that stops that. */
export function serveBrowserJobs(port: Pick<MessagePort, 'postMessage' | 'onmessage'>): () => void {
  // A message to ourselves lets other messages in without the delay that browsers add to nested timers.
  const { port1, port2 } = new MessageChannel();
  serveJobs(
    BROWSER_JOBS,
    {
      send: (reply) => port.postMessage(reply),
      listen: (onMessage) => (port.onmessage = (event) => onMessage(event.data)),
    },
    (resume) => {
      port1.onmessage = resume;
      port2.postMessage(null);
    },
  );
  return () => port1.close();
}
