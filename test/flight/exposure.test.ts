import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Exposure } from '../../src/ui/views/pane/exposure';

const [WIDTH, HEIGHT] = [60, 45];
/** Leaves each pixel as its amount of light, of which a full line has 256. */
const LINEAR = Uint32Array.from({ length: 24 * 256 }, (_, light) => light);

function lightOf(...line) {
  const exposure = new Exposure(WIDTH, HEIGHT);
  const pixels = new Uint32Array(WIDTH * HEIGHT);
  exposure.line(...line, 1.5, 1);
  exposure.develop(pixels, LINEAR, 0, [0, 0, 0]);
  return [...pixels].flatMap((light, at) =>
    light ? { x: (at % WIDTH) + 0.5, y: Math.floor(at / WIDTH) + 0.5, light } : [],
  );
}

test.each([
  [5, 20, 55, 20],
  [30, 40, 30, 5],
  [5, 5, 40, 40],
  [50, 8, 10, 30],
])('a line from (%i, %i) to (%i, %i) gives the light of its area', (x0, y0, x1, y1) => {
  const total = lightOf(x0, y0, x1, y1).reduce((sum, { light }) => sum + light, 0);
  expect(total / (256 * 1.5 * Math.hypot(x1 - x0, y1 - y0))).toBeCloseTo(1, 1);
});

test('a line that runs off the plate lights only pixels along it', () => {
  const end = fc.oneof(fc.integer({ min: -20, max: 80 }), fc.integer({ min: -1e9, max: 1e9 }));
  const staysOnLine = (x0, y0, x1, y1) =>
    lightOf(x0, y0, x1, y1).every(
      ({ x, y }) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) < 2 * Math.hypot(x1 - x0, y1 - y0),
    );
  fc.assert(fc.property(end, end, end, end, staysOnLine), { seed: 18, numRuns: 200 });
});
