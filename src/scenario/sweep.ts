import { clamp } from '../problems/clamp';
import { exp, ln } from '../problems/exactMath';
import { InputError, quote, suggestion } from '../problems/inputError';
import { bareName, whole, type Codec } from './codecs';
import { SHIFT_RANGE } from './givenNumbers';
import { readNumber, writeNumber } from './numbers';
import { KEYS, PARAMETERS, type Key } from './parameters';
import type { Settings } from './scenario';
import type { Vmax } from './vmax';

/** Any numeric parameter, or `c` for c₁ and c₂ together. */
export type Swept = Key | 'c';

export interface Sweep {
  key: Swept;
  from: number;
  to: number;
  points: number;
  log: boolean;
  /** For Vmax: the ends are multiples of Xmax. */
  relative: boolean;
}

const MAX_SWEEP_POINTS = 101;
export const SWEPT: Swept[] = [
  ...KEYS.filter((key) => key === 'vmax' || key === 'shift' || PARAMETERS[key].codec.range),
  'c',
];

export const keyBehind = (key: Swept): Key => (key === 'c' ? 'c1' : key);

export const sweptLabel = ({ key, relative }: Pick<Sweep, 'key' | 'relative'>): string =>
  key === 'c' ? 'c₁ = c₂' : PARAMETERS[key].label + (relative || key === 'shift' ? ' / Xmax' : '');

export const writeEnd = ({ relative }: Sweep, value: number): string =>
  writeNumber(value) + (relative ? 'x' : '');

function read(typed: string): Sweep {
  const [name, ...parts] = typed.split(':');
  const key = SWEPT.find((known) => bareName(known) === bareName(name));
  if (!key) throw new InputError(`${quote(name)} is not a numeric parameter.${suggestion(name, SWEPT)}`);
  const spacing = bareName(parts[3] ?? 'linear');
  if (parts.length < 3 || parts.length > 4 || !['log', 'linear'].includes(spacing))
    throw new InputError(
      'Write a sweep as key:from:to:points, with :log for logarithmic steps, as in phi:4:4.4:9.',
    );
  const [from, to] = parts.slice(0, 2).map((end): Vmax => {
    if (key === 'shift') return { amount: readNumber(end, SHIFT_RANGE), relative: false };
    const value = PARAMETERS[keyBehind(key)].codec.read(end) as number | Vmax;
    return typeof value === 'number' ? { amount: value, relative: false } : value;
  });
  if (to.amount === Infinity || from.relative !== to.relative)
    throw new InputError('Give both ends as numbers, or both as multiples of Xmax.');
  if (from.amount >= to.amount) throw new InputError('A sweep must start below its end.');
  if (spacing === 'log' && from.amount <= 0) throw new InputError('A logarithmic sweep must start above 0.');
  const points = whole(2, MAX_SWEEP_POINTS).read(parts[2]);
  return { key, from: from.amount, to: to.amount, points, log: spacing === 'log', relative: from.relative };
}

export const sweepCodec: Codec<Sweep> = {
  read,
  write: (sweep) =>
    `${sweep.key}:${writeEnd(sweep, sweep.from)}:${writeEnd(sweep, sweep.to)}:${sweep.points}${sweep.log ? ':log' : ''}`,
  accepts: `\`key:from:to:points\`, then \`:log\` for logarithmic steps; a numeric key or \`c\` (c₁ and c₂ together); up to ${MAX_SWEEP_POINTS} points`,
};

/** Rounded, so that a replayed run shows 4.1 and not 4.1000000000000005. */
export function sweepValues({ key, from, to, points, log }: Sweep): number[] {
  const values = Array.from({ length: points }, (_, index) => {
    const share = index / (points - 1);
    const exact = log ? exp(ln(from) + share * (ln(to) - ln(from))) : from * (1 - share) + to * share;
    if (PARAMETERS[keyBehind(key)].codec.range?.whole) return Math.round(exact);
    const step = log ? exact * (ln(to) - ln(from)) : to - from;
    const digits = 4 + Math.ceil(Math.max(0, ln(Math.abs(exact) / step) / Math.LN10));
    return Math.abs(exact) < 1e-12 * step
      ? 0
      : clamp(Number(exact.toPrecision(Math.min(17, digits))), from, to);
  });
  return [...new Set(values)];
}

export function sweptSettings({ key, relative }: Pick<Sweep, 'key' | 'relative'>, value: number): Settings {
  if (key === 'c') return { c1: value, c2: value };
  if (key === 'shift') return { shift: [value] };
  return { [key]: key === 'vmax' ? { amount: value, relative } : value };
}

/** A sensible sweep to start from. */
export function usualSweep(key: Swept): Sweep {
  if (key === 'vmax') return read('vmax:0.001x:1000x:13:log');
  if (key === 'phi') return read('phi:4:4.4:9');
  if (key === 'dim') return read('dim:2:50:11');
  if (key === 'shift') return read('shift:0:1:11');
  if (key === 'rotate') return read('rotate:0:90:13');
  if (key === 'goal') return read('goal:1e-12:1:13:log');
  const { min, max, step } = PARAMETERS[keyBehind(key)].slider ?? { min: 1, max: 1000 };
  const points = key.startsWith('w') ? 15 : 11;
  return { key, from: min, to: max, points, log: step === undefined, relative: false };
}
