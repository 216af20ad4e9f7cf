import { LandscapeSource } from '../../../landscape/cache';
import type { Landscape } from '../../../landscape/jobs';
import { wrapped } from '../../../scenario/format';
import { SurfaceView } from '../surface/SurfaceView';
import { cameraOf, type Camera } from './camera';
import { projectionNote, remarkOn } from './captions';
import { CloseUp, type Inset } from './CloseUp';
import { paintCurve } from './curve';
import { label, within } from './drawing';
import { paintFrames, paintReach, paintScaleBar, ringOf, type HoverLabel } from './frames';
import { groundRequest, paintGround } from './ground';
import { modelOf, type PaneInput, type PaneModel } from './paneInput';
import { paintParallel } from './parallel';
import { fogStyle, speckStyle } from './pointStyles';
import { paintRing } from './ring';
import { divide, hidesLandscape, paintAxisNames, paintSolutionIn } from './solution';
import { paintSwarm, type Projection } from './swarm';
import { VisitedLayer } from './VisitedLayer';

/** What was last painted, for the pointer to find things in. */
export interface PaintedPane {
  pane: PaneModel;
  place?: Projection;
  /** Only flat views have these. */
  camera?: Camera;
  closeUp?: Inset;
  explained?: HoverLabel[];
  landscape?: Landscape;
  /** False while a landscape is still on its way. */
  complete: boolean;
  remark?: string;
  /** What else the picture says, in words. */
  note?: string;
}

function paintRemark(context: CanvasRenderingContext2D, pane: PaneModel, remark: string): void {
  const { width, em, palette } = pane;
  wrapped(remark, Math.max(8, Math.floor(width / (0.55 * em)))).forEach((line, index) =>
    label(context, pane, line, width / 2, Math.max(em, 0.09 * pane.height) + (2.1 + 1.2 * index) * em, {
      align: 'center',
      size: 0.93,
      bold: true,
      backed: true,
      colour: palette.ink,
    }),
  );
}

/** Paints one pane, and keeps what can be reused for its next frame. */
export class PanePainter {
  private readonly layers = { dust: new VisitedLayer(), visits: new VisitedLayer(), fog: new VisitedLayer() };
  private readonly closeUp = new CloseUp();
  private readonly surface: SurfaceView;

  constructor(private readonly landscapes: LandscapeSource) {
    this.surface = new SurfaceView(landscapes);
  }

  paint(context: CanvasRenderingContext2D, input: PaneInput): PaintedPane {
    const { map, solution } = divide(input);
    const pane = modelOf({ ...input, ...map });
    context.fillStyle = input.palette.backdrop;
    context.fillRect(0, 0, input.width, input.height);
    let picture: PaintedPane = { pane, complete: true, remark: remarkOn(pane) };
    if (!solution) picture = this.through(context, pane);
    else if (map.width)
      within(context, [0, 0, map.width, map.height], () => (picture = this.through(context, pane)));
    if (solution) picture.note = paintSolutionIn(context, pane, solution);
    paintRemark(context, map.width ? pane : modelOf(input), picture.remark ?? '');
    return { note: projectionNote(pane), ...picture };
  }

  private through(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const { view, flight } = pane;
    if (flight.plan.problem.dim === 1) return this.graph(context, pane);
    if (view.camera === 'parallel' || hidesLandscape(flight.plan.problem, view.camera))
      return { pane, complete: true, remark: remarkOn(pane), note: paintParallel(context, pane) };
    if (view.camera !== 'surface') return this.map(context, pane);
    const solid = this.surface.paint(context, pane);
    if (!solid)
      return {
        ...this.map(context, pane),
        remark: 'The 3-D surface needs WebGL, which is not available here',
      };
    if (solid.place) paintSwarm(context, pane, solid.place);
    return { pane, ...solid, complete: this.landscapes.current, remark: remarkOn(pane, solid.landscape) };
  }

  private graph(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const camera = cameraOf(pane);
    paintReach(context, pane, camera);
    const { place, hasGaps } = paintCurve(context, pane, camera);
    this.paintFog(context, pane, camera);
    paintSwarm(context, pane, place);
    paintRing(context, pane, camera, place);
    return { pane, place, camera, complete: true, remark: remarkOn(pane, { flat: false, hasGaps }) };
  }

  private map(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const { view, flight, colour, bright } = pane;
    const camera = cameraOf(pane);
    const place: Projection = (across, up) => [camera.x(across), camera.y(up)];
    const landscape = this.landscapes.get(groundRequest(pane, camera));
    paintGround(context, pane, camera, landscape);
    this.paintFog(context, pane, camera);
    paintReach(context, pane, camera);
    for (const [layer, marks, ink] of [
      ['dust', flight.visited.outside, colour],
      ['visits', flight.visited.inside, bright],
    ] as const)
      if (view.layers.includes(layer))
        this.layers[layer].paint(context, pane, marks, speckStyle(pane, camera, marks, ink));
    const explained = paintFrames(context, pane, camera);
    paintAxisNames(context, pane, camera);
    paintSwarm(context, pane, place);
    // Whoever zooms by hand has a close-up already.
    const magnifies =
      view.closeup === 'on' && view.camera === 'lens' && view.zoom === 1 && !view.pan.some(Boolean);
    const closeUp = magnifies ? this.closeUp.paint(context, pane, camera) : undefined;
    if (!camera.rim || view.zoom > 2) paintScaleBar(context, pane, camera);
    paintRing(context, pane, camera, place, closeUp?.place);
    const complete = this.landscapes.current;
    return {
      pane,
      place,
      camera,
      closeUp,
      explained,
      landscape,
      complete,
      remark: remarkOn(pane, landscape),
    };
  }

  private paintFog(context: CanvasRenderingContext2D, pane: PaneModel, camera: Camera): void {
    if (!pane.view.layers.includes('fog')) return;
    within(context, camera.rim ? ringOf(pane, camera, 1) : [0, 0, pane.width, pane.height], () =>
      this.layers.fog.paint(context, pane, pane.flight.visited.inside, fogStyle(pane, camera)),
    );
  }
}
