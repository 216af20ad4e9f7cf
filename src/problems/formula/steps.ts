import { waves } from './waves';

export type Apply = (a: number, b: number) => number;

export const Op = {
  add: 0,
  multiply: 1,
  divide: 2,
  cos: 3,
  sin: 4,
  apply: 5,
  gather: 6,
  sum: 7,
  fold: 8,
  runningSum: 9,
  runningProduct: 10,
} as const;

/** One operation on `count` numbers side by side. `to`, `a` and `b` are places in memory. */
export interface Instruction {
  op: number;
  count: number;
  to: number;
  a: number;
  b: number;
  /** 1, or 0 for an operand that is the same throughout. */
  aStride: number;
  bStride: number;
  /** Constant factors of the operands of a sum or a wave, which then need no step of their own. */
  aScale: number;
  bScale: number;
  apply: Apply;
  /** How many terms each fold or running total has. A fold starts from `b`. */
  lengths: number[];
  /** Where to gather from, or where the terms of running totals lie, one total after another. */
  places: Int32Array;
  /** The factor of each such term. In a product, −1 divides. */
  factors: Float64Array;
}

function runTotals({ op, to, lengths, places, factors }: Instruction, m: Float64Array): void {
  for (let lane = 0, at = 0; lane < lengths.length; lane++) {
    const end = at + lengths[lane];
    let total = op === Op.runningSum ? 0 : 1;
    if (op === Op.runningSum) for (; at < end; at++) total += factors[at] * m[places[at]];
    else for (; at < end; at++) total = factors[at] < 0 ? total / m[places[at]] : total * m[places[at]];
    m[to + lane] = total;
  }
}

/**
 * Each operation has a loop of its own: a call for every number would cost more than the arithmetic.
 * `| 0` spares a check for overflow.
 */
export function runSteps(steps: Instruction[], m: Float64Array): void {
  for (let next = 0; next < steps.length; next++) {
    const step = steps[next];
    const { op, count, aStride, bStride, aScale, bScale, places } = step;
    let { to, a, b } = step;
    const end = to + count;
    switch (op) {
      case Op.add:
        for (; to < end; a = (a + aStride) | 0, b = (b + bStride) | 0)
          m[to++] = aScale * m[a] + bScale * m[b];
        break;
      case Op.multiply:
        for (; to < end; a = (a + aStride) | 0, b = (b + bStride) | 0) m[to++] = m[a] * m[b];
        break;
      case Op.divide:
        for (; to < end; a = (a + aStride) | 0, b = (b + bStride) | 0) m[to++] = m[a] / m[b];
        break;
      case Op.cos:
      case Op.sin:
        waves(m, to, a, count, aScale, op - Op.cos);
        break;
      case Op.apply:
        for (; to < end; a += aStride, b += bStride) m[to++] = step.apply(m[a], m[b]);
        break;
      case Op.gather:
        for (let lane = 0; lane < count; lane++) m[to++] = m[places[lane]];
        break;
      case Op.runningSum:
      case Op.runningProduct:
        runTotals(step, m);
        break;
      default:
        for (let lane = 0; lane < count; lane++) {
          let total = m[b];
          let left = step.lengths[lane];
          if (op === Op.sum) for (; left--; a += aStride) total += m[a];
          else for (; left--; a += aStride) total = step.apply(total, m[a]);
          m[to++] = total;
        }
    }
  }
}
