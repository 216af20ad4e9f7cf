import { constantOf } from '../compile';
import type { Node } from '../syntax/nodes';
import { descendants, holds, minus, number, ONE, substitute, type Tree } from '../tree';
import { select } from './lists';
import { lookUp, innerScope, type Scope } from './scope';
import {
  asScalar,
  countOf,
  elementOf,
  isScalar,
  isVector,
  PLACE,
  reduce,
  vector,
  type Reduction,
  type Value,
} from './values';

// Sums as mathematics writes them, where i runs over the axes without being told to.

type Evaluate = (part: Node, scope: Scope) => Value;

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
const beside = (terms: Value, index: Tree): Value =>
  isVector(terms) && terms.loose && boundedBy(terms.element, index).length ? asScalar(terms) : terms;

/** The list that the argument of sum(…) or its like stands for. */
export function termsOf(how: string, body: Node, scope: Scope, evaluate: Evaluate): Value {
  const { language, n, ambiguities } = scope.reading;
  const outer = lookUp(scope, 'i');
  // Inside another sum, i is that sum's, as in sum(x(1:i)), unless this would leave nothing to add up.
  let terms = outer && evaluate(body, scope);
  const index: Tree = { kind: 'index', natural: true };
  if (!terms || (isScalar(terms) && (!language.code || 'natural' in outer!)))
    terms = beside(evaluate(body, innerScope(scope, [['i', index]])), index);
  if (isVector(terms)) return { ...terms, element: substitute(terms.element, index, PLACE) };
  if (!isScalar(terms)) return terms;
  if (!holds(terms, index)) {
    if (/sum|prod|mean|norm/i.test(how) && !(outer && language.code))
      ambiguities.add(
        `${how}(…) holds one number, which is taken ${language.code ? 'once' : 'once for each axis'}. To run over the axes, write ${how}(xi^2).`,
      );
    if (language.code) return terms;
  }
  const [first, last] = narrowed(terms, index, ONE, n);
  return { ...vector(last, substitute(terms, index, PLACE)), first };
}

/** Σ or its like. */
export function series(
  { text: how, args: [counter, lower, upper, body], at }: Node,
  scope: Scope,
  evaluate: Evaluate,
): Tree {
  const { n, ambiguities } = scope.reading;
  const [first, last] = [lower, upper].map((limit, side) =>
    limit.kind === 'blank' ? [ONE, n][side] : asScalar(evaluate(limit, scope)),
  );
  countOf(vector(minus(last, first), PLACE));
  const index: Tree = { kind: 'index', natural: constantOf(first) !== 0 };
  const terms = beside(evaluate(body, innerScope(scope, [[counter.text, index]])), index);
  // With limits of its own, as in Σ_{k=1}^{5} cos(kx), it does not run over the axes.
  const overAxes = counter.text === 'i' && holds(last, n);
  const term =
    isVector(terms) && overAxes
      ? elementOf(select(terms, index, { text: 'The term', position: at }))
      : asScalar(terms);
  if (how !== 'sum' && descendants(term).some((part) => part.kind === 'fold' && !holds(part, index)))
    ambiguities.add(
      `The ${how} reaches over the sum or product after it. To end it sooner, put it in brackets.`,
    );
  const limits = overAxes && index.natural ? narrowed(term, index, first, last) : [first, last];
  if ((lower.kind !== 'blank' && limits[0] !== first) || (upper.kind !== 'blank' && limits[1] !== last))
    ambiguities.add(`The ${how} leaves out the terms whose axes do not exist. Check its limits.`);
  return reduce(how as Reduction, index, term, limits[0], limits[1]);
}
