import { Camera, Vec3 } from 'ogl';
import { clamp } from '../../../problems/clamp';
import type { Landscape } from '../../../landscape/jobs';
import type { LandscapeSource } from '../../../landscape/cache';
import { BOX } from '../../../landscape/slice';
import type { Terrain } from '../../../landscape/survey';
import { lens, rimOf } from '../pane/camera';
import { ConstraintLayer } from '../pane/constraints';
import { landscapeRequest } from '../pane/ground';
import { stroke } from '../pane/drawing';
import { lineWidth, type PaneModel } from '../pane/paneInput';
import type { Projection } from '../pane/swarm';
import { heightOf, reliefOf, toneUnder, type Relief } from './relief';
import { hasWebGL, renderRelief } from './renderRelief';

const TEXTURE_PIXELS = 640;
const EDGE_STEPS = 128;
const DISTANCE = 7;

function eyeOf({ view, width, height }: PaneModel): Camera {
  const [turn, tilt] = [view.orbit[0], clamp(view.orbit[1], 1, 89)].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const halfHeight = (1.45 * Math.max(1, height / width)) / clamp(view.zoom, 0.3, 8);
  const eye = new Camera(null as never, {
    fov: (360 / Math.PI) * Math.atan(halfHeight / DISTANCE),
    aspect: width / height,
    near: 1,
    far: 20,
  });
  eye.position.set(
    DISTANCE * Math.cos(tilt) * Math.sin(turn),
    DISTANCE * Math.sin(tilt),
    DISTANCE * Math.cos(tilt) * Math.cos(turn),
  );
  eye.lookAt([0, 0, 0]);
  eye.updateMatrixWorld();
  return eye;
}

/** The function as a surface. The swarm is drawn over it, so that no particle hides in a valley. */
export class SurfaceView {
  private readonly canvas = document.createElement('canvas');
  private readonly constraints = new ConstraintLayer(128);
  private rendered?: { terrain: Terrain; relief: Relief; key: string };

  constructor(private readonly landscapes: LandscapeSource) {}

  /** Undefined without WebGL; no `place` until the terrain has come. */
  paint(
    context: CanvasRenderingContext2D,
    pane: PaneModel,
  ): { place?: Projection; landscape?: Landscape } | undefined {
    if (!hasWebGL()) return undefined;
    const { width, height, ratio, view, palette, flight } = pane;
    const landscape = this.landscapes.get(landscapeRequest(pane, BOX, TEXTURE_PIXELS, 2));
    if (!landscape?.terrain) return {};
    const { terrain } = landscape;

    const { sign } = flight.plan.problem;
    const eye = eyeOf(pane);
    const { subject } = flight.spec.settings;
    const key = [view.orbit, view.zoom, width, height, ratio, palette.backdrop, subject].join();
    if (this.rendered?.terrain !== terrain || this.rendered.key !== key) {
      const relief = this.rendered?.terrain === terrain ? this.rendered.relief : reliefOf(terrain, sign);
      const size = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
      Object.assign(this.canvas, size)
        .getContext('2d')!
        .drawImage(renderRelief(relief, eye, this.textureOf(pane, landscape), size.width, size.height), 0, 0);
      this.rendered = { terrain, relief, key };
    }
    context.drawImage(this.canvas, 0, 0, width, height);

    const warp = lens(rimOf(pane.flights, pane.t), 0.7);
    const point = new Vec3();
    const place: Projection = (across, up) => {
      point.set(
        warp.apply(across) / warp.apply(1),
        heightOf(toneUnder(terrain, across, up), sign),
        -warp.apply(up) / warp.apply(1),
      );
      eye.project(point);
      return [((1 + point.x) * width) / 2, ((1 - point.y) * height) / 2];
    };
    stroke(context, { colour: palette.ink, width: lineWidth(pane), alpha: 0.6 }, () => {
      for (let side = 0; side < 4; side++)
        for (let step = 0; step <= EDGE_STEPS; step++) {
          const along = (2 * step) / EDGE_STEPS - 1;
          const [across, up] = [
            [along, -1],
            [1, along],
            [-along, 1],
            [-1, -along],
          ][side];
          context.lineTo(...place(across, up));
        }
    });
    return { place, landscape };
  }

  /** The landscape, with any constraints drawn on it. */
  private textureOf(pane: PaneModel, { image }: Landscape): TexImageSource {
    if (!pane.flight.plan.problem.constraints) return image;
    const size = { width: TEXTURE_PIXELS, height: TEXTURE_PIXELS };
    const context = Object.assign(document.createElement('canvas'), size).getContext('2d')!;
    context.drawImage(image, 0, 0, size.width, size.height);
    this.constraints.paint(context, { ...pane, ...size, em: TEXTURE_PIXELS / 24 }, BOX, [
      0,
      0,
      size.width,
      size.height,
    ]);
    return context.canvas;
  }
}
