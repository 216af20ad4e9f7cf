import { cos, sin } from './exactMath';
import { centreOf, repeatLast, xmaxOf, type Problem } from './problem';

/** Turns axes d and d + 1 of a point. */
function turn(point: Float64Array, d: number, cosine: number, sine: number): void {
  const a = point[d];
  const b = point[d + 1];
  point[d] = a * cosine + b * sine;
  point[d + 1] = b * cosine - a * sine;
}

/**
 * The problem f(c + R·(x − c − shift·Xmax)), with c the centre of the box, and its optimum moved to match.
 * R turns each pair of neighbouring axes by `degrees`, from the first pair to the last.
 */
export function placed(problem: Problem, shift: number[], degrees: number): Problem {
  const { evaluate: f, dim, box, optimum } = problem;
  if (!isMoved(shift, degrees, dim)) return problem;
  const centre = box.low.map((_, d) => centreOf(box, d));
  const shifted = Float64Array.from(repeatLast(shift, dim), (units, d) => centre[d] + units * xmaxOf(box, d));
  const [cosine, sine] = [cos, sin].map((of) => of((degrees * Math.PI) / 180));
  const turns = degrees === 0 ? 0 : dim - 1;
  const point = new Float64Array(dim);

  function evaluate(x: Float64Array, offset: number): number {
    for (let d = 0; d < dim; d++) point[d] = x[offset + d] - shifted[d];
    for (let d = 0; d < turns; d++) turn(point, d, cosine, sine);
    for (let d = 0; d < dim; d++) point[d] += centre[d];
    return f(point, 0, dim);
  }

  function carried(home: number[]): number[] {
    const fromCentre = centre.map((middle, d) => home[d] - middle);
    for (let d = turns - 1; d >= 0; d--) turn(fromCentre, d, cosine, -sine);
    return Array.from(fromCentre, (along, d) => shifted[d] + along);
  }

  return { ...problem, evaluate, optimum: optimum && { ...optimum, points: optimum.points.map(carried) } };
}

export const isMoved = (shift: number[], degrees: number, dim: number): boolean =>
  (degrees !== 0 && dim > 1) || shift.slice(0, dim).some((units) => units !== 0);
