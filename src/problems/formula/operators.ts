import { quote } from '../inputError';
import { atom } from './atoms';
import { dot } from './library';
import { postfixed } from './postfix';
import { combined, located, type Expression } from './scope';
import type { Source } from './source';
import { binary, call, choice, negate, ZERO, type Operator } from './tree';
import { asScalar, range } from './vectors';

// Recursive descent, loosest binding first: choice, or, and, not, comparison, range, sum, product, sign, power.

const KEYWORD = /(?:if|else|elif|elseif|for|in|and|or|end|return|otherwise)(?![a-z_\d])/y;
const STATEMENT =
  /(?:def|function|const|let|var|while)\b|[\p{L}\w, ]+(?:\([^()]*\) *)?(?:[-+*/:]?=(?!=)|<-)/uy;

export const operate = (operator: string, ...operands: Expression[]): Expression =>
  combined(operands, (a, b) => binary(operator as Operator, a, b));

function chain(
  source: Source,
  mark: RegExp,
  operand: (source: Source) => Expression,
  as?: Operator,
): Expression {
  let left = operand(source);
  for (let match; (match = source.take(mark));)
    left = located(source.origin(match.index), operate(as ?? match[0], left, operand(source)));
  return left;
}

export function expression(source: Source): Expression {
  const first = condition(source);
  const rest = (): Expression => source.nested(() => expression(source));
  if (source.take(/\?/y)) {
    const then = source.under({ ...source.setting, colonEnds: true }, rest);
    source.expect(/:/y);
    return combined([first, then, rest()], choice);
  }
  if ((source.onNewLine && !source.setting.bar) || !source.take(/if\b/y)) return first;
  const test = condition(source);
  if (!source.take(/else\b/y)) source.fail('This “if” needs an “else”, as in x if x > 0 else 0.');
  return combined([test, first, rest()], choice);
}

export const condition = (source: Source): Expression =>
  chain(source, /or\b/y, () => chain(source, /and\b|&&?/y, negation, 'and'), 'or');

function negation(source: Source): Expression {
  if (source.take(/not\b|!(?=\()/y))
    return operate(
      '==',
      source.nested(() => negation(source)),
      () => ZERO,
    );
  // a < x < b is two comparisons.
  let left = ranged(source);
  let all: Expression | undefined;
  for (let match; (match = source.take(/([<>]=?|[=!]=)=?/y));) {
    const test = operate(match[1], left, (left = ranged(source)));
    all = all ? operate('and', all, test) : test;
  }
  return all ?? left;
}

/** a:b, or a:step:b. */
function colons(source: Source, operand: (source: Source) => Expression): Expression {
  const parts = [operand(source)];
  while (parts.length < 3 && !source.setting.colonEnds && source.take(/:/y)) parts.push(operand(source));
  if (parts.length === 1) return parts[0];
  return (scope) => {
    const [first, second, third] = parts.map((part) => asScalar(part(scope)));
    return third ? range(first, third, false, second) : range(first, second, false);
  };
}

export const sum = (source: Source): Expression => chain(source, /[-+]/y, product);

/** In R a colon binds tighter than a product, so that 1:n-1 starts at 0. */
const ranged = (source: Source): Expression => colons(source, sum);
const factor = (source: Source): Expression =>
  source.dialect === 'r' ? colons(source, signed) : signed(source);

/** Whether a factor written with no sign comes next, as in 2x. */
export function startsFactor(source: Source): boolean {
  const { bar, lineEnds } = source.setting;
  const start = source.sees(/[\p{L}([{|‖\\]|\.?\d/uy)?.[0];
  if (!start || source.sees(KEYWORD) || (start === bar && '|‖'.includes(bar))) return false;
  if (source.onNewLine && !bar && (lineEnds || source.sees(STATEMENT))) return false;
  const digits = source.sees(/(?<=(?<![a-z_\d.])[\d.]+\s*)[\d.]+/iy);
  if (digits) source.fail(`An operator is missing before ${quote(digits[0])}.`);
  return true;
}

export function product(source: Source): Expression {
  const transposed = (): boolean => !!source.touches(/(?<='|\^\{?T\}?)/y) && !source.roles.has('T');
  let left = factor(source);
  for (;;) {
    const [position, afterRow] = [source.origin(), transposed()];
    const mark = source.take(/\.?\*|\/\/?|%%?|@/y)?.[0] ?? (startsFactor(source) && '*');
    if (!mark) return left;
    const operands = [left, factor(source)];
    if (mark === '@' || (mark === '*' && (afterRow || transposed()))) left = dot(operands);
    else if (mark[0] === '%') left = combined(operands, (a, b) => call('mod', a, b));
    else if (mark === '//') left = combined(operands, (a, b) => call('floor', binary('/', a, b)));
    else left = operate(mark.at(-1)!, ...operands);
    left = located(position, left);
  }
}

export const signed = (source: Source): Expression =>
  source.nested(() => {
    const sign = source.take(/[-+]/y);
    if (sign) return sign[0] === '-' ? combined([signed(source)], negate) : signed(source);
    const start = source.next;
    const base = located(source.origin(), postfixed(source, atom(source), start));
    return source.take(/\^/y) ? operate('^', base, signed(source)) : base;
  });
