import { recordFlight } from '../src/flight/jobs';
import { withProgress } from '../src/flight/flight';
import { readStrictLink } from '../src/scenario/readLink';
import { toPlan } from '../src/scenario/toPlan';
import { runBatch } from '../src/study/trial';
import { Bridge } from '../src/workers/bridge';
import { serveJobs } from '../src/workers/serveJobs';

export const specOf = (link) => readStrictLink(link).scenario[0];
export const planOf = (link) => toPlan(specOf(link));

export const lastReport = (job) => [...job].findLast((report) => report !== undefined);

/** What a generator returns. */
export function resultOf(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

export const trialsOf = (spec, count, curves = false) =>
  lastReport(runBatch({ spec, runs: [...Array(count).keys()], curves }));

export function flightOf(spec, axes = [0, 1]) {
  const reports = [...recordFlight({ slot: 0, spec, axes })].filter(Boolean);
  return reports.reduce(withProgress, { spec, axes, plan: toPlan(spec) });
}

/** A worker in this thread: the real job server behind the real bridge, with messages that arrive later. */
export function localWorker(jobs) {
  const listeners = {};
  let alive = true;
  const post = (side) => (message) => setImmediate(() => alive && listeners[side](message));
  serveJobs(jobs, { send: post('main'), listen: (listener) => (listeners.worker = listener) }, (resume) =>
    setImmediate(() => alive && resume()),
  );
  return {
    send: post('worker'),
    listen: (listener) => (listeners.main = listener),
    onCrash: (listener) => (listeners.crash = listener),
    terminate: () => (alive = false),
    crash: (cause) => listeners.crash(cause),
  };
}

export const localBridge = (jobs) => new Bridge(() => localWorker(jobs));
