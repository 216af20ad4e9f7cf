import { cos, sin } from '../exactMath';

// π/2 in parts whose products with a small whole number are exact.
const [HEAD, TAIL] = [1.5707963267341256, 6.077100506506192e-11];
const [SECOND, SECOND_TAIL] = [6.077100506303966e-11, 2.0222662487959506e-21];
/** Adding and taking away this rounds to a whole number. */
const ROUNDER = 6755399441055744;

/**
 * Cosines (`lag` 0) or sines (`lag` 1) of a run of numbers times `scale`, with the very bits of `exactMath`: the same reduction and
 * polynomials, in one loop with no calls. An angle that needs a longer reduction is left to `exactMath`.
 */
export function waves(
  memory: Float64Array,
  to: number,
  from: number,
  count: number,
  scale: number,
  lag: number,
): void {
  for (let k = 0; k < count; k++) {
    const angle = scale * memory[from + k];
    const quarters = angle * 0.6366197723675814 + ROUNDER - ROUNDER;
    let head = angle - quarters * HEAD;
    let tail = quarters * TAIL;
    let a = head - tail;
    const size = Math.abs(angle);
    let sure = size < 1e6 && Math.abs(a) < 0.785;
    if (Math.abs(a) * 65536 < size) {
      // Near a multiple of π/2 most bits cancel, and the next part of it is needed.
      sure &&= Math.abs(a) * (size < 7.1 ? 2e7 : 131072) < size && Math.abs(a) * 1e14 > size;
      const before = head;
      head -= quarters * SECOND;
      tail = quarters * SECOND_TAIL - (before - head - quarters * SECOND);
      a = head - tail;
    }
    if (!sure || angle === 0) {
      memory[to + k] = lag ? sin(angle) : cos(angle);
      continue;
    }
    const rest = head - a - tail;
    const quadrant = quarters - lag;
    const z = a * a;
    const w = z * z;
    let value;
    if (quadrant & 1) {
      const cube = z * a;
      const series =
        0.00833333333332249 +
        z * (-0.0001984126982985795 + z * 0.0000027557313707070068) +
        z * w * (-2.5050760253406863e-8 + z * 1.58969099521155e-10);
      value =
        rest === 0
          ? a + cube * (-0.16666666666666632 + z * series)
          : a - (z * (0.5 * rest - cube * series) - rest - cube * -0.16666666666666632);
    } else {
      const series =
        z * (0.0416666666666666 + z * (-0.001388888888887411 + z * 0.00002480158728947673)) +
        w * w * (-2.7557314351390663e-7 + z * (2.087572321298175e-9 + z * -1.1359647557788195e-11));
      const near = 1 - 0.5 * z;
      value = near + (1 - near - 0.5 * z + (z * series - a * rest));
    }
    memory[to + k] = value * (1 - ((quadrant + 1) & 2));
  }
}
