import { cosTurns, doubledCos, exp, halfSines, pow } from './exactMath';
import { PLANAR, type NamedProblem } from './namedProblem';
import type { Objective } from './problem';

/** A standard test function: its minimum is known. */
interface Benchmark extends NamedProblem {
  minimum: number;
  at: number[];
  /** 2-D only. */
  planar?: true;
}

export const MAX_DIM = 200;
const TURN = 2 * Math.PI;

const sphere: Objective = (x, offset, dim) => {
  let sum = 0;
  for (let at = offset; at < offset + dim; at++) sum += x[at] * x[at];
  return sum;
};

const rosenbrock: Objective = (x, offset, dim) => {
  let sum = 0;
  for (let at = offset; at < offset + dim - 1; at++) {
    const across = x[at + 1] - x[at] * x[at];
    const along = x[at] - 1;
    sum += 100 * across * across + along * along;
  }
  return sum;
};

const rastrigin: Objective = (x, offset, dim) => {
  const sines = halfSines(x, offset, dim);
  let sum = 0;
  for (let d = 0; d < dim; d++) sum += x[offset + d] * x[offset + d] - 10 * doubledCos(sines[d]) + 10;
  return sum;
};

const GRIEWANK_FREQUENCIES = Float64Array.from({ length: MAX_DIM }, (_, i) => 1 / (TURN * Math.sqrt(i + 1)));

const griewank: Objective = (x, offset, dim) => {
  let product = 1;
  for (let i = 0; i < dim; i++) product *= cosTurns(x[offset + i] * GRIEWANK_FREQUENCIES[i]);
  return sphere(x, offset, dim) / 4000 - product + 1;
};

const ackley: Objective = (x, offset, dim) => {
  let waves = 0;
  for (let at = offset; at < offset + dim; at++) waves += cosTurns(x[at]);
  // Each constant is paired with the term that cancels it, so the minimum is exactly 0.
  return 20 - 20 * exp(-0.2 * Math.sqrt(sphere(x, offset, dim) / dim)) + (exp(1) - exp(waves / dim));
};

const quartic: Objective = (x, offset, dim) => {
  let sum = 0;
  for (let i = 0; i < dim; i++) {
    const square = x[offset + i] * x[offset + i];
    sum += (i + 1) * square * square;
  }
  return sum;
};

/** From 1 to a million in even ratios, for each dimension that has been asked for. */
const steepness: Float64Array[] = [];
const steepnessIn = (dim: number): Float64Array =>
  Float64Array.from({ length: dim }, (_, i) => (i === 0 ? 1 : pow(10, (6 * i) / (dim - 1))));

const ellipsoid: Objective = (x, offset, dim) => {
  const weights = (steepness[dim] ??= steepnessIn(dim));
  let sum = 0;
  for (let i = 0; i < dim; i++) sum += weights[i] * x[offset + i] * x[offset + i];
  return sum;
};

const sixthPower = (value: number): number => value * value * value * (value * value * value);

const foxholes: Objective = (x, offset) => {
  let sum = 0.002;
  for (let row = 0; row < 5; row++) {
    const down = sixthPower(x[offset + 1] - (16 * row - 32));
    for (let column = 0; column < 5; column++)
      sum += 1 / (5 * row + column + 1 + sixthPower(x[offset] - (16 * column - 32)) + down);
  }
  return 1 / sum;
};

const schaffer: Objective = (x, offset) => {
  const radiusSquared = sphere(x, offset, 2);
  const damping = 1 + 0.001 * radiusSquared;
  // sin²r − ½ = −½ cos 2r
  return 0.5 - (0.5 * cosTurns(Math.sqrt(radiusSquared) / Math.PI)) / (damping * damping);
};

const IN_A_PLANE = { planar: true, dims: PLANAR } as const;

const TABLE = {
  sphere: { label: 'Sphere', evaluate: sphere, xmax: 100, minimum: 0, at: [0], goalIn30D: 0.01 },
  rosenbrock: {
    label: 'Rosenbrock',
    evaluate: rosenbrock,
    xmax: 30,
    minimum: 0,
    at: [1],
    goalIn30D: 100,
    dims: { min: 2, max: MAX_DIM, rule: 'needs at least two axes' },
  },
  rastrigin: { label: 'Rastrigin', evaluate: rastrigin, xmax: 5.12, minimum: 0, at: [0], goalIn30D: 100 },
  griewank: { label: 'Griewank', evaluate: griewank, xmax: 600, minimum: 0, at: [0], goalIn30D: 0.1 },
  ackley: { label: 'Ackley', evaluate: ackley, xmax: 32, minimum: 0, at: [0], goalIn30D: 0.1 },
  'dejong-f4': { label: 'De Jong f4', evaluate: quartic, xmax: 20, minimum: 0, at: [0], goalIn30D: 0.01 },
  ellipsoid: { label: 'Ellipsoid', evaluate: ellipsoid, xmax: 100, minimum: 0, at: [0], goalIn30D: 0.01 },
  'dejong-f2': { label: 'De Jong f2', evaluate: rosenbrock, xmax: 50, minimum: 0, at: [1], ...IN_A_PLANE },
  // Usually quoted as 0.998004, which is above the true minimum and would make errors negative.
  'dejong-f5': {
    label: 'De Jong f5',
    evaluate: foxholes,
    xmax: 50,
    minimum: 0.99800383779445,
    at: [-31.97833],
    ...IN_A_PLANE,
  },
  'schaffer-f6': { label: 'Schaffer f6', evaluate: schaffer, xmax: 100, minimum: 0, at: [0], ...IN_A_PLANE },
} satisfies Record<string, Benchmark>;

export type BenchmarkName = keyof typeof TABLE;
export const BENCHMARKS: Record<BenchmarkName, Benchmark> = TABLE;
