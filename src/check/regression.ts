/** Solves a symmetric positive definite system, given row by row, by Gaussian elimination. */
export function solveSymmetric(matrix: Float64Array, right: ArrayLike<number>): Float64Array {
  const size = right.length;
  const a = matrix.slice();
  const x = Float64Array.from(right);
  for (let k = 0; k < size; k++)
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const factor = a[i * size + k] / a[k * size + k];
      for (let j = k; j < size; j++) a[i * size + j] -= factor * a[k * size + j];
      x[i] -= factor * x[k];
    }
  return x.map((value, k) => value / a[k * size + k]);
}

const ramp = (u: number, power: 2 | 3): number => (u <= 0 ? 0 : power === 2 ? u * u : u * u * u);

/**
 * The sum of two uniform numbers, within ±a and ±b, has a trapezoid for its density.
 * This is the chance that it is under z (`power` 2), or the integral of that chance up to z (`power` 3).
 */
export function trapezoid(z: number, a: number, b: number, power: 2 | 3): number {
  const outer = ramp(z + a + b, power) + ramp(z - a - b, power);
  return (outer - ramp(z + a - b, power) - ramp(z - a + b, power)) / ((power === 2 ? 8 : 24) * a * b);
}
