import { least, range, sum } from 'd3-array';
import { clamp } from '../../../problems/clamp';
import { frameAt } from '../../../flight/flight';
import { LOOK_BACK } from '../../../flight/frame';
import { closeUpStrength, focusAt } from '../../../flight/focus';
import { workOf } from '../../../landscape/jobs';
import { CloseUpRelief } from '../../../landscape/CloseUpRelief';
import { BOX, squareAround, type Region } from '../../../landscape/slice';
import type { Problem } from '../../../problems/problem';
import { showNumber } from '../../../scenario/format';
import { rampOf } from '../../kit/palette';
import { sightOf } from './pointStyles';
import { cameraOf, cameraOnto, projectionOf, rectangleOf, type Camera, type Rectangle } from './camera';
import { ConstraintLayer } from './constraints';
import { sliceIn } from './ground';
import { circle, contains, label, leaders, stroke, within } from './drawing';
import { optimaOf } from './landmarks';
import { lineWidth, type PaneModel } from './paneInput';
import { paintSwarm } from './swarm';

/** Where an inset or close-up was painted, for the pointer to find things in. */
export interface Inset {
  place: Rectangle;
  camera: Camera;
}

/** The close-up's side, as a share of the box's. */
const [BESIDE_BOX, OVER_BOX] = [0.62, 0.45];
/** In ems. A smaller close-up would be hidden by its own label. */
const SMALLEST = 3.4;
const MOST_PIXELS = 300;
const MOMENTS = 24;

/** The corners that it can take, the lower right first. Where there is room it stands clear of the box. */
function spotsAround([x, y, side]: Rectangle, { width, height, em }: PaneModel): Rectangle[] {
  const margin = 0.75 * em;
  const size = Math.round(clamp(x - 2 * margin, OVER_BOX * side, BESIDE_BOX * side));
  const [left, top] = [Math.max(margin, x - size - margin), Math.max(margin, y - size - margin)];
  const [right, bottom] = [width - left - size, height - top - size];
  return [
    [right, bottom],
    [left, bottom],
    [right, top],
    [left, top],
  ].map((corner) => [Math.round(corner[0]), Math.round(corner[1]), size, size]);
}

/** The corner that stays clear of the optimum and the swarm for the whole flight or, failing that, for now. */
function spotFor(pane: PaneModel, camera: Camera, source: Rectangle): Rectangle {
  const { flight, em } = pane;
  const { series, latest } = flight;
  const restingPlaces = range(MOMENTS + 1)
    .map((moment) => Math.round((moment * latest.t) / MOMENTS))
    .filter((t) => series.clusterRadius[t] < 0.2)
    .map((t) => [series.across[t], series.up[t]]);
  const covered = (spot: Rectangle, points: number[][], margin: number): number =>
    sum(points, ([across, up]) => Number(contains(spot, camera.x(across), camera.y(up), margin)));
  const half = source[2] / 2;
  return least(
    // At true scale the lower left is the inset's.
    spotsAround(rectangleOf(camera, BOX), pane).filter((_, corner) => !camera.radius || corner !== 1),
    (spot) =>
      1000 * Number(contains(spot, source[0] + half, source[1] + half, half + 0.3 * em)) +
      100 * covered(spot, optimaOf(pane), 0.7 * em) +
      Math.sign(covered(spot, restingPlaces, 2.2 * em)),
  )!;
}

/** A frame round the swarm, and two lines from it to the close-up. */
function paintLeaders(
  context: CanvasRenderingContext2D,
  pane: PaneModel,
  from: Rectangle,
  to: Rectangle,
): void {
  const width = lineWidth(pane);
  const trace = (): void => leaders(context, from, to);
  stroke(context, { colour: pane.palette.outline, width: 2.4 * width, alpha: 0.2 }, trace);
  stroke(context, { colour: '#ffffff', width, alpha: 0.85 }, trace);
  stroke(context, { colour: '#ffffff', width: 1.5 * width }, () => context.roundRect(...from, 2 * width));
}

/** Magnifies a swarm that has grown too tight to see. */
export class CloseUp {
  private readonly relief = new CloseUpRelief();
  private readonly canvas = document.createElement('canvas');
  private readonly constraints = new ConstraintLayer(24);
  private image?: ImageData;
  /** What the canvas holds. A pane is painted again for many changes that leave its close-up alone. */
  private drawn?: { problem: Problem; key: string };

  paint(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): Inset | undefined {
    const { flight, frame, glide, em, palette, view } = pane;
    const t = frame.t + glide;
    const strength = closeUpStrength(flight, t);
    if (strength === 0) return undefined;
    const { across, up, radius } = focusAt(flight, t);
    const region = squareAround(across, up, radius);
    const half = Math.max(0.95 * em, rectangleOf(camera, region)[2] / 2);
    const source: Rectangle = [camera.x(across) - half, camera.y(up) - half, 2 * half, 2 * half];
    // Placed for the camera before any zoom or pan, so that it stays put while the camera moves.
    const home = cameraOf(pane, 1);
    const place = spotFor(pane, home, [home.x(across) - half, home.y(up) - half, 2 * half, 2 * half]);
    if (place[2] < SMALLEST * em) return undefined;
    const inner = cameraOnto(region, place);
    const magnification = place[2] / radius / rectangleOf(home, BOX)[2];
    const rounding = 0.55 * em;

    context.globalAlpha = strength;
    paintLeaders(context, pane, source, place);
    stroke(context, { colour: palette.outline, width: 0.62 * em, alpha: 0.22 }, () =>
      context.roundRect(...place, rounding),
    );
    within(
      context,
      place,
      () => {
        context.fillStyle = view.layers.includes('fog')
          ? palette.fog
          : pane.noFunction
            ? palette.sunken
            : palette.backdrop;
        context.fillRect(...place);
        if (!pane.noFunction) this.paintGround(context, pane, inner, place, region);
        this.constraints.paint(context, pane, region, place);
        paintSwarm(context, pane, projectionOf(inner));
      },
      rounding,
    );
    stroke(context, { colour: '#ffffff', width: 0.24 * em }, () => context.roundRect(...place, rounding));
    const times =
      magnification < 1e4
        ? showNumber(magnification, 2)
        : showNumber(10 ** Math.round(Math.log10(magnification)));
    const text = `${place[2] > 8.5 * em ? 'close-up ' : ''}×${times}`;
    label(context, pane, text, place[0] + 0.6 * em, place[1] + 0.85 * em, {
      colour: palette.ink,
      bold: true,
      backed: true,
    });
    context.globalAlpha = 1;
    return { place, camera: inner };
  }

  private paintGround(
    context: CanvasRenderingContext2D,
    pane: PaneModel,
    camera: Camera,
    place: Rectangle,
    region: Region,
  ): void {
    const { flight, frame, ratio, palette, view } = pane;
    const { problem } = flight.plan;
    const size = clamp(Math.round(place[2] * ratio), 2, MOST_PIXELS);
    if (this.image?.width !== size) {
      this.image = new ImageData(size, size);
      Object.assign(this.canvas, { width: size, height: size });
    }
    const look = { ramp: rampOf(palette), sign: problem.sign, line: Math.max(1, (0.9 * size) / place[2]) };
    const slice = sliceIn(pane);
    const key = JSON.stringify([size, slice, region, look]);
    if (this.drawn?.problem !== problem || this.drawn.key !== key) {
      this.relief.paint(problem, workOf(flight.spec.settings), slice, region, look, this.image);
      this.canvas.getContext('2d')!.putImageData(this.image, 0, 0);
      this.drawn = { problem, key };
    }

    context.save();
    if (view.layers.includes('fog')) {
      context.beginPath();
      const lately = range(LOOK_BACK + 1).map((back) => (frameAt(flight, frame.t - back) ?? frame).x);
      for (const pairs of [frame.pbest, ...lately])
        for (let at = 0; at < Math.min(pairs.length, 300); at += 2)
          circle(context, camera.x(pairs[at]), camera.y(pairs[at + 1]), sightOf(pane));
      context.clip();
    }
    context.drawImage(this.canvas, ...place);
    context.restore();
  }
}
