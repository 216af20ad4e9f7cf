/** The step to which a number was rounded when it was written. */
export type Rounding = (value: number) => number;

const SAMPLE = 2000;
/** Single precision, which a program may use and still print more digits. */
const FLOAT32_STEP = 2.4e-7;

/** Covers both fixed decimals and significant digits, by the most of each that any number has. */
export function roundingOf(numbers: Float64Array): Rounding {
  let decimals = 0;
  let digits = 1;
  const stride = numbers.length / Math.min(SAMPLE, numbers.length);
  for (let at = 0; at < numbers.length; at += stride) {
    const value = Math.abs(numbers[Math.floor(at)]);
    if (!value || value === Infinity) continue;
    const [mantissa, exponent] = value.toExponential().split('e');
    const length = mantissa.replace('.', '').length;
    digits = Math.max(digits, length);
    decimals = Math.max(decimals, length - 1 - Number(exponent));
  }
  const least = Math.max(10 ** -decimals, 1e-100);
  return (value) => {
    const size = Math.abs(value);
    const step = digits > 7 ? 0 : 10 ** (Math.floor(Math.log10(size)) + 1 - digits);
    return Math.max(least, step, FLOAT32_STEP * size);
  };
}
