import { isComputing, iterationAt, withProgress, type Flight } from '../flight/flight';
import type { Axes } from '../flight/frame';
import type { Detail, Progress } from '../flight/jobs';
import type { SwarmSpec } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import type { Cancel } from '../workers/bridge';
import type { BrowserBridge } from '../workers/browserBridge';
import { FrameWindow } from './frameWindow';

/** What one pane needs just now. */
export interface Demand extends Detail {
  spec: SwarmSpec;
  /** Equal for equal specs. */
  link: string;
  axes: Axes;
  t: number;
  speed: number;
}

export interface FeedListener {
  /** `shown` is another object, or the wait for one is over. */
  onFlight(): void;
  onFrames(): void;
  onError(cause: string): void;
}

interface Work {
  key: string;
  window: FrameWindow;
  cancelRecording: Cancel;
  flight?: Flight;
  reports: number;
  /** Whether its flight has taken the place of the one before. */
  onShow: boolean;
  path?: { particle: number; cancel: Cancel };
}

/** A flight that has not got to the playhead after this many reports is shown anyway, with its progress. */
const PATIENCE = 2;

/**
 * Feeds one pane. The last good flight stays on show until the next can be drawn at the playhead. Demands that
 * come meanwhile collapse into the newest, so a dragged slider neither queues work nor starves the picture.
 */
export class FlightFeed {
  shown?: Flight;
  private work?: Work;
  private demand?: Demand;

  constructor(
    private readonly bridge: BrowserBridge,
    private readonly slot: number,
    private readonly listener: FeedListener,
  ) {}

  /** Whether `shown` is the flight last demanded. */
  get settled(): boolean {
    return this.work !== undefined && this.work.onShow && this.work.key === this.key;
  }

  /** Whether a flight is on its way that cannot be shown yet. */
  get waiting(): boolean {
    return this.work?.onShow === false;
  }

  private get key(): string {
    return `${this.demand?.link} ${this.demand?.axes}`;
  }

  /** `mayBegin` is false while any pane is waiting, so that all of them change together. */
  want(demand: Demand, mayBegin: boolean): void {
    this.demand = demand;
    if (!this.work || (mayBegin && this.work.key !== this.key)) this.begin(demand);
    else this.fetch(this.work, demand);
  }

  /** Keeps what has been computed, and computes no more. */
  stop(): void {
    if (!this.work?.flight || !isComputing(this.work.flight)) return;
    this.work.cancelRecording();
    this.work.path?.cancel();
    this.update(this.work, { ...this.work.flight, stopped: true });
  }

  /** Cancels all work; the next demand starts afresh. */
  drop(): void {
    this.work?.cancelRecording();
    this.work?.window.cancel();
    this.work?.path?.cancel();
    this.work = undefined;
  }

  private begin({ spec, axes }: Demand): void {
    this.drop();
    const onError = (cause: string): void => {
      // Counts as dealt with, so that the next change is tried but this one is not tried for ever.
      work.onShow = true;
      this.listener.onError(cause);
      this.listener.onFlight();
    };
    const onReport = (progress: Progress): void => {
      work.reports++;
      this.update(work, withProgress(work.flight ?? { spec, axes, plan: toPlan(spec) }, progress));
    };
    const onFrames = (): void => (work.onShow ? this.listener.onFrames() : this.update(work, work.flight!));
    const work: Work = {
      key: this.key,
      reports: 0,
      onShow: false,
      window: new FrameWindow(this.bridge, this.slot, { onFrames, onError }),
      cancelRecording: this.bridge.start(
        'recordFlight',
        { slot: this.slot, spec, axes },
        { onReport, onError },
      ),
    };
    this.work = work;
  }

  private update(work: Work, flight: Flight): void {
    work.flight = flight;
    work.onShow ||= work.reports > PATIENCE || flight.frames.has(iterationAt(flight, this.demand!.t));
    if (work.onShow) this.shown = flight;
    this.fetch(work, this.demand!);
    if (work.onShow) this.listener.onFlight();
  }

  private fetch(work: Work, { t, speed, particle, everyAxis }: Demand): void {
    const { flight } = work;
    if (!flight) return;
    if (t <= flight.latest.t || !isComputing(flight))
      work.window.follow(flight, t, speed, { particle, everyAxis });
    if (particle === (work.path?.particle ?? null)) return;

    work.path?.cancel();
    work.path = undefined;
    if (particle === null || flight.stopped) return;
    const cancel = this.bridge.start(
      'tracePath',
      { slot: this.slot, spec: flight.spec, axes: flight.axes, particle },
      {
        onReport: (points) => this.update(work, { ...work.flight!, path: { particle, points } }),
        onError: this.listener.onError,
      },
    );
    work.path = { particle, cancel };
  }
}
