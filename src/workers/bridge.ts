import type { Job, Port, Reply, Request } from './job';

export interface WorkerHandle extends Port<Request, Reply> {
  onCrash(listener: (cause: string) => void): void;
  terminate(): void;
}

type Jobs = Record<string, Job<never, unknown>>;
type InputOf<J> = J extends (input: infer Input) => unknown ? Input : never;
type ReportOf<J> = J extends (input: never) => Iterable<infer Report> ? Exclude<Report, undefined> : never;

interface Listener<Report> {
  onReport(report: Report): void;
  onDone?(): void;
  onError(cause: string): void;
}

/** After it is called, the listener hears nothing more. */
export type Cancel = () => void;

/** A job that has seen this many crashes is reported instead of being tried again. */
const MAX_CRASHES = 3;

interface OpenJob {
  request: Request;
  listener: Listener<never>;
  crashes: number;
}

/**
 * The one way to a worker. It starts the worker when first needed. Jobs are pure, so after a crash they are
 * simply sent to a new worker, and report again from their beginning.
 */
export class Bridge<J extends Jobs> {
  private worker?: WorkerHandle;
  private readonly open = new Map<number, OpenJob>();
  private lastId = 0;

  constructor(private readonly spawn: () => WorkerHandle) {}

  start<Name extends keyof J & string>(
    job: Name,
    input: InputOf<J[Name]>,
    listener: Listener<ReportOf<J[Name]>>,
  ): Cancel {
    const id = ++this.lastId;
    const request = { id, job, input };
    this.open.set(id, { request, listener, crashes: 0 });
    this.send(request);
    return () => {
      if (this.open.delete(id)) this.worker?.send({ id, cancel: true });
    };
  }

  /** The job's last report. */
  result<Name extends keyof J & string>(
    job: Name,
    input: InputOf<J[Name]>,
    signal?: AbortSignal,
  ): Promise<ReportOf<J[Name]>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let last: ReportOf<J[Name]>;
      const settle = (action: () => void): void => {
        signal?.removeEventListener('abort', abort);
        action();
      };
      const cancel = this.start(job, input, {
        onReport: (report) => (last = report),
        onDone: () => settle(() => resolve(last)),
        onError: (cause) => settle(() => reject(new Error(cause))),
      });
      const abort = (): void => {
        cancel();
        reject(signal?.reason);
      };
      signal?.addEventListener('abort', abort, { once: true });
    });
  }

  /** Drops all jobs and frees the worker. The bridge can be used again. */
  close(): void {
    this.open.clear();
    this.retire();
  }

  private retire(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private send(request: Request): void {
    try {
      (this.worker ??= this.connect()).send(request);
    } catch (error) {
      // Later, so that no listener is called before `start` has returned.
      queueMicrotask(() => this.fail(request.id, `The worker could not start: ${(error as Error).message}`));
    }
  }

  private connect(): WorkerHandle {
    const worker = this.spawn();
    worker.listen((reply) => worker === this.worker && this.receive(reply));
    worker.onCrash((cause) => worker === this.worker && this.recover(cause));
    return worker;
  }

  private receive(reply: Reply): void {
    const listener = this.open.get(reply.id)?.listener;
    if ('report' in reply) listener?.onReport(reply.report as never);
    else if ('error' in reply) this.fail(reply.id, reply.error);
    else if (this.open.delete(reply.id)) listener?.onDone?.();
  }

  private fail(id: number, cause: string): void {
    const listener = this.open.get(id)?.listener;
    this.open.delete(id);
    listener?.onError(cause);
  }

  private recover(cause: string): void {
    this.retire();
    for (const [id, job] of [...this.open]) {
      if (!this.open.has(id)) continue;
      if (++job.crashes >= MAX_CRASHES) this.fail(id, `The worker stopped ${MAX_CRASHES} times: ${cause}`);
      else this.send(job.request);
    }
  }
}
