import type { Job, Port, Reply, Request } from './job';

/** How long work may run before messages are read again. */
const SLICE_MS = 8;

/**
 * The worker's side of the bridge: takes turns between the open jobs, newest first.
 * `defer` must call back after waiting messages have been delivered.
 */
export function serveJobs(
  jobs: Record<string, Job<never, unknown>>,
  port: Port<Reply, Request>,
  defer: (resume: () => void) => void,
): void {
  let queue: { id: number; steps: Iterator<unknown> }[] = [];
  let scheduled = false;

  /** Returns whether the job has more to do. */
  function advance({ id, steps }: (typeof queue)[number], deadline: number): boolean {
    try {
      do {
        const { done, value } = steps.next();
        if (done) {
          port.send({ id, done });
          return false;
        }
        if (value === undefined) continue;
        port.send({ id, report: value });
        // The others go first now: a picture needs every swarm's first report.
        break;
      } while (performance.now() < deadline);
      return true;
    } catch (error) {
      port.send({ id, error: error instanceof Error ? error.message : String(error) });
      return false;
    }
  }

  function work(): void {
    scheduled = false;
    const job = queue.shift();
    if (job && advance(job, performance.now() + SLICE_MS)) queue.push(job);
    schedule();
  }

  function schedule(): void {
    if (scheduled || queue.length === 0) return;
    scheduled = true;
    defer(work);
  }

  function* stepsOf(job: string, input: unknown): Generator<unknown> {
    yield* jobs[job](input as never);
  }

  port.listen((request) => {
    if ('cancel' in request) queue = queue.filter(({ id }) => id !== request.id);
    else queue.unshift({ id: request.id, steps: stepsOf(request.job, request.input) });
    schedule();
  });
}
