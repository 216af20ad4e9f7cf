import { InputError } from '../problems/inputError';
import type { Codec } from './codecs';
import { readNumber, tidy, writeLimit, writeNumber, type Range } from './numbers';

/** A velocity limit: `amount` itself, or `amount` × Xmax when relative. Infinity is no limit. */
export interface Vmax {
  amount: number;
  relative: boolean;
}

/** The two limits that Eberhart & Shi compare. */
export const XMAX: Vmax = { amount: 1, relative: true };
export const PAPER_VMAX: Vmax = { amount: 100_000, relative: false };

const RANGE: Range = { min: 0, max: 1e100, above: true };

function read(typed: string): Vmax {
  const text = tidy(typed).toLowerCase();
  if (/^(none|no limit|unlimited|off|\+?(∞|inf|infinity))$/.test(text))
    return { amount: Infinity, relative: false };
  if (text.startsWith('-')) throw new InputError('Vmax must be positive. For no limit, type “none”.');
  if (text.endsWith('%')) return { amount: readNumber(text, RANGE), relative: true };
  const multiple = /^([^x]*?)[*×·x]? ?(?:x[_ ]?max|[x×]) ?(?:([*×·/])(.+))?$/.exec(
    text.replace(/\s+/g, ' ').slice(0, 200),
  );
  if (!multiple) return { amount: readNumber(text, RANGE), relative: false };
  const [, before, operator, after] = multiple;
  const factor = before.trim() || '1';
  return { amount: readNumber(operator ? `${factor}${operator}(${after})` : factor, RANGE), relative: true };
}

export const vmaxCodec: Codec<Vmax> = {
  read,
  write: ({ amount, relative }) =>
    amount === Infinity ? 'none' : writeNumber(amount) + (relative ? 'x' : ''),
  accepts: `a positive number up to ${writeLimit(RANGE.max)}; a multiple of Xmax such as \`1x\` or \`0.05x\`; \`none\``,
};

/** As it is said aloud: Xmax, 0.05 × Xmax, 100000, none. It reads back as the same value. */
export function showVmax(vmax: Vmax): string {
  if (!vmax.relative) return vmaxCodec.write(vmax);
  return vmax.amount === 1 ? 'Xmax' : `${writeNumber(vmax.amount)} × Xmax`;
}
