import { constantOf } from '../compile';
import {
  binary,
  call,
  conditional,
  isSame,
  negate,
  ONE,
  ZERO,
  type Fold,
  type Operator,
  type Tree,
} from '../tree';
import { spend } from '../work';

/** One operation that a round of a loop applies to a total, such as `+ x[i]`. */
interface Link {
  operator: Operator;
  term: Tree;
}

/** All that a round does to one variable. */
interface Accumulation {
  fold: Fold;
  links: Link[];
}

const CHAINS = [
  ['sum', '+-', ZERO],
  ['prod', '*/', ONE],
] as const;

/** The links that lead from `base` to `tree`, if `operators` alone do. */
function linksFrom(base: Tree, tree: Tree, operators: string): Link[] | undefined {
  spend(2);
  if (tree === base) return [];
  if (tree.kind !== 'binary' || !operators.includes(tree.operator)) return;
  for (const side of tree.operator === operators[0] ? [0, 1] : [0]) {
    const links = linksFrom(base, tree.args[side], operators);
    if (links) return [...links, { operator: tree.operator, term: tree.args[1 - side] }];
  }
}

/**
 * `a` if the test holds, and otherwise `b`. Where both add to `base`, only the terms are chosen between: the total is
 * then not written twice, and a loop over it is still a sum.
 */
export function eitherOf(test: Tree, a: Tree, b: Tree, base: Tree): Tree {
  for (const [, operators, nothing] of CHAINS) {
    const [ours, theirs] = [a, b].map((tree) => linksFrom(base, tree, operators));
    if (!ours || !theirs) continue;
    if (ours.length === 1 && theirs.length === 1 && ours[0].operator === theirs[0].operator)
      return binary(ours[0].operator, base, conditional(test, ours[0].term, theirs[0].term));
    const guarded = (term: Tree, at: number): Tree =>
      at < ours.length ? conditional(test, term, nothing) : conditional(test, nothing, term);
    return [...ours, ...theirs].reduce(
      (total, link, at) => binary(link.operator, total, guarded(link.term, at)),
      base,
    );
  }
  return conditional(test, a, b);
}

/** How `after` comes from `before`, if it does by a sum, a product, a minimum or a maximum. */
export function accumulationOf(before: Tree, after: Tree): Accumulation | undefined {
  for (const [fold, operators] of CHAINS) {
    const links = linksFrom(before, after, operators);
    if (links) return { fold, links };
  }
  // most = max(most, term), or if (term > most) most = term.
  const [test, chosen, otherwise] = after.kind === 'choice' ? after.args : [after];
  if (!('args' in test) || test.args.length !== 2 || !test.args.includes(before)) return;
  const side = test.args.indexOf(before);
  const links: Link[] = [{ operator: '+', term: test.args[1 - side] }];
  if (!chosen && test.kind === 'call' && /min|max/.test(test.name)) return { fold: test.name as Fold, links };
  const compares = test.kind === 'binary' && /[<>]/.test(test.operator);
  if (compares && otherwise === before && isSame(links[0].term, chosen))
    return { fold: test.operator.startsWith('<') === !side ? 'max' : 'min', links };
}

/** The value after rounds 1 to `last` of `index`. With a name for the `total`, it is rounded as the loop rounds it. */
export function accumulated(
  { fold, links }: Accumulation,
  start: Tree,
  index: Tree,
  last: Tree,
  total?: string,
): Tree {
  if (!links.length) return start;
  const over = (term: Tree): Tree => ({ kind: 'fold', fold, index, args: [term, ONE, last] });
  const [first, ...others] = links;
  if (fold === 'min' || fold === 'max') return call(fold, start, over(first.term));
  const linked = (left: Tree, { operator, term }: Link): Tree => ({
    kind: 'binary',
    operator,
    args: [left, term],
    total,
  });
  const head =
    first.operator === '-' ? negate(first.term) : first.operator === '/' ? linked(ONE, first) : first.term;
  const term = { ...over(others.reduce(linked, head)), total };
  const isEmpty = total && constantOf(start) === +(fold === 'prod');
  return isEmpty ? term : linked(start, { operator: fold === 'sum' ? '+' : '*', term });
}
