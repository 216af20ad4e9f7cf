import { BROWSER_JOBS } from './browserJobs';
import { serveJobs } from './serveJobs';

// A message to ourselves lets other messages in without the delay that browsers add to nested timers.
const { port1, port2 } = new MessageChannel();

serveJobs(
  BROWSER_JOBS,
  {
    send: (reply) => postMessage(reply),
    listen: (onMessage) => addEventListener('message', (event) => onMessage(event.data)),
  },
  (resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  },
);
