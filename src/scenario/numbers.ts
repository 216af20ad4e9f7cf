import { compileFormula } from '../problems/formula/compile';
import { readFormula } from '../problems/formula/parse';
import { descendants } from '../problems/formula/tree';
import { attempt, InputError, quote } from '../problems/inputError';
import { withCommas } from './format';

export interface Range {
  min: number;
  max: number;
  /** `min` itself is not allowed. */
  above?: boolean;
  whole?: boolean;
}

/** A limit as it is written in messages and docs: 100,000 or 1e100. */
export const writeLimit = (value: number): string =>
  Math.abs(value) >= 1e9 || (value !== 0 && Math.abs(value) < 1e-3)
    ? value.toExponential().replace('+', '')
    : withCommas(String(value));

/** The shortest text that reads back as the same number. */
export const writeNumber = (value: number): string => String(value).replace('e+', 'e');

export function describeRange({ min, max, above, whole }: Range): string {
  const span = above
    ? `above ${writeLimit(min)}, up to ${writeLimit(max)}`
    : `${writeLimit(min)} to ${writeLimit(max)}`;
  return whole ? `a whole number, ${span}` : span;
}

/** Folds full-width forms, dashes and invisible marks, but keeps 10⁵ from becoming 105. */
export const tidy = (typed: string): string =>
  typed
    .replace(/[^⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻¼½¾⅓⅔]+/g, (plain) => plain.normalize('NFKC'))
    .replace(/[−‐‑‒–—]/g, '-')
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .trim();

function complaint(value: number, { min, max, above, whole }: Range): string | undefined {
  if (above && value <= min) return `must be above ${writeLimit(min)}`;
  if (value < min) return `must be at least ${writeLimit(min)}`;
  if (value > max) return `is over the limit of ${writeLimit(max)}`;
  if (whole && !Number.isInteger(value)) return 'must be a whole number';
}

/** Arithmetic on constants, such as 1/20, 10^5 or 2π. */
function calculate(text: string): number {
  const tree = attempt(() => readFormula(text, 0, []).tree);
  if (tree instanceof InputError) return NaN;
  const variable = descendants(tree).some(({ kind }) => kind === 'fold');
  // Rounded, so that 10^-5 is the same number as 1e-5.
  return variable ? NaN : Number(compileFormula(tree)(new Float64Array(), 0, 0).toPrecision(15));
}

/** 1,500 or 1.500: a decimal mark or a thousands mark. The allowed range usually decides. */
function decideMark(text: string, range: Range): number {
  const decimal = Number(text.replace(',', '.'));
  const grouped = Number(text.replace(/[.,]/, ''));
  const [round, comma] = [text.endsWith('000'), text.includes(',')];
  if (!range.whole && !comma && !round) return decimal;
  if (complaint(grouped, range)) return range.whole && complaint(decimal, range) ? grouped : decimal;
  if (range.whole || complaint(decimal, range) || (comma && round)) return grouped;
  throw new InputError(`${quote(text)} could be ${decimal} or ${grouped}. Type one of those.`);
}

export const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function interpret(typed: string, range: Range): number {
  const text = typed.replace(/(?<=\d)[ '’_](?=\d{3}(?!\d))/g, '').replace(/^([+-])\s+/, '$1');
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return decideMark(text, range);
  if (/^[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/.test(text)) return Number(text.replaceAll(',', ''));
  if (/^[+-]?[1-9]\d{0,2}(\.\d{3})+(\.\d{3}|,\d+)$/.test(text))
    return Number(text.replaceAll('.', '').replace(',', '.'));
  const pointed = text.replace(/,(?=\d)/g, '.');
  if (PLAIN_NUMBER.test(pointed)) return Number(pointed);
  // "1e" is an unfinished exponent, not 1 × e.
  if (/\de$/i.test(pointed)) return NaN;
  return calculate(pointed.replace(/^(.+)%$/, '($1)/100').replace(/^(.*\d)k$/i, '($1)*1000'));
}

const MAX_NUMBER_LENGTH = 100;

/** Reads a number as people type it, or throws an InputError that names the cause. */
export function readNumber(typed: string, range: Range): number {
  const text = tidy(typed);
  if (text === '') throw new InputError('A number is needed here.');
  const value = text.length > MAX_NUMBER_LENGTH ? NaN : interpret(text, range);
  if (Number.isNaN(value)) throw new InputError(`${quote(text)} is not a number.`);
  const fault = complaint(value, range);
  if (fault) throw new InputError(`${quote(text)} ${fault}.`);
  return value + 0; // −0 becomes 0
}
