import { clamp } from '../problems/clamp';
import { isComputing, iterationAt, type Flight } from '../flight/flight';
import { FRAMES_AHEAD, LOOK_BACK, MOST_COORDINATES_DRAWN, type Frame } from '../flight/frame';
import { LOOK_AHEAD } from '../flight/framing';
import type { Detail } from '../flight/jobs';
import type { Cancel } from '../workers/bridge';
import type { BrowserBridge } from '../workers/browserBridge';

const AHEAD_BYTES = 3e6;
const AHEAD_SECONDS = 0.4;
const NO_DETAIL = 'null false';

/** Keeps `flight.frames` filled around the playhead, and no farther. */
export class FrameWindow {
  private request?: { from: number; to: number; cancel: Cancel };
  private detail = NO_DETAIL;
  /** Frames with other detail stay on show until their replacements arrive. */
  private readonly current = new Set<number>();

  constructor(
    private readonly bridge: BrowserBridge,
    private readonly slot: number,
    private readonly listener: { onFrames(): void; onError(cause: string): void },
  ) {}

  /** `speed` is in iterations a second; 0 when paused. */
  follow(flight: Flight, playhead: number, speed: number, detail: Detail): void {
    const wanted = `${detail.particle} ${detail.everyAxis}`;
    if (wanted !== this.detail) {
      this.cancel();
      this.current.clear();
      this.detail = wanted;
    }
    const { plan, spec, axes, frames } = flight;
    const t = iterationAt(flight, playhead);
    const frameBytes =
      64 * plan.population +
      (detail.everyAxis ? 4 * Math.min(MOST_COORDINATES_DRAWN, plan.population * plan.problem.dim) : 0);
    const ahead = FRAMES_AHEAD + Math.floor(Math.min(speed * AHEAD_SECONDS, AHEAD_BYTES / frameBytes));
    const first = Math.max(0, t - LOOK_BACK);
    // Stay `LOOK_AHEAD` behind the computed measures: playback waits for frames, and the camera needs that lead.
    const known = flight.latest.t - (isComputing(flight) ? LOOK_AHEAD : 0);
    const to = clamp(t + ahead, t, known);

    if (this.request && this.request.from <= to && this.request.to >= first) return;
    this.cancel();
    let from = first;
    while (this.current.has(from)) from++;
    if (from > Math.min(to, t + Math.ceil(ahead / 2))) return;

    const cancel = this.bridge.start(
      'replayFrames',
      { slot: this.slot, spec, axes, from, to, ...detail },
      {
        onReport: (arrived) => {
          this.cancel();
          for (const old of frames.keys())
            if (old < first - LOOK_BACK || old > to + LOOK_BACK) {
              frames.delete(old);
              this.current.delete(old);
            }
          for (const frame of arrived) {
            frames.set(frame.t, frame);
            this.current.add(frame.t);
          }
          this.listener.onFrames();
        },
        onError: this.listener.onError,
      },
    );
    this.request = { from, to, cancel };
  }

  /** Notes frames that came with the flight's own report. */
  adopt(frames: Frame[]): void {
    for (const { t } of frames) this.current[this.detail === NO_DETAIL ? 'add' : 'delete'](t);
  }

  cancel(): void {
    this.request?.cancel();
    this.request = undefined;
  }
}
