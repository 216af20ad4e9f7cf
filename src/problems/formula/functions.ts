import { atan, cos, exp, ln, pow, sin } from '../exactMath';
import { bySpelling } from './spellings';

interface MathFunction {
  /** Fewest and most arguments. */
  arity: readonly [number, number];
  /** With more than two arguments it is applied pair by pair. */
  apply: (a: number, b: number) => number;
}

const unary = (apply: (a: number) => number): MathFunction => ({ arity: [1, 1], apply });
const binary = (apply: MathFunction['apply'], most = 2): MathFunction => ({ arity: [2, most], apply });

const asin = (a: number): number => atan(a / Math.sqrt(1 - a * a));

function atan2(y: number, x: number): number {
  if (x === 0) return (Math.sign(y) * Math.PI) / 2;
  return atan(y / x) + (x > 0 ? 0 : y < 0 ? -Math.PI : Math.PI);
}

export const FUNCTIONS = {
  sin: unary(sin),
  cos: unary(cos),
  tan: unary((a) => sin(a) / cos(a)),
  asin: unary(asin),
  acos: unary((a) => Math.PI / 2 - asin(a)),
  atan: unary(atan),
  sinh: unary((a) => (exp(a) - exp(-a)) / 2),
  cosh: unary((a) => (exp(a) + exp(-a)) / 2),
  tanh: unary((a) => 1 - 2 / (exp(2 * a) + 1)),
  exp: unary(exp),
  ln: unary(ln),
  log10: unary((a) => ln(a) / Math.LN10),
  log2: unary((a) => ln(a) / Math.LN2),
  sqrt: unary(Math.sqrt),
  cbrt: unary((a) => Math.sign(a) * pow(Math.abs(a), 1 / 3)),
  abs: unary(Math.abs),
  floor: unary(Math.floor),
  ceil: unary(Math.ceil),
  round: unary(Math.round),
  rint: unary((a) => Math.round(a) - +(a - Math.floor(a) === 0.5 && Math.round(a) % 2 !== 0)),
  trunc: unary(Math.trunc),
  sign: unary(Math.sign),
  square: unary((a) => a * a),
  pow: binary(pow),
  atan2: binary(atan2),
  mod: binary((a, b) => a - b * Math.floor(a / b)),
  rem: binary((a, b) => a % b),
  hypot: binary((a, b) => Math.sqrt(a * a + b * b), Infinity),
  min: binary(Math.min, Infinity),
  max: binary(Math.max, Infinity),
} satisfies Record<string, MathFunction>;

export type FunctionName = keyof typeof FUNCTIONS;

/** Every spelling of every function. */
export const FUNCTION_SPELLINGS = new Map<string, FunctionName>([
  ...Object.keys(FUNCTIONS).map((name) => [name, name] as [string, FunctionName]),
  ...bySpelling<FunctionName>({
    log: 'ln',
    lg: 'log10',
    arcsin: 'asin',
    arccos: 'acos',
    arctan: 'atan',
    arctan2: 'atan2',
    'fabs absolute': 'abs',
    sgn: 'sign',
    power: 'pow',
    'minimum pmin amin fmin': 'min',
    'maximum pmax amax fmax': 'max',
    abs2: 'square',
    ceiling: 'ceil',
    fmod: 'rem',
  }),
]);
