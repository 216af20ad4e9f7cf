export const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉';

const withMinus = (text: string): string => text.replace('-', '−');

/** Not `toLocaleString`, whose first call holds up the page and each worker for 20 ms. */
export const withCommas = (digits: string): string => digits.replace(/\B(?<!\.\d*)(?=(\d{3})+(?!\d))/g, ',');

export const superscript = (whole: number): string =>
  String(whole).replace(/./g, (digit) => (digit === '-' ? '⁻' : RAISED[Number(digit)]));

/** A number for reading, not for storing: 1,540, 0.0314 or 2.1×10⁻⁸. A dash stands for no number. */
export function showNumber(value: number | null | undefined, digits = 3): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e6)) {
    const [mantissa, exponent] = value.toExponential(Math.max(1, digits - 2)).split('e');
    const factor = `${Number(mantissa)}×`.replace(/^(-?)1×/, '$1');
    return withMinus(`${factor}10${superscript(Number(exponent))}`);
  }
  const rounded = size >= Number(`1e${digits}`) ? Math.round(value) : Number(value.toPrecision(digits));
  return withMinus(withCommas(String(rounded)));
}

export const showFixed = (value: number, decimals: number): string =>
  Math.abs(value) < 1e4 ? withMinus(value.toFixed(decimals)) : showNumber(value);

export const showShare = (share: number): string =>
  `${Number((100 * share).toFixed(share > 0.99 || share < 0.01 ? 1 : 0))}%`;

export const showReach = (reach: number): string =>
  `${reach < 100 ? reach.toFixed(1) : showNumber(reach)} × Xmax`;

/** x and y in two dimensions, x₁, x₂… above. */
export const axisName = (axis: number, dim: number): string =>
  dim === 2 ? 'xy'[axis] : `x${String(axis + 1).replace(/./g, (digit) => LOWERED[Number(digit)])}`;

export function showDuration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${showNumber(seconds / 3600, 2)} h`;
}

export const counted = (count: number, noun: string): string =>
  `${showNumber(count, 8)} ${noun}${count === 1 ? '' : 's'}`;

/** "A, B and C" */
export const listed = (items: string[]): string =>
  [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(' and ');

/** Joins the sentences that apply. */
export const sentences = (all: (string | false | null | undefined)[]): string =>
  all.filter(Boolean).join(' ');

export const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** Lines of at most `width` characters. */
export const wrapped = (text: string, width: number): string[] =>
  (text.replace(/\s+/g, ' ').match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'gu')) ?? []).map(
    (line) => line.replace(/^· | ·$/g, ''),
  );
