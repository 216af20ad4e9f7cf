import { InputError } from '../inputError';
import { argument } from './atoms';
import { constantOf } from './compile';
import { operate, product, sum } from './operators';
import { bind, combined, spend, wanting, type Expression, type Scope } from './scope';
import type { Source } from './source';
import { binary, call, descendants, holds, minus, number, ONE, type Tree } from './tree';
import {
  asScalar,
  elementAt,
  elementOf,
  isVector,
  reduce,
  select,
  type Reduction,
  type Value,
} from './vectors';

const boundedBy = (body: Tree, index: Tree): Tree[][] =>
  descendants(body).flatMap((part) =>
    part.kind === 'bounded' && holds(part.args[1], index) ? [part.args] : [],
  );

/** Narrows the limits to where every x_{i+1} or x_{i−1} exists. */
function narrowed(body: Tree, index: Tree, first: Tree, last: Tree): [first: Tree, last: Tree] {
  for (const [, place, length] of boundedBy(body, index)) {
    const shift = constantOf(minus(place, index));
    if (!shift) continue;
    if (constantOf(first) + shift < 1) first = number(1 - shift);
    if (constantOf(last) + shift > constantOf(length)) last = minus(length, number(shift));
  }
  return [first, last];
}

/** In sum(x^2), x is the whole point. Beside xi, as in sum(x * xi), it is the first axis. */
function termsOf(body: Expression, scope: Scope, index: Tree): Value {
  const uses = new Set(scope.reading.uses);
  const terms = body(wanting(scope, true));
  if (!isVector(terms) || !boundedBy(terms.element, index).length) return terms;
  scope.reading.uses = uses;
  return body(wanting(scope, false));
}

/** A reduction written as a call: over a vector, or with i running over the axes. */
export const reduction =
  (source: Source, how: Reduction, body: Expression): Expression =>
  (scope) =>
    spend(scope, () => {
      const index: Tree = { kind: 'index', natural: true };
      // Inside another sum, i is that sum's, as in sum(x(1:i)), unless this would leave nothing to add up.
      let terms = scope.names.has('i') ? body(wanting(scope, true)) : undefined;
      if (!terms || !isVector(terms))
        terms = termsOf(
          body,
          bind(scope, 'i', () => index),
          index,
        );
      if (isVector(terms)) return reduce(how, index, elementAt(terms, index), ONE, terms.length);
      if (!holds(terms, index)) {
        const repeats = source.dialect === 'plain';
        if (how !== 'min' && how !== 'max')
          source.doubts.add(
            `${how}(…) holds one number, which is taken ${repeats ? 'once for each axis' : 'once'}. To run over the axes, write ${how}(xi^2).`,
          );
        if (!repeats) return how === 'norm' ? call('abs', terms) : terms;
      }
      return reduce(how, index, terms, ...narrowed(terms, index, ONE, scope.reading.n));
    });

export const norm =
  (source: Source, body: Expression, order?: Expression): Expression =>
  (scope) => {
    const p = order ? constantOf(asScalar(order(scope))) : 2;
    if (!(p > 0)) throw new InputError('The order of a norm must be a positive number, or inf.');
    const sizes = combined([body], (a) => call('abs', a));
    if (p === 2) return reduction(source, 'norm', body)(scope);
    if (p === 1 || p === Infinity) return reduction(source, p > 1 ? 'max' : 'sum', sizes)(scope);
    const powers = operate('^', sizes, () => number(p));
    return binary('^', elementOf(reduction(source, 'sum', powers)(scope)), binary('/', ONE, number(p)));
  };

/** Where the index is last mentioned from `from` on, before the enclosing bracket closes and outside other sums. */
function lastMention({ text }: Source, name: string, from: number): number {
  const marks = new RegExp(
    `([([{])|([)\\]}])|([ΣΠ‖]|sum|prod|mean|norm|(?:max|min)(?!\\W*\\w+,))|([=;])|(?:(?<![a-z])|(?<=x))${name}(?![a-z])`,
    'gi',
  );
  let [depth, hiddenFrom, last] = [0, Infinity, 0];
  for (const { 1: opens, 2: closes, 3: folds, 4: ends, index } of text.slice(from).matchAll(marks)) {
    if (opens) depth++;
    else if (closes) hiddenFrom = --depth < hiddenFrom ? Infinity : hiddenFrom;
    else if (folds) hiddenFrom = Math.min(hiddenFrom, depth);
    else if (!ends && depth < hiddenFrom) last = from + index;
    if (depth < 0 || (ends && depth === 0)) break;
  }
  return last;
}

/** Whether a sign is written as in a textbook, where Σ(xᵢ − 1)² sums the squares; sum(xi − 1)^2 squares the sum. */
export function isTextbook(source: Source, sign: string): boolean {
  if (/[ΣΠ]/.test(sign) || !source.sees(/[([{]/y)) return true;
  const after = source.after(source.next);
  return sign[0] === '\\' && (!!source.touches(/\s*\^/y, after) || lastMention(source, 'i', after) > 0);
}

/** Σ or its like has just been taken: reads its limits, and the terms that it reaches over. */
export function textbookReduction(source: Source, how: Reduction): Expression {
  let name = 'i';
  let [lower, upper]: (Expression | undefined)[] = [];
  const readUpper = (): unknown => source.take(/\^/y) && (upper = argument(source, /\d+/y));
  readUpper();
  if (source.take(/_/y)) {
    const readIndex = (): void => {
      name = source.expect(/[a-z]/iy)[0];
      if (source.setting.bar === '{' && source.take(/=/y)) lower = sum(source);
    };
    if (source.sees(/[{(]/y)) source.enclosed(() => source.under({ bar: '{' }, readIndex));
    else source.under({}, readIndex);
  }
  if (!upper) readUpper();
  if (name === 'I') name = 'i';
  source.roles.set(name, 'index');

  const start = source.next;
  let body = product(source);
  const [firstEnd, reach] = [source.at, lastMention(source, name, source.at)];
  for (let sign; source.at < reach && (sign = source.take(/[-+]/y));)
    body = operate(sign[0], body, product(source));
  const excerpt = source.excerpt(start);
  if (source.at > firstEnd && source.sees(/[-+](?!\s*[ΣΠ\\])/y))
    source.doubts.add(
      `The ${how} ends at its last term with ${name}. To say otherwise, put its terms in brackets.`,
    );

  return (scope) =>
    spend(scope, () => {
      const [first, last] = [
        lower ? asScalar(lower(scope)) : ONE,
        upper ? asScalar(upper(scope)) : scope.reading.n,
      ];
      const index: Tree = { kind: 'index', natural: constantOf(first) !== 0 };
      const inner = bind(scope, name, () => index);
      // With limits of its own, as in Σ_{k=1}^{5} cos(kx), it does not run over the axes.
      const overAxes = name === 'i' && holds(last, scope.reading.n);
      const terms = overAxes ? termsOf(body, inner, index) : body(wanting(inner, false));
      const term = isVector(terms) && overAxes ? elementOf(select(terms, index, excerpt)) : asScalar(terms);
      if (how !== 'sum' && descendants(term).some((part) => part.kind === 'fold' && !holds(part, index)))
        source.doubts.add(
          `The ${how} reaches over the sum or product after it. To end it sooner, put it in brackets.`,
        );
      const limits =
        overAxes && index.natural ? narrowed(term, index, first, last) : ([first, last] as const);
      if ((lower && limits[0] !== first) || (upper && limits[1] !== last))
        source.doubts.add(`The ${how} leaves out the terms whose axes do not exist. Check its limits.`);
      return reduce(how, index, term, limits[0], limits[1]);
    });
}
