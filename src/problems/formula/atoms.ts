import { quote } from '../inputError';
import { comprehension } from './comprehensions';
import { named } from './names';
import { condition, expression, operate, sum } from './operators';
import { norm } from './reductions';
import { combined, wanting, type Expression } from './scope';
import type { Source } from './source';
import { call, choice, number } from './tree';
import { asScalar, listOf } from './vectors';

/** What one pair of brackets holds: an expression, a comprehension or a list. */
function contents(source: Source): Expression {
  const items = [comprehension(source)];
  // (0,5) is far more often a decimal comma than a pair.
  const decimal = (): unknown =>
    source.setting.bar !== '[' && items.length === 1 && source.sees(/(?<=\d),\d/y);
  while (!decimal() && source.take(/,/y) && !source.sees(/[)\]]/y)) items.push(expression(source));
  return items.length > 1 ? list(items) : items[0];
}

export const list =
  (items: Expression[]): Expression =>
  (scope) =>
    listOf(items.map((item) => asScalar(item(wanting(scope, false)))));

export const group = (source: Source): Expression => source.enclosed(() => contents(source));

/** What LaTeX takes as one argument: a group, or else a single digit or name. */
export function argument(source: Source, digits = /\d/y): Expression {
  const match = source.take(digits);
  if (match) return () => number(Number(match[0]));
  return source.nested(() => (source.sees(/[{(]/y) ? group(source) : named(source, true)));
}

/** The rows of LaTeX's cases: value & condition, and last value & otherwise. */
function cases(source: Source): Expression {
  const value = sum(source);
  source.expect(/,?\s*&\s*(?:(?:if|for|when)\b)?/y);
  const test = source.take(/otherwise|else/y) ? undefined : condition(source);
  source.take(/[,.]?\s*;?/y);
  // Where no row applies, the function is undefined.
  const rest = source.take(/end\{cases\}/y) ? () => number(NaN) : source.nested(() => cases(source));
  return test ? combined([test, value, rest], choice) : value;
}

export function atom(source: Source): Expression {
  const digits = source.take(/(?:\d+(?:_\d{3})*(?:\.(?!\*))?\d*|\.\d+)(?:e[+-]?\d+)?/iy);
  if (digits) {
    const value = Number(digits[0].replaceAll('_', ''));
    if (value === Infinity) source.fail(`${quote(digits[0])} is too large a number.`, digits.index);
    return () => number(value);
  }
  if (source.sees(/[([{]/y)) return group(source);
  if (source.sees(/\|/y)) return combined([source.enclosed(() => expression(source))], (a) => call('abs', a));
  if (source.sees(/‖/y)) {
    const body = group(source);
    return norm(source, body, source.take(/_/y) ? argument(source) : undefined);
  }
  if (source.take(/[dtc]?frac(?![a-w])/iy)) return operate('/', argument(source), argument(source));
  if (source.take(/begin\{cases\}/y)) return source.under({ bar: '{' }, () => cases(source));
  if (source.dialect === 'r' && source.take(/if\b/y)) {
    const [test, then] = [group(source), expression(source)];
    source.expect(/else\b/y);
    return combined([test, then, expression(source)], choice);
  }
  return named(source);
}
