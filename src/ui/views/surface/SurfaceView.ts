import { Camera, Vec3 } from 'ogl';
import type { Terrain } from '../../../landscape/terrain';
import { TerrainFeed } from '../../../state/landscapes';
import { lens, rimOf } from '../sky/camera';
import { BOX, landscapeSettings, sliceIn } from '../sky/ground';
import { stroke } from '../sky/ink';
import { lineWidth, type Scene } from '../sky/shot';
import type { Place } from '../sky/swarm';
import { heightOf, reliefOf, toneUnder, type Relief } from './relief';
import { hasWebGL, renderRelief } from './renderRelief';

const CELLS = 150;
const DISTANCE = 7;

function eyeOf({ view, width, height }: Scene): Camera {
  const [turn, tilt] = [view.orbit[0], Math.max(1, Math.min(89, view.orbit[1]))].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const halfHeight = (1.55 * Math.max(1, height / width)) / Math.max(0.3, Math.min(8, view.zoom));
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
  private readonly terrains = new TerrainFeed();
  private readonly canvas = document.createElement('canvas');
  private rendered?: { terrain: Terrain; relief: Relief; key: string };

  /** Undefined without WebGL; no `place` until the terrain has come. */
  paint(
    context: CanvasRenderingContext2D,
    scene: Scene,
  ): { place?: Place; complete: boolean; flat?: boolean } | undefined {
    if (!hasWebGL()) return undefined;
    const { width, height, ratio, view, palette, flight } = scene;
    const { axes, through } = sliceIn(scene);
    const terrain = this.terrains.get({
      settings: landscapeSettings(scene),
      slice: { axes, through },
      region: BOX,
      cells: CELLS,
    });
    if (!terrain) return { complete: false };

    const { sign } = flight.plan.problem;
    const eye = eyeOf(scene);
    const key = [view.orbit, view.zoom, width, height, ratio, palette.sky].join();
    if (this.rendered?.terrain !== terrain || this.rendered.key !== key) {
      const relief = this.rendered?.terrain === terrain ? this.rendered.relief : reliefOf(terrain, sign);
      const size = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
      Object.assign(this.canvas, size)
        .getContext('2d')!
        .drawImage(renderRelief(relief, eye, palette, size.width, size.height), 0, 0);
      this.rendered = { terrain, relief, key };
    }
    context.drawImage(this.canvas, 0, 0, width, height);

    const warp = lens(rimOf(scene.flights, scene.t));
    const point = new Vec3();
    const place: Place = (across, up) => {
      point.set(
        warp.apply(across) / warp.apply(1),
        heightOf(toneUnder(terrain, across, up), sign),
        -warp.apply(up) / warp.apply(1),
      );
      eye.project(point);
      return [((1 + point.x) * width) / 2, ((1 - point.y) * height) / 2];
    };
    stroke(context, { colour: palette.ink, width: lineWidth(scene), alpha: 0.6 }, () => {
      for (let side = 0; side < 4; side++)
        for (let step = 0; step <= CELLS; step++) {
          const along = (2 * step) / CELLS - 1;
          const [across, up] = [
            [along, -1],
            [1, along],
            [-along, 1],
            [-1, -along],
          ][side];
          context.lineTo(...place(across, up));
        }
    });
    return { place, complete: this.terrains.current, flat: terrain.flat };
  }
}
