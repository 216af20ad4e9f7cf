import type { Flight } from '../../../flight/flight';
import { showNumber, wrapped } from '../../../scenario/format';
import { LETTERS } from '../../../scenario/scenario';
import { smallPrint } from '../../../scenario/smallPrint';
import { titlesOf } from '../../../scenario/titles';
import { createBrowserBridge } from '../../../workers/browserBridge';
import { swarmColour } from '../../kit/palette';
import { currentPaneInput } from '../../screens/fly/panes/currentPaneInput';
import { StillPane } from '../../screens/fly/panes/StillPane';
import { label, type LabelStyle } from '../../views/pane/drawing';
import { readoutsOf, shownReadouts, type ReadoutName } from '../../views/pane/readouts';
import type { PaneInput } from '../../views/pane/paneInput';

/** The frame's own units; its pixels are these times a ratio. */
const [WIDTH, HEIGHT, EM, MARGIN] = [1280, 720, 18, 14];
const [TITLE_HEIGHT, READOUT_HEIGHT, FOOT_LINE_HEIGHT] = [2.2 * EM, 1.9 * EM, EM];
/** Type sizes, in ems. */
const [TITLE_SIZE, READOUT_SIZE, FOOT_SIZE] = [1.35, 1.1, 0.78];
/** A character's width, in ems, at the widest that titles and numbers come. */
const CHARACTER_WIDTH = 0.56;
const FOOT_CHARACTERS = 140;
/** The right end of the foot is kept for the iteration. */
const COUNTER_WIDTH = 9 * EM;
const MOST_FOOT_LINES = 6;

/** The size at which a text fits a width. */
const fitted = (text: string, size: number, width: number): number =>
  Math.min(size, width / (text.length * CHARACTER_WIDTH * EM));

/** A row, unless two rows give larger pictures. */
function gridFor(count: number, room: number): { columns: number; across: number; down: number } {
  const [row, square] = [count, Math.ceil(count / 2)].map((columns) => ({
    columns,
    across: (WIDTH - MARGIN) / columns,
    down: room / Math.ceil(count / columns),
  }));
  const side = ({ across, down }: typeof row): number =>
    Math.min(across, down - TITLE_HEIGHT - READOUT_HEIGHT);
  return side(square) > side(row) ? square : row;
}

interface Placed {
  input: PaneInput;
  still: StillPane;
  x: number;
  y: number;
  title: string;
}

/** The panes as they are now, with labels and parameters, drawn at any iteration whatever the playhead does. */
export class ExportFrame {
  readonly canvas = document.createElement('canvas');
  private readonly bridge = createBrowserBridge();
  private readonly panes: Placed[];
  private readonly foot: string[];
  private readonly ratio: number;

  constructor(flights: Flight[], pixelWidth: number) {
    const ratio = (this.ratio = pixelWidth / WIDTH);
    const scenario = flights.map(({ spec }) => spec);
    const lines = wrapped(smallPrint(scenario), FOOT_CHARACTERS);
    this.foot =
      lines.length > MOST_FOOT_LINES
        ? [...lines.slice(0, MOST_FOOT_LINES - 1), '… and more: see the link.']
        : lines;
    const { columns, across, down } = gridFor(
      flights.length,
      HEIGHT - MARGIN - FOOT_LINE_HEIGHT * this.foot.length - MARGIN / 2,
    );
    const size = {
      width: Math.floor(across - MARGIN),
      height: Math.floor(down - TITLE_HEIGHT - READOUT_HEIGHT),
      em: EM,
      ratio,
    };
    this.panes = titlesOf(scenario).map((title, swarm) => {
      const input = { ...currentPaneInput(swarm, size), flights };
      return {
        input,
        still: new StillPane(input, this.bridge),
        x: MARGIN + (swarm % columns) * across,
        y: MARGIN / 2 + Math.floor(swarm / columns) * down + TITLE_HEIGHT,
        title: `${LETTERS[swarm]}   ${title}`,
      };
    });
    Object.assign(this.canvas, { width: pixelWidth, height: Math.round(HEIGHT * ratio) });
  }

  async draw(t: number, signal?: AbortSignal): Promise<void> {
    const { ratio } = this;
    const context = this.canvas.getContext('2d', { willReadFrequently: true })!;
    const { palette } = this.panes[0].input;
    for (const { still } of this.panes) await still.draw(t, signal);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.fillStyle = palette.backdrop;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    for (const pane of this.panes) {
      const { still, x, y } = pane;
      // On whole pixels, or the contours would blur.
      const [left, top] = [x, y].map((edge) => Math.round(edge * ratio) / ratio);
      context.drawImage(still.canvas, left, top, still.canvas.width / ratio, still.canvas.height / ratio);
      this.writeAround(context, pane, t);
    }
    this.writeFoot(context, t);
  }

  close(): void {
    this.bridge.close();
  }

  private writeFoot(context: CanvasRenderingContext2D, t: number): void {
    const { input } = this.panes[0];
    this.foot.forEach((line, index) =>
      label(context, input, line, MARGIN, HEIGHT - FOOT_LINE_HEIGHT * (this.foot.length - index), {
        size: fitted(line, FOOT_SIZE, 1.1 * (WIDTH - COUNTER_WIDTH)),
      }),
    );
    const counter = `iteration ${showNumber(Math.floor(t), 6)}`;
    const style: LabelStyle = { align: 'right', size: 1, bold: true, colour: input.palette.ink };
    label(context, input, counter, WIDTH - MARGIN, HEIGHT - FOOT_LINE_HEIGHT, style);
  }

  private writeAround(
    context: CanvasRenderingContext2D,
    { input, still, x, y, title }: Placed,
    t: number,
  ): void {
    const { palette, width, height, swarm, view, flights } = input;
    const readouts = readoutsOf(still.flight, t);
    const { above, below } = shownReadouts(view, flights);
    const say = (names: (ReadoutName | 'constraints')[], between = ' · '): string =>
      names
        .map((name) => readouts[name])
        .filter(Boolean)
        .join(between);
    const best = below.filter((name) => name === 'best' || name === 'place');
    const rest = below.filter((name) => name !== 'best' && name !== 'place');
    const row = (left: string, right: string, middle: number, size: number, style: LabelStyle): void => {
      const shared = { ...style, size: fitted(`${left}   ${right}`, size, width) };
      label(context, input, left, x + MARGIN / 2, middle, shared);
      label(context, input, right, x + width - MARGIN / 2, middle, { ...shared, align: 'right' });
    };
    row(title, say(above), y - TITLE_HEIGHT / 2, TITLE_SIZE, {
      bold: true,
      colour: swarmColour(palette, swarm),
    });
    row(
      say(best, ' '),
      say([...above, ...below].includes('best') ? ['constraints', ...rest] : rest),
      y + height + READOUT_HEIGHT / 2,
      READOUT_SIZE,
      { colour: palette.ink },
    );
  }
}
