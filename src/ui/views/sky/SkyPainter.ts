import { wrapped } from '../../../scenario/format';
import { LandscapeFeed } from '../../../state/landscapes';
import { SurfaceView } from '../surface/SurfaceView';
import { cameraOf, type Camera } from './camera';
import { projectionNote, remarkOn } from './captions';
import { DustLayer } from './DustLayer';
import { paintFrameLabels, paintFrames, paintScaleBar } from './frames';
import { landscapeRequest, paintGround } from './ground';
import { label, type LabelStyle } from './ink';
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
  /** What else the picture says in words. */
  note?: string;
}

const LINE = 1.05;

/** Lines that fit the pane. */
const fitted = ({ width, em }: Scene, text: string, size: number): string[] =>
  wrapped(text, Math.max(8, Math.floor(width / (0.5 * size * em))));

/** Centred lines, the last of them at `y`. */
function caption(
  context: CanvasRenderingContext2D,
  scene: Scene,
  lines: string[],
  y: number,
  style: LabelStyle,
): void {
  lines.forEach((line, index) =>
    label(context, scene, line, scene.width / 2, y - LINE * scene.em * (lines.length - 1 - index), {
      align: 'center',
      ...style,
    }),
  );
}

/** Paints one pane, and keeps what can be reused for its next frame. */
export class SkyPainter {
  private readonly landscapes = new LandscapeFeed();
  private readonly dust = new DustLayer();
  private readonly surface = new SurfaceView();

  paint(context: CanvasRenderingContext2D, shot: Shot): Picture {
    const whole = sceneOf(shot);
    const { width, height, em, view } = whole;
    const projection = projectionNote(whole);
    const lines = fitted(whole, projection, 0.8);
    const note =
      lines.length > 1 ? projection.split(/; (?=outer)/).flatMap((part) => fitted(whole, part, 0.8)) : lines;
    const scene = { ...whole, height: height - LINE * em * note.length };
    context.fillStyle = shot.palette.sky;
    context.fillRect(0, 0, width, height);

    const picture =
      (view.camera === 'surface' && this.solid(context, scene)) ||
      (view.camera === 'parallel' ? this.parallel(context, scene) : this.flat(context, scene));
    context.fillStyle = shot.palette.sky;
    context.fillRect(0, scene.height, width, height - scene.height);
    caption(context, scene, note, height - 0.5 * em, { size: 0.8 });
    caption(context, scene, fitted(scene, picture.remark ?? '', 1), scene.height - 2.4 * em, {
      size: 0.95,
      bold: true,
      backed: true,
      colour: shot.palette.ink,
    });
    return { note: projection, ...picture };
  }

  private parallel(context: CanvasRenderingContext2D, scene: Scene): Picture {
    return { scene, complete: true, remark: remarkOn(scene), note: paintParallel(context, scene) };
  }

  private solid(context: CanvasRenderingContext2D, scene: Scene): Picture | undefined {
    const painted = this.surface.paint(context, scene);
    if (!painted) return undefined;
    if (painted.place) paintSwarm(context, scene, painted.place);
    return { scene, ...painted, remark: remarkOn(scene, { flat: painted.flat ?? false, hasGaps: false }) };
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
