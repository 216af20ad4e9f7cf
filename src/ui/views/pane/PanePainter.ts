import { LandscapeSource } from '../../../landscape/cache';
import type { Landscape } from '../../../landscape/jobs';
import { wrapped } from '../../../scenario/format';
import { SurfaceView } from '../surface/SurfaceView';
import { BOX } from '../../../landscape/slice';
import { cameraOf, cameraOnto, rectangleOf, showsBox, type Camera } from './camera';
import { projectionNote, remarkOn, scaleNote } from './captions';
import { CloseUp, type Inset } from './CloseUp';
import { paintCurve } from './curve';
import { label, stroke, within } from './drawing';
import { paintFrames, paintReach, paintScaleBar, ringOf, type HoverLabel } from './frames';
import { groundRequest, paintGround } from './ground';
import { lineWidth, modelOf, type PaneInput, type PaneModel } from './paneInput';
import { paintParallel } from './parallel';
import { fogStyle, speckStyle } from './pointStyles';
import { paintRing } from './ring';
import { divide, hidesLandscape, paintAxisNames, paintSolutionIn } from './solution';
import { paintSwarm, type Projection } from './swarm';
import { insetPlace, insetStrength, paintFarOptimum, paintInsetLeaders, paintSquares } from './space';
import { paintTraceTips, TraceLayer } from './TraceLayer';
import { VisitedLayer } from './VisitedLayer';

/** What was last painted, for the pointer to find things in. */
export interface PaintedPane {
  pane: PaneModel;
  place?: Projection;
  /** Only flat views have these. */
  camera?: Camera;
  insets?: Inset[];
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

function paintScaleNote(context: CanvasRenderingContext2D, pane: PaneModel): void {
  const { width, em } = pane;
  scaleNote(pane).forEach((line, index) =>
    label(context, pane, line, width - 0.6 * em, (0.8 + 1.05 * index) * em, { align: 'right' }),
  );
}

const projectionOf =
  (camera: Camera): Projection =>
  (across, up) => [camera.x(across), camera.y(up)];

/** Paints one pane, and keeps what can be reused for its next frame. */
export class PanePainter {
  private readonly layers = {
    dust: new VisitedLayer(),
    visits: new VisitedLayer(),
    fog: new VisitedLayer(),
    insetFog: new VisitedLayer(),
  };
  private readonly closeUp = new CloseUp();
  private readonly surface: SurfaceView;

  private readonly traces = new TraceLayer();
  private readonly landscapes: LandscapeSource;
  private readonly farLandscapes: LandscapeSource;

  constructor(createSource: () => LandscapeSource) {
    this.landscapes = createSource();
    this.farLandscapes = createSource();
    this.surface = new SurfaceView(this.landscapes);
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
    if (camera.radius) paintSquares(context, pane, camera);
    else paintReach(context, pane, camera);
    const { place, hasGaps } = paintCurve(context, pane, camera);
    this.paintFog(context, pane, camera);
    paintSwarm(context, pane, place);
    if (camera.radius && insetStrength(pane) > 0.5) this.paintCurveInset(context, pane);
    paintRing(context, pane, camera, place);
    paintScaleNote(context, pane);
    return { pane, place, camera, complete: true, remark: remarkOn(pane, { flat: false, hasGaps }) };
  }

  private paintCurveInset(context: CanvasRenderingContext2D, pane: PaneModel): void {
    const [x, y, width, height] = insetPlace(pane);
    const inner = {
      ...pane,
      width,
      height,
      em: 0.85 * pane.em,
      view: { ...pane.view, zoom: 1, pan: [0, 0] },
    };
    within(context, [x, y, width, height], () => {
      context.translate(x, y);
      context.fillStyle = pane.palette.backdrop;
      context.fillRect(0, 0, width, height);
      const camera = cameraOf(inner, 1);
      const { place } = paintCurve(context, inner, camera);
      this.paintFog(context, inner, camera, 'insetFog');
      paintSwarm(context, inner, place);
    });
  }

  private map(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const { view, flight, colour, bright } = pane;
    const camera = cameraOf(pane);
    const place = projectionOf(camera);
    const isHome = view.zoom === 1 && !view.pan.some(Boolean);
    // One picture of the box serves a moving camera at every size.
    const landscape = this.landscapes.get(groundRequest(pane, isHome ? cameraOf(pane, 1) : camera));
    const traced = camera.radius && view.layers.includes('dust');
    if (traced) this.traces.paint(context, pane, camera);
    const farIsIn = !camera.radius || paintFarOptimum(context, pane, camera, this.farLandscapes);
    const squares = camera.radius ? paintSquares(context, pane, camera) : [];
    if (traced && flight.plan.problem.dim > 2) paintTraceTips(context, pane, camera);
    paintGround(context, pane, camera, landscape);
    this.paintFog(context, pane, camera);
    if (!camera.radius) paintReach(context, pane, camera);
    for (const [layer, points, ink] of [
      ['dust', flight.visited.outside, colour],
      ['visits', flight.visited.inside, bright],
    ] as const)
      if (view.layers.includes(layer) && !(traced && layer === 'dust'))
        this.layers[layer].paint(context, pane, points, speckStyle(pane, camera, points, ink));
    const explained = [...squares, ...paintFrames(context, pane, camera)];
    paintAxisNames(context, pane, camera);
    const markScale = Math.max(0.55, Math.min(1, (view.zoom / (camera.radius ?? view.zoom)) ** 0.35));
    paintSwarm(context, { ...pane, markScale }, place);
    const inset = camera.radius ? this.paintInset(context, pane, camera, landscape) : undefined;
    // Whoever zooms by hand has a close-up already.
    const magnifies = view.closeup === 'on' && showsBox(view) && isHome;
    const closeUp = magnifies ? this.closeUp.paint(context, pane, camera) : undefined;
    if (!showsBox(view) || view.zoom > 2) paintScaleBar(context, pane, camera);
    paintRing(context, pane, camera, place, closeUp?.place);
    paintScaleNote(context, pane);
    return {
      pane,
      place,
      camera,
      insets: [inset, closeUp].filter((each) => each !== undefined),
      explained,
      landscape,
      complete: this.landscapes.current && farIsIn,
      remark: remarkOn(pane, landscape),
    };
  }

  /** The box, enlarged in a corner while it is too small to read. */
  private paintInset(
    context: CanvasRenderingContext2D,
    pane: PaneModel,
    outer: Camera,
    landscape?: Landscape,
  ): Inset | undefined {
    const strength = insetStrength(pane);
    if (!strength) return undefined;
    const { palette, em, view } = pane;
    const place = insetPlace(pane);
    const camera = cameraOnto(BOX, place);
    const outline = { colour: palette.ink, width: 1.3 * lineWidth(pane) };
    context.globalAlpha = strength;
    paintInsetLeaders(context, pane, outer);
    // The particles at home would bury the small box, and are in the inset now.
    paintGround(context, pane, outer, landscape);
    this.paintFog(context, pane, outer);
    stroke(context, outline, () => context.rect(...rectangleOf(outer, BOX)));
    within(context, place, () => {
      paintGround(context, pane, camera, landscape);
      this.paintFog(context, pane, camera, 'insetFog');
      paintSwarm(context, { ...pane, markScale: 0.65 }, projectionOf(camera));
    });
    stroke(context, outline, () => context.rect(...place));
    if (view.labels === 'on' && place[2] > 6.5 * em)
      label(context, pane, 'Solar System', place[0] + 0.45 * em, place[1] + 0.75 * em, {
        colour: palette.ink,
        bold: true,
        backed: true,
      });
    context.globalAlpha = 1;
    return { place, camera };
  }

  private paintFog(
    context: CanvasRenderingContext2D,
    pane: PaneModel,
    camera: Camera,
    layer: 'fog' | 'insetFog' = 'fog',
  ): void {
    if (!pane.view.layers.includes('fog')) return;
    within(context, showsBox(pane.view) ? ringOf(pane, camera, 1) : [0, 0, pane.width, pane.height], () =>
      this.layers[layer].paint(context, pane, pane.flight.visited.inside, fogStyle(pane, camera)),
    );
  }
}
