import { iterationAt, type Flight } from '../../../../flight/flight';
import { LOOK_BACK, type Frame } from '../../../../flight/frame';
import { LANDSCAPES, useLandscapes } from '../../../../state/landscapes';
import type { BrowserBridge } from '../../../../workers/browserBridge';
import type { PaneInput } from '../../../views/pane/paneInput';
import { PanePainter } from '../../../views/pane/PanePainter';

function nextLandscape(): Promise<void> {
  return new Promise((resolve, reject) => {
    const { error } = useLandscapes.getState();
    if (error) return reject(new Error(error));
    const unsubscribe = useLandscapes.subscribe(() => {
      unsubscribe();
      resolve();
    });
  });
}

/** A pane's picture off screen, drawn complete at any iteration whatever the playhead does. */
export class StillPane {
  readonly canvas = document.createElement('canvas');
  /** With frames of its own. */
  readonly flight: Flight;
  private readonly painter = new PanePainter(LANDSCAPES.createSource);
  private readonly input: Omit<PaneInput, 't'>;

  constructor(
    input: Omit<PaneInput, 't'>,
    private readonly bridge: BrowserBridge,
    frames = new Map<number, Frame>(),
  ) {
    const { flights, swarm, width, height, ratio } = input;
    this.flight = { ...flights[swarm], frames };
    this.input = { ...input, flights: flights.with(swarm, this.flight) };
    Object.assign(this.canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
  }

  async draw(t: number, signal?: AbortSignal): Promise<void> {
    const context = this.canvas.getContext('2d', { willReadFrequently: true })!;
    context.setTransform(this.input.ratio, 0, 0, this.input.ratio, 0, 0);
    await this.fetchFrames(t, signal);
    while (!this.painter.paint(context, { ...this.input, t }).complete) await nextLandscape();
  }

  private async fetchFrames(t: number, signal?: AbortSignal): Promise<void> {
    const { flight, input } = this;
    const { spec, axes, frames } = flight;
    const [first, to] = [Math.max(0, iterationAt(flight, t) - LOOK_BACK), iterationAt(flight, t + 1)];
    for (const old of frames.keys()) if (old < first) frames.delete(old);
    const from = Math.max(first, ...[...frames.keys()].map((kept) => kept + 1));
    if (from > to) return;
    const everyAxis = input.view.camera === 'parallel';
    const request = { slot: input.swarm, spec, axes, from, to, particle: null, everyAxis };
    for (const frame of await this.bridge.result('replayFrames', request, signal)) frames.set(frame.t, frame);
  }
}
