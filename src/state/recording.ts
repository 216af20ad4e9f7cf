import { isComputing, iterationAt, withProgress, type Flight } from '../flight/flight';
import type { Axes } from '../flight/frame';
import { LOOK_AHEAD } from '../flight/framing';
import type { Detail, FlightReport } from '../flight/jobs';
import type { SwarmSpec } from '../scenario/scenario';
import { toPlan } from '../scenario/toPlan';
import type { Cancel } from '../workers/bridge';
import type { BrowserBridge } from '../workers/browserBridge';
import { FrameWindow } from './frameWindow';

/** What one pane needs just now. */
export interface Demand extends Detail {
  spec: SwarmSpec;
  axes: Axes;
  /** Equal for demands that one flight can meet. */
  key: string;
  t: number;
  speed: number;
}

export type News = { is: 'progress' | 'frames' } | { is: 'error'; cause: string };

/** A flight that has not got to the playhead after this many reports is shown anyway, with its progress. */
const PATIENCE = 2;

/** One flight as it comes from the worker: its measures, the frames near the playhead, and one particle's path. */
export class Recording {
  /** Absent until the first report. */
  flight?: Flight;
  readonly key: string;
  private reports = 0;
  private path?: { particle: number; cancel: Cancel };
  private readonly window: FrameWindow;
  private readonly cancelMeasures: Cancel;

  /** `tell` is called only when the worker answers, never from within a method. */
  constructor(
    private readonly bridge: BrowserBridge,
    private readonly slot: number,
    { spec, axes, key, t, particle, everyAxis }: Demand,
    private readonly tell: (news: News) => void,
  ) {
    const { onError } = this;
    const onReport = (progress: FlightReport): void => {
      if (!progress.early) this.reports++;
      this.window.adopt(progress.frames ?? []);
      this.advanceTo(withProgress(this.flight ?? { spec, axes, plan: toPlan(spec) }, progress));
    };
    this.key = key;
    this.window = new FrameWindow(bridge, slot, { onFrames: () => tell({ is: 'frames' }), onError });
    // Ask for frames with the report only if plain ones will do: detailed ones need a replay.
    const playhead = particle === null && !everyAxis ? t : undefined;
    this.cancelMeasures = bridge.start('recordFlight', { slot, spec, axes, playhead }, { onReport, onError });
  }

  canShow(t: number): boolean {
    const { flight, reports } = this;
    if (!flight) return false;
    const cameraCanSee = !isComputing(flight) || flight.latest.t >= t + LOOK_AHEAD;
    return reports > PATIENCE || (cameraCanSee && flight.frames.has(iterationAt(flight, t)));
  }

  /** Asks the worker for whatever of the demand is still missing. */
  fetch({ t, speed, particle, everyAxis }: Demand): void {
    const { flight } = this;
    if (!flight) return;
    if (t <= flight.latest.t || !isComputing(flight))
      this.window.follow(flight, t, speed, { particle, everyAxis });
    if (particle !== (this.path?.particle ?? null)) this.trace(flight, particle);
  }

  /** Keeps what has been computed, and computes no more. */
  stop(): void {
    if (!this.flight || !isComputing(this.flight)) return;
    this.cancelMeasures();
    this.path?.cancel();
    this.flight = { ...this.flight, stopped: true, early: false };
  }

  cancel(): void {
    this.cancelMeasures();
    this.window.cancel();
    this.path?.cancel();
  }

  private readonly onError = (cause: string): void => this.tell({ is: 'error', cause });

  private advanceTo(flight: Flight): void {
    this.flight = flight;
    this.tell({ is: 'progress' });
  }

  private trace({ spec, axes, stopped }: Flight, particle: number | null): void {
    this.path?.cancel();
    this.path = undefined;
    if (particle === null || stopped) return;
    const cancel = this.bridge.start(
      'tracePath',
      { slot: this.slot, spec, axes, particle },
      {
        onReport: (points) => this.advanceTo({ ...this.flight!, path: { particle, points } }),
        onError: this.onError,
      },
    );
    this.path = { particle, cancel };
  }
}
