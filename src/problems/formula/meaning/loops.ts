import { attempt, InputError } from '../../inputError';
import { constantOf } from '../compile';
import { assignmentsIn, LAST, targetsOf, type Node } from '../syntax/nodes';
import { binary, descendants, holds, minus, number, ONE, substitute, ZERO, type Tree } from '../tree';
import { OverLimit, spend } from '../work';
import { evaluateNode } from './evaluate';
import { bind } from './names';
import { checked, alwaysReturns, lookUp, type Return, type Scope } from './scope';
import { accumulated, accumulationOf } from './totals';
import {
  asList,
  countOf,
  elementOf,
  elementwise,
  isScalar,
  itemAt,
  indicesOf,
  reduce,
  type Binding,
  type ListValue,
} from './values';

/** Runs the body of a loop once. */
type Round = (body: Node, scope: Scope) => Return[];

/** Never shown: what fails as a sum is read again, written out. */
const NO_SUM = new InputError('This loop is no sum.', 0);

/**
 * Runs the body once, with a counter for the round and a placeholder for what each variable was before it. If every
 * variable then turns out to be a running total or a temporary, the loop becomes Σ and Π.
 */
function folded({ args: [target, , body] }: Node, list: ListValue, scope: Scope, run: Round): Return[] {
  const index: Tree = { kind: 'index' };
  const [inner, names] = [{ ...scope, names: new Map(scope.names) }, new Map(scope.names)];
  /** The variables whose value after the loop is still to be found, with their placeholders. */
  const open = new Map<string, Tree>();
  for (const { text, args } of assignmentsIn(body)) {
    if (text === 'push' || args[0].kind === 'index') throw NO_SUM;
    if (text !== LAST) for (const name of targetsOf(args[0])) open.set(name, { kind: 'index' });
  }
  for (const [name, before] of open) {
    const start = lookUp(scope, name) ?? NO_SUM;
    inner.names.set(name, start instanceof InputError || !isScalar(start) ? NO_SUM : before);
  }
  bind(inner.names, target, itemAt(list, index));
  const returns = run(body, inner);

  /** The placeholders whose value at the start of a round is not known, and those whose value is. */
  const [unknown, known] = [new Set(open.values()), new Map<Tree, Tree>()];
  const isKnown = (tree: Tree): boolean => !descendants(tree).some((part) => unknown.has(part));
  const inRound = (round: Tree, tree: Tree): Tree =>
    checked(
      [...known, [index, round]].reduce((result, [old, fresh]) => substitute(result, old, fresh), tree),
    );

  /** A variable's value after the loop, if that can be told yet. */
  function finalValue(name: string, before: Tree): Binding | undefined {
    const after = inner.names.get(name)!;
    if (after instanceof InputError) return after;
    const found = accumulationOf(before, elementOf(after));
    if (!found?.links.every(({ term }) => isKnown(term))) {
      if (!isKnown(elementOf(after))) return;
      // A temporary keeps its value from the last round, if there surely is one.
      return countOf(list) ? elementwise([after], (tree) => inRound(list.length, tree)) : NO_SUM;
    }
    const upTo = (last: Tree, round: Tree): Tree => {
      const links = found.links.map((link) => ({ ...link, term: inRound(round, link.term) }));
      const total = `${found.fold} ${scope.reading.calls.length} ${name}`;
      return accumulated({ ...found, links }, lookUp(scope, name) as Tree, round, last, total);
    };
    if (isScalar(after) && unknown.delete(before))
      known.set(before, upTo(minus(index, ONE), { kind: 'index' }));
    return checked(elementwise([after], () => upTo(list.length, index)));
  }

  // One total may be added to another, so each pass can make more of them known.
  while (open.size) {
    const left = open.size;
    for (const [name, before] of open) {
      const value = finalValue(name, before);
      if (!value) continue;
      names.set(name, value);
      open.delete(name);
    }
    if (open.size === left) throw NO_SUM;
  }

  // An early return with one fixed value is taken if any round would take it.
  const early = returns.map(({ when, value }) => {
    const varies = [index, ...unknown, ...known.keys()].some((part) => holds(elementOf(value), part));
    if (!when || returns.length > 1 || !isKnown(when) || varies) throw NO_SUM;
    const count = reduce('sum', index, inRound(index, binary('!=', when, ZERO)), ONE, list.length);
    return { when: binary('>', count, ZERO), value };
  });
  scope.names = names;
  return early;
}

function unrolled({ args: [target, , body] }: Node, list: ListValue, scope: Scope, run: Round): Return[] {
  const returns: Return[] = [];
  for (const place of indicesOf(list)) {
    if (alwaysReturns(returns)) break;
    const item = itemAt(list, place);
    const fixed = isScalar(item) ? constantOf(item) : NaN;
    bind(scope.names, target, Number.isInteger(fixed) ? number(fixed) : item);
    returns.push(...run(body, scope));
  }
  return returns;
}

/** A loop becomes Σ and Π if it can, and is otherwise written out round by round. */
export function loop(statement: Node, scope: Scope, run: Round): Return[] {
  const [target, items, body] = statement.args;
  spend(12_000);
  const list = asList(evaluateNode(items, scope));
  if (list.kind === 'table' && scope.reading.language.name === 'MATLAB')
    throw new InputError('A loop over the columns of a matrix is not read. Index it, as in A(i, j).');
  if (countOf(list) === 0) return [];
  let returns = scope.reading.unrolls ? NO_SUM : attempt(() => folded(statement, list, scope, run));
  if (returns instanceof OverLimit) throw returns;
  if (returns instanceof InputError) returns = unrolled(statement, list, scope, run);
  // The languages differ on what a counter is afterwards.
  for (const name of targetsOf(target))
    scope.names.set(name, new InputError(`${name} has no value after its loop.`));
  const last = assignmentsIn(body).at(-1);
  if (last) scope.names.set(LAST, lookUp(scope, targetsOf(last.args[0])[0]) ?? NO_SUM);
  return returns;
}
