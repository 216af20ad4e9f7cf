import { LandscapeFeed } from '../../state/landscapes';
import { SurfaceView } from '../surface/SurfaceView';
import { cameraOf, type Camera } from './camera';
import { projectionNote, remarkOn } from './captions';
import { DustLayer } from './DustLayer';
import { paintFrameLabels, paintFrames, paintScaleBar } from './frames';
import { landscapeRequest, paintGround } from './ground';
import { label } from './ink';
import { paintParallel } from './parallel';
import { sceneOf, type Scene, type Shot } from './shot';
import { paintSwarm, type Place } from './swarm';

/** What was last painted, for the pointer to find things in. */
export interface Picture {
  scene: Scene;
  place?: Place;
  /** Only flat views have one. */
  camera?: Camera;
  /** False while a landscape is still on its way. */
  complete: boolean;
  remark?: string;
}

/** Centred, and shrunk where the pane is too narrow for it. */
function caption(
  context: CanvasRenderingContext2D,
  scene: Scene,
  text: string,
  y: number,
  bold: boolean,
): void {
  const size = Math.min(bold ? 0.95 : 0.82, (1.85 * scene.width) / (text.length * scene.em));
  label(context, scene, text, scene.width / 2, y, {
    align: 'center',
    size,
    bold,
    colour: bold ? scene.palette.ink : undefined,
  });
}

/** Paints one pane, and keeps what can be reused for its next frame. */
export class SkyPainter {
  private readonly landscapes = new LandscapeFeed();
  private readonly dust = new DustLayer();
  private readonly surface = new SurfaceView();

  paint(context: CanvasRenderingContext2D, shot: Shot): Picture {
    const whole = sceneOf(shot);
    const { width, height, em, view } = whole;
    const note = projectionNote(whole);
    const scene = { ...whole, height: height - (note ? 1.1 * em : 0) };
    context.fillStyle = shot.palette.sky;
    context.fillRect(0, 0, width, height);

    const picture =
      (view.camera === 'surface' && this.solid(context, scene)) ||
      (view.camera === 'parallel' ? this.parallel(context, scene) : this.flat(context, scene));
    if (note) caption(context, scene, note, height - 0.7 * em, false);
    if (picture.remark) caption(context, scene, picture.remark, scene.height - 2.6 * em, true);
    return picture;
  }

  private parallel(context: CanvasRenderingContext2D, scene: Scene): Picture {
    paintParallel(context, scene);
    return { scene, complete: true, remark: remarkOn(scene) };
  }

  private solid(context: CanvasRenderingContext2D, scene: Scene): Picture | undefined {
    const painted = this.surface.paint(context, scene);
    if (!painted) return undefined;
    if (painted.place) paintSwarm(context, scene, painted.place);
    return { scene, ...painted, remark: remarkOn(scene) };
  }

  private flat(context: CanvasRenderingContext2D, scene: Scene): Picture {
    const { view } = scene;
    const camera = cameraOf(scene);
    const place: Place = (across, up) => [camera.x(across), camera.y(up)];
    const landscape = this.landscapes.get(landscapeRequest(scene, camera));
    paintGround(context, scene, camera, landscape);
    paintFrames(context, scene, camera);
    if (view.layers.includes('dust')) this.dust.paint(context, scene, camera);
    paintFrameLabels(context, scene, camera);
    paintSwarm(context, scene, place);
    if (!camera.rim || view.zoom > 2) paintScaleBar(context, scene, camera);
    const remark =
      view.camera === 'surface'
        ? 'The 3-D surface needs WebGL, which is not available here'
        : remarkOn(scene, landscape);
    return { scene, place, camera, complete: this.landscapes.current, remark };
  }
}
