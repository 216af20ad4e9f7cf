import { Geometry, Mesh, Program, Renderer, Texture, type Camera } from 'ogl';
import type { Relief } from './relief';

const VERTEX = `
  attribute vec3 position, normal;
  attribute vec2 spot;
  uniform mat4 modelViewMatrix, projectionMatrix;
  varying vec3 facing;
  varying vec2 place;
  void main() {
    facing = normal;
    place = spot;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const FRAGMENT = `
  precision highp float;
  uniform sampler2D map;
  varying vec3 facing;
  varying vec2 place;
  void main() {
    float light = dot(normalize(facing), normalize(vec3(-0.5, 0.8, 0.45)));
    gl_FragColor = vec4(texture2D(map, place).rgb * (0.74 + 0.32 * light), 1.0);
  }`;

/** One context serves every pane: browsers allow only a few. Null where there is no WebGL. */
let shared: { renderer: Renderer; program: Program; mesh?: Mesh; relief?: Relief } | null | undefined;

function open(): typeof shared {
  const canvas = document.createElement('canvas');
  const options = { alpha: true, antialias: true, premultipliedAlpha: true };
  if (!canvas.getContext('webgl2', options) && !canvas.getContext('webgl', options)) return null;
  const renderer = new Renderer({ canvas, ...options });
  const uniforms = {
    map: {
      value: new Texture(renderer.gl, {
        flipY: false,
        generateMipmaps: false,
        minFilter: renderer.gl.LINEAR,
      }),
    },
  };
  return {
    renderer,
    program: new Program(renderer.gl, { vertex: VERTEX, fragment: FRAGMENT, uniforms, cullFace: false }),
  };
}

/** A lost context is replaced by a new one. */
export function hasWebGL(): boolean {
  if (shared === undefined || shared?.renderer.gl.isContextLost()) shared = open();
  return shared !== null;
}

/** Returns a canvas that is good until the next call. `hasWebGL` must have said yes. */
export function renderRelief(
  relief: Relief,
  camera: Camera,
  picture: TexImageSource,
  width: number,
  height: number,
): HTMLCanvasElement {
  const { renderer, program } = shared!;
  const { gl } = renderer;
  if (shared!.relief !== relief) {
    shared!.mesh?.geometry.remove();
    const geometry = new Geometry(gl, {
      position: { size: 3, data: relief.positions },
      normal: { size: 3, data: relief.normals },
      spot: { size: 2, data: relief.spots },
      index: { data: relief.triangles },
    });
    Object.assign(shared!, { relief, mesh: new Mesh(gl, { geometry, program, frustumCulled: false }) });
  }
  program.uniforms.map.value.image = picture;
  if (gl.canvas.width !== width || gl.canvas.height !== height) renderer.setSize(width, height);
  renderer.render({ scene: shared!.mesh!, camera });
  return gl.canvas;
}
