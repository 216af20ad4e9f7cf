import { clamp } from '../../../problems/clamp';
import { LandscapeSource } from '../../../landscape/cache';
import type { Landscape, LandscapeRequest } from '../../../landscape/jobs';
import { BOX } from '../../../landscape/slice';
import { SurfaceView } from '../surface/SurfaceView';
import { cameraOf, projectionOf, rectangleOf, showsBox, type Camera } from './camera';
import { paintRemark, paintScaleNote, projectionNote, remarkOn } from './captions';
import { CloseUp, type Inset } from './CloseUp';
import { ConstraintLayer } from './constraints';
import { paintCurve } from './curve';
import { stroke, within } from './drawing';
import { paintFrames, paintReach, paintScaleBar, ringOf, type HoverLabel } from './frames';
import { groundRequest, paintGround, sketchOf } from './ground';
import { boxCover, insetPlace, insetRequest, insetStrength, mayNeedInset, paintInset } from './inset';
import { lineWidth, modelOf, type PaneInput, type PaneModel } from './paneInput';
import { paintParallel } from './parallel';
import { fogStyle, speckStyle } from './pointStyles';
import { paintRing } from './ring';
import { divide, hidesLandscape, paintAxisNames, paintSolutionIn } from './solution';
import { paintSwarm, type Projection } from './swarm';
import { paintFarOptimum, paintSquares } from './space';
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
  /** What a flat view asked for. */
  request?: LandscapeRequest;
  /** False while a landscape is still on its way. */
  complete: boolean;
  remark?: string;
  /** What else the picture says, in words. */
  note?: string;
}

/** Paints one pane, and keeps what can be reused for its next frame. */
export class PanePainter {
  private readonly layers = {
    dust: new VisitedLayer(),
    visits: new VisitedLayer(),
    fog: new VisitedLayer(),
    insetFog: new VisitedLayer(),
  };
  private readonly closeUp = new CloseUp();
  private readonly traces = new TraceLayer();
  private readonly constraints = new ConstraintLayer(128);
  private hasHadLandscape = false;
  private readonly surface?: SurfaceView;
  private readonly landscapes?: Record<'main' | 'inset' | 'far', LandscapeSource>;

  /** Without a source of landscapes the ground is plain. */
  constructor(createSource?: () => LandscapeSource) {
    this.landscapes = createSource && { main: createSource(), inset: createSource(), far: createSource() };
    this.surface = this.landscapes && new SurfaceView(this.landscapes.main);
  }

  paint(context: CanvasRenderingContext2D, input: PaneInput): PaintedPane {
    const { map, solution } = divide(input);
    const pane = modelOf({ ...input, ...map });
    context.fillStyle = input.palette.backdrop;
    context.fillRect(0, 0, input.width, input.height);
    let picture: PaintedPane = { pane, complete: true, remark: remarkOn(pane) };
    if (!solution) picture = this.paintView(context, pane);
    else if (map.width)
      within(context, [0, 0, map.width, map.height], () => (picture = this.paintView(context, pane)));
    if (solution) picture.note = paintSolutionIn(context, pane, solution);
    paintRemark(context, map.width ? pane : modelOf(input), picture.remark ?? '');
    return { note: projectionNote(pane), ...picture };
  }

  private paintView(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const { view, flight } = pane;
    if (flight.plan.problem.dim === 1) return this.graph(context, pane);
    if (view.camera === 'parallel' || hidesLandscape(flight.plan.problem, view.camera))
      return { pane, complete: true, remark: remarkOn(pane), note: paintParallel(context, pane) };
    if (view.camera !== 'surface' || !this.surface || pane.noFunction) return this.map(context, pane);
    const solid = this.surface.paint(context, pane);
    if (!solid)
      return {
        ...this.map(context, pane),
        remark: 'The 3-D surface needs WebGL, which is not available here',
      };
    if (solid.place) paintSwarm(context, pane, solid.place);
    return {
      pane,
      ...solid,
      complete: this.landscapes!.main.current,
      remark: remarkOn(pane, solid.landscape),
    };
  }

  private graph(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const camera = cameraOf(pane);
    if (!camera.radius) paintReach(context, pane, camera);
    const { place, hasGaps } = paintCurve(context, pane, camera, this.constraints);
    if (camera.radius) paintSquares(context, pane, camera);
    this.paintFog(context, pane, camera);
    paintSwarm(context, pane, place);
    if (camera.radius && insetStrength(pane) > 0.5) this.paintCurveInset(context, pane);
    paintRing(context, pane, camera, place);
    paintScaleNote(context, pane, camera);
    return { pane, place, camera, complete: true, remark: remarkOn(pane, { flat: false, hasGaps }) };
  }

  private paintCurveInset(context: CanvasRenderingContext2D, pane: PaneModel): void {
    const [x, y, width, height] = insetPlace(pane);
    const inner = {
      ...pane,
      width,
      height,
      view: { ...pane.view, zoom: 1, pan: [0, 0] },
    };
    within(context, [x, y, width, height], () => {
      context.translate(x, y);
      context.fillStyle = pane.palette.backdrop;
      context.fillRect(0, 0, width, height);
      const camera = cameraOf(inner, 1);
      const { place } = paintCurve(context, inner, camera, this.constraints);
      this.paintFog(context, inner, camera, 'insetFog');
      paintSwarm(context, inner, place);
    });
    stroke(context, { colour: pane.palette.edge, width: lineWidth(pane) }, () =>
      context.rect(x, y, width, height),
    );
  }

  private map(context: CanvasRenderingContext2D, pane: PaneModel): PaintedPane {
    const { view, flight, colour, bright } = pane;
    const camera = cameraOf(pane);
    const place = projectionOf(camera);
    const isHome = view.zoom === 1 && !view.pan.some(Boolean);
    const sources = pane.noFunction ? undefined : this.landscapes;
    // One picture of the box serves a moving camera at every size.
    const request = groundRequest(pane, isHome ? cameraOf(pane, 1) : camera);
    const landscape = sources?.main.get(request);
    const strength = camera.radius ? insetStrength(pane) : 0;
    // The inset's picture is asked for ahead of time, once the box has its own.
    const wantsInset = strength || (camera.radius && sources?.main.current && mayNeedInset(pane));
    const small = wantsInset ? sources?.inset.get(insetRequest(pane)) : undefined;
    this.hasHadLandscape ||= Boolean(landscape);
    const ground = (through: Camera, image: Landscape | undefined, fog?: 'insetFog'): void => {
      const { region } = image ?? request;
      paintGround(context, pane, through, image);
      if (sources && !image && !this.hasHadLandscape && !pane.draft)
        context.drawImage(sketchOf(pane, request), ...rectangleOf(through, BOX));
      this.constraints.paint(context, pane, region, rectangleOf(through, region));
      this.paintFog(context, pane, through, fog);
    };

    const traced = camera.radius && view.layers.includes('dust');
    if (traced) this.traces.paint(context, pane, camera);
    const farIsIn = !camera.radius || !sources || paintFarOptimum(context, pane, camera, sources.far);
    const squares = camera.radius ? paintSquares(context, pane, camera) : [];
    if (traced && flight.plan.problem.dim > 2) paintTraceTips(context, pane, camera);
    const isCovered = strength === 1 && boxCover(pane, camera) === 1;
    if (!isCovered) ground(camera, small && strength === 1 ? small : landscape);
    if (!camera.radius) paintReach(context, pane, camera);
    for (const [layer, points, speckColour] of [
      ['dust', flight.visited.outside, colour],
      ['visits', flight.visited.inside, bright],
    ] as const)
      if (view.layers.includes(layer) && !(traced && layer === 'dust'))
        this.layers[layer].paint(context, pane, points, speckStyle(pane, camera, points, speckColour));
    const explained = [...squares, ...paintFrames(context, pane, camera)];
    paintAxisNames(context, pane, camera);
    const markScale = clamp((view.zoom / (camera.radius ?? view.zoom)) ** 0.35, 0.55, 1);
    const covered = isCovered ? rectangleOf(camera, BOX) : undefined;
    paintSwarm(context, { ...pane, markScale, covered }, place);

    const insets = strength
      ? [
          paintInset(context, pane, camera, strength, (through, fog) =>
            ground(through, small ?? landscape, fog),
          ),
        ]
      : [];
    // No close-up once the user has moved the camera.
    const magnifies = view.closeup === 'on' && showsBox(view) && isHome && !pane.hideBests;
    const closeUp = magnifies ? this.closeUp.paint(context, pane, camera) : undefined;
    if (closeUp) insets.push(closeUp);
    if (!showsBox(view) || view.zoom > 2) paintScaleBar(context, pane, camera);
    paintRing(context, pane, camera, place, closeUp?.place);
    paintScaleNote(context, pane, camera);
    const complete = !sources || (sources.main.current && farIsIn && (!strength || sources.inset.current));
    return {
      pane,
      place,
      camera,
      insets,

      explained,
      landscape,
      request,
      complete,
      remark: remarkOn(pane, landscape),
    };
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
