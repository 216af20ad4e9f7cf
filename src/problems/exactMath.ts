/** Functions built from + − × ÷ and sqrt alone, so that every JavaScript engine returns the same bits. */
export { default as atan } from '@stdlib/math-base-special-atan';
export { default as cos } from '@stdlib/math-base-special-cos';
export { default as exp } from '@stdlib/math-base-special-exp';
export { default as ln } from '@stdlib/math-base-special-ln';
export { default as pow } from '@stdlib/math-base-special-pow';
export { default as sin } from '@stdlib/math-base-special-sin';

// Declared as functions: a bundler makes a `const` a `var`, which V8 must check at every call.
function halfAngle(turns: number): number {
  return Math.PI * (turns - Math.floor(turns + 0.5));
}

/** By Taylor's series, for an angle within ±π/2. */
function smallSine(a: number): number {
  const a2 = a * a;
  const a4 = a2 * a2;
  const a8 = a4 * a4;
  // Grouped in pairs rather than nested, so the processor can work on the terms side by side.
  const low = 1 - a2 * (1 / 6) + a4 * (1 / 120 - a2 * (1 / 5040));
  const middle = 1 / 362880 - a2 * (1 / 39916800) + a4 * (1 / 6227020800 - a2 * (1 / 1307674368000));
  const high = 1 / 355687428096000 - a2 * (1 / 121645100408832000);
  return a * (low + a8 * (middle + a8 * high));
}

export function doubledCos(sine: number): number {
  return 1 - 2 * sine * sine;
}

/** cos(2π·turns) to about 1e-15, several times faster than `cos`. */
export function cosTurns(turns: number): number {
  return doubledCos(smallSine(halfAngle(turns)));
}

let scratch = new Float64Array(256);

/**
 * For each coordinate, the number whose `doubledCos` is its `cosTurns`. The next call overwrites them.
 * Two short loops are faster than one long one, since the processor can overlap their rounds.
 */
export function halfSines(x: Float64Array, offset: number, dim: number): Float64Array {
  if (scratch.length < dim) scratch = new Float64Array(dim);
  const sines = scratch;
  for (let d = 0; d < dim; d++) sines[d] = halfAngle(x[offset + d]);
  for (let d = 0; d < dim; d++) sines[d] = smallSine(sines[d]);
  return sines;
}
