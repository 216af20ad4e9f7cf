import type { Landscape } from '../../../landscape/jobs';
import { wrapped } from '../../../scenario/format';
import { createLandscapeFeed } from '../../../state/landscapes';
import { SurfaceView } from '../surface/SurfaceView';
import { dustBrush, fogBrush } from './brushes';
import { cameraOf, type Camera } from './camera';
import { projectionNote, remarkOn } from './captions';
import { CloseUp, type Inset } from './CloseUp';
import { paintCurve } from './curve';
import { DustLayer } from './DustLayer';
import { paintFrames, paintReach, paintScaleBar, ringOf, type Explained } from './frames';
import { groundRequest, paintGround } from './ground';
import { label, within } from './ink';
import { paintParallel } from './parallel';
import { paintRing } from './ring';
import { sceneOf, type Scene, type Shot } from './shot';
import { divide, hidesLandscape, paintAxisNames, paintSolutionIn } from './solution';
import { paintSwarm, type Place } from './swarm';

/** What was last painted, for the pointer to find things in. */
export interface Picture {
  scene: Scene;
  place?: Place;
  /** Only flat views have these. */
  camera?: Camera;
  closeUp?: Inset;
  explained?: Explained[];
  landscape?: Landscape;
  /** False while a landscape is still on its way. */
  complete: boolean;
  remark?: string;
  /** What else the picture says, in words. */
  note?: string;
}

function paintRemark(context: CanvasRenderingContext2D, scene: Scene, remark: string): void {
  const { width, em, palette } = scene;
  wrapped(remark, Math.max(8, Math.floor(width / (0.55 * em)))).forEach((line, index) =>
    label(context, scene, line, width / 2, Math.max(em, 0.09 * scene.height) + (2.1 + 1.2 * index) * em, {
      align: 'center',
      size: 0.93,
      bold: true,
      backed: true,
      colour: palette.ink,
    }),
  );
}

/** Paints one pane, and keeps what can be reused for its next frame. */
export class SkyPainter {
  private readonly landscapes = createLandscapeFeed();
  private readonly layers = { dust: new DustLayer(), visits: new DustLayer(), fog: new DustLayer() };
  private readonly closeUp = new CloseUp();
  private readonly surface = new SurfaceView(this.landscapes);

  paint(context: CanvasRenderingContext2D, shot: Shot): Picture {
    const { sky, solution } = divide(shot);
    const scene = sceneOf({ ...shot, ...sky });
    context.fillStyle = shot.palette.sky;
    context.fillRect(0, 0, shot.width, shot.height);
    let picture: Picture = { scene, complete: true, remark: remarkOn(scene) };
    if (!solution) picture = this.through(context, scene);
    else if (sky.width)
      within(context, [0, 0, sky.width, sky.height], () => (picture = this.through(context, scene)));
    if (solution) picture.note = paintSolutionIn(context, scene, solution);
    paintRemark(context, sky.width ? scene : sceneOf(shot), picture.remark ?? '');
    return { note: projectionNote(scene), ...picture };
  }

  private through(context: CanvasRenderingContext2D, scene: Scene): Picture {
    const { view, flight } = scene;
    if (flight.plan.problem.dim === 1) return this.graph(context, scene);
    if (view.camera === 'parallel' || hidesLandscape(flight.plan.problem, view.camera))
      return { scene, complete: true, remark: remarkOn(scene), note: paintParallel(context, scene) };
    if (view.camera !== 'surface') return this.map(context, scene);
    const solid = this.surface.paint(context, scene);
    if (!solid)
      return {
        ...this.map(context, scene),
        remark: 'The 3-D surface needs WebGL, which is not available here',
      };
    if (solid.place) paintSwarm(context, scene, solid.place);
    return { scene, ...solid, complete: this.landscapes.current, remark: remarkOn(scene, solid.landscape) };
  }

  private graph(context: CanvasRenderingContext2D, scene: Scene): Picture {
    const camera = cameraOf(scene);
    paintReach(context, scene, camera);
    const { place, hasGaps } = paintCurve(context, scene, camera);
    this.paintFog(context, scene, camera);
    paintSwarm(context, scene, place);
    paintRing(context, scene, camera, place);
    return { scene, place, camera, complete: true, remark: remarkOn(scene, { flat: false, hasGaps }) };
  }

  private map(context: CanvasRenderingContext2D, scene: Scene): Picture {
    const { view, flight, colour, bright } = scene;
    const camera = cameraOf(scene);
    const place: Place = (across, up) => [camera.x(across), camera.y(up)];
    const landscape = this.landscapes.get(groundRequest(scene, camera));
    paintGround(context, scene, camera, landscape);
    this.paintFog(context, scene, camera);
    paintReach(context, scene, camera);
    for (const [layer, marks, ink] of [
      ['dust', flight.dust.outside, colour],
      ['visits', flight.dust.inside, bright],
    ] as const)
      if (view.layers.includes(layer))
        this.layers[layer].paint(context, scene, marks, dustBrush(scene, camera, marks, ink));
    const explained = paintFrames(context, scene, camera);
    paintAxisNames(context, scene, camera);
    paintSwarm(context, scene, place);
    // Whoever zooms by hand has a close-up already.
    const magnifies =
      view.closeup === 'on' && view.camera === 'lens' && view.zoom === 1 && !view.pan.some(Boolean);
    const closeUp = magnifies ? this.closeUp.paint(context, scene, camera) : undefined;
    if (!camera.rim || view.zoom > 2) paintScaleBar(context, scene, camera);
    paintRing(context, scene, camera, place, closeUp?.place);
    const complete = this.landscapes.current;
    return {
      scene,
      place,
      camera,
      closeUp,
      explained,
      landscape,
      complete,
      remark: remarkOn(scene, landscape),
    };
  }

  private paintFog(context: CanvasRenderingContext2D, scene: Scene, camera: Camera): void {
    if (!scene.view.layers.includes('fog')) return;
    within(context, camera.rim ? ringOf(scene, camera, 1) : [0, 0, scene.width, scene.height], () =>
      this.layers.fog.paint(context, scene, scene.flight.dust.inside, fogBrush(scene, camera)),
    );
  }
}
