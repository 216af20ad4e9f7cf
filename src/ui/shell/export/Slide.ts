import { iterationAt, LOOK_BACK, type Flight } from '../../../flight/flight';
import { showNumber, wrapped } from '../../../scenario/format';
import { LETTERS } from '../../../scenario/scenario';
import { titlesOf } from '../../../scenario/titles';
import { useLandscapes } from '../../../state/landscapes';
import { createBrowserBridge } from '../../../workers/browserBridge';
import { swarmColour } from '../../kit/palette';
import { outcomeAt, readoutOf } from '../../views/sky/captions';
import { label } from '../../views/sky/ink';
import { currentShot } from '../../screens/fly/panes/currentShot';
import { columnsFor } from '../../screens/fly/panes/Panes';
import type { Shot } from '../../views/sky/shot';
import { SkyPainter } from '../../views/sky/SkyPainter';
import { smallPrint } from '../../kit/plot/smallPrint';

/** The slide's own units; its pixels are these times a ratio. */
const [WIDTH, HEIGHT, EM, GAP] = [1280, 720, 18, 14];
const MOST_FOOT_LINES = 4;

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

/** The panes as they are now, with labels and parameters, drawn at any iteration whatever the playhead does. */
export class Slide {
  readonly canvas = document.createElement('canvas');
  private readonly pane = document.createElement('canvas');
  private readonly bridge = createBrowserBridge();
  private readonly flights: Flight[];
  private readonly panes: { shot: Shot; painter: SkyPainter; x: number; y: number; title: string }[];
  private readonly foot: string[];
  private readonly ratio: number;

  constructor(flights: Flight[], pixelWidth: number) {
    const ratio = (this.ratio = pixelWidth / WIDTH);
    const scenario = flights.map(({ spec }) => spec);
    this.flights = flights.map((flight) => ({ ...flight, frames: new Map() }));
    this.foot = wrapped(smallPrint(scenario), 140).slice(0, MOST_FOOT_LINES);
    const room = HEIGHT - 2 * GAP - EM * this.foot.length;
    const columns = columnsFor(flights.length, WIDTH, room, 3.6 * EM);
    const [across, down] = [(WIDTH - GAP) / columns, room / Math.ceil(flights.length / columns)];
    const sheet = { width: Math.floor(across - GAP), height: Math.floor(down - 3.6 * EM), em: EM, ratio };
    this.panes = titlesOf(scenario).map((title, swarm) => ({
      shot: { ...currentShot(swarm, sheet), flights: this.flights },
      painter: new SkyPainter(),
      x: GAP + (swarm % columns) * across,
      y: GAP + Math.floor(swarm / columns) * down + 1.8 * EM,
      title: `${LETTERS[swarm]}   ${title}`,
    }));
    Object.assign(this.canvas, { width: pixelWidth, height: Math.round(HEIGHT * ratio) });
    Object.assign(this.pane, {
      width: Math.round(sheet.width * ratio),
      height: Math.round(sheet.height * ratio),
    });
  }

  async draw(t: number, signal?: AbortSignal): Promise<void> {
    const { ratio } = this;
    const [context, inner] = [this.canvas, this.pane].map((canvas) =>
      canvas.getContext('2d', { willReadFrequently: true })!,
    );
    const { palette } = this.panes[0].shot;
    for (const each of [context, inner]) each.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.fillStyle = palette.sky;
    context.fillRect(0, 0, WIDTH, HEIGHT);

    for (const { shot, painter, x, y, title } of this.panes) {
      const flight = this.flights[shot.swarm];
      await this.fetchFrames(shot, t, signal);
      while (!painter.paint(inner, { ...shot, t }).complete) await nextLandscape();
      context.drawImage(this.pane, x, y, shot.width, shot.height);
      const readout = [...readoutOf(flight, t).map((pair) => pair.join(' ')), outcomeAt(flight, t)]
        .filter(Boolean)
        .join('  ·  ');
      const fit = (text: string, size: number): number =>
        Math.min(size, (1.8 * shot.width) / (text.length * EM));
      label(context, shot, title, x + shot.width / 2, y - EM, {
        align: 'center',
        size: fit(title, 1.25),
        bold: true,
        colour: swarmColour(palette, shot.swarm),
      });
      label(context, shot, readout, x + shot.width / 2, y + shot.height + 0.8 * EM, {
        align: 'center',
        size: fit(readout, 1),
        colour: palette.ink,
      });
    }
    const style = { em: EM, palette };
    this.foot.forEach((line, index) =>
      label(context, style, line, GAP, HEIGHT - EM * (this.foot.length - index), { size: 0.78 }),
    );
    label(context, style, `iteration ${showNumber(Math.floor(t), 6)}`, WIDTH - GAP, HEIGHT - EM, {
      align: 'right',
      bold: true,
      colour: palette.ink,
    });
  }

  close(): void {
    this.bridge.close();
  }

  private async fetchFrames({ swarm: slot, view }: Shot, t: number, signal?: AbortSignal): Promise<void> {
    const flight = this.flights[slot];
    const { spec, axes, frames } = flight;
    const [first, to] = [Math.max(0, iterationAt(flight, t) - LOOK_BACK), iterationAt(flight, t + 1)];
    for (const old of frames.keys()) if (old < first) frames.delete(old);
    const from = Math.max(first, ...[...frames.keys()].map((kept) => kept + 1));
    if (from > to) return;
    const request = { slot, spec, axes, from, to, particle: null, everyAxis: view.camera === 'parallel' };
    for (const frame of await this.bridge.result('replayFrames', request, signal)) frames.set(frame.t, frame);
  }
}
