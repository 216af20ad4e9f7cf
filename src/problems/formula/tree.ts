import type { FunctionName } from './functions';
import { OverLimit, spend } from './work';

type Comparator = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Operator = '+' | '-' | '*' | '/' | '^' | Comparator | 'and' | 'or';
export type Fold = 'sum' | 'prod' | 'min' | 'max';

/** A piece of the text as it was typed. */
export interface SourceSpan {
  text: string;
  position?: number;
  /** Its square brackets count from 1. */
  oneBased?: boolean;
}

/** A formula as it was understood, for one dimension. Vectors are gone: each part is one number. */
export type Tree =
  /** Never negative. */
  | { kind: 'number'; value: number }
  | { kind: 'symbol'; name: 'pi' | 'e' | 'n'; value: number }
  /** The counter of the fold that holds this very object. `natural` ones count axes from 1 in any brackets. */
  | { kind: 'index'; natural?: boolean }
  /** Args: which axis, from 1. `letter` is set when it was written x, y or z. */
  | { kind: 'axis'; args: Tree[]; letter?: string }
  /** Args: which item, from 1, and then the items. */
  | { kind: 'item'; args: Tree[] }
  | { kind: 'negate'; args: Tree[] }
  /**
   * The parts that share a `total` are one running sum or product of a loop. They are combined one by one, in the
   * program's order, so that the result is rounded as the program's own is.
   */
  | { kind: 'binary'; operator: Operator; args: Tree[]; total?: string }
  | { kind: 'call'; name: FunctionName; args: Tree[] }
  /** Args: a condition, the value if it holds, and the value if not. */
  | { kind: 'choice'; args: Tree[] }
  /** Args: the body, and the first and last value of `index`. */
  | { kind: 'fold'; fold: Fold; index: Tree; args: Tree[]; total?: string }
  /** Args: a value, and a place from 1 that must lie within a length. A finished tree has none of these. */
  | { kind: 'bounded'; args: Tree[]; excerpt: SourceSpan };

export const MAX_FORMULA_PARTS = 4000;
/** What keeps every walk over a tree within the stack. A term of a long sum counts 1, and any other level 3. */
const MAX_DEPTH = 520;

export const negate = (operand: Tree): Tree => ({ kind: 'negate', args: [operand] });
export const number = (value: number): Tree =>
  value < 0 ? negate(number(-value)) : { kind: 'number', value };
export const binary = (operator: Operator, ...args: Tree[]): Tree => ({ kind: 'binary', operator, args });
export const call = (name: FunctionName, ...args: Tree[]): Tree => ({ kind: 'call', name, args });
export const conditional = (...args: Tree[]): Tree => ({ kind: 'choice', args });
export const ZERO = number(0);
export const ONE = number(1);

export const isCondition = (tree: Tree): boolean =>
  tree.kind === 'binary' && !'+-*/^'.includes(tree.operator);
export const isSum = (tree: Tree): tree is Tree & { kind: 'binary'; operator: '+' | '-' } =>
  tree.kind === 'binary' && '+-'.includes(tree.operator);

const tooLarge = (): OverLimit =>
  new OverLimit(
    `With its names and loops written out, the formula is over the limit of ${MAX_FORMULA_PARTS} parts.`,
  );

/** The tree and everything below it. Shared parts count each time, so this is where size is limited. */
export function descendants(tree: Tree): Tree[] {
  const found = [tree];
  for (const part of found)
    if ('args' in part && found.push(...part.args) > MAX_FORMULA_PARTS) throw tooLarge();
  spend(found.length);
  return found;
}

/** Throws if a tree is too large or too deep. */
export function checkTreeSize(root: Tree): void {
  let parts = 0;
  const visit = (tree: Tree, depth: number): void => {
    if (++parts > MAX_FORMULA_PARTS) throw tooLarge();
    if (depth > MAX_DEPTH)
      throw new OverLimit('With its names and loops written out, the formula nests too deeply.');
    if (!('args' in tree)) return;
    const isChain = tree.kind === 'binary' && tree.operator !== '/' && tree.operator !== '^';
    for (const arg of tree.args) visit(arg, depth + (isChain && arg === tree.args[0] ? 1 : 3));
  };
  visit(root, 0);
  spend(parts);
}

export const holds = (tree: Tree, part: Tree): boolean => descendants(tree).includes(part);
export const readsPoint = (tree: Tree): boolean => descendants(tree).some(({ kind }) => kind === 'axis');

/** The tree with each part passed through `change`, leaves first. What does not change stays the same object. */
export function rewrite(tree: Tree, change: (part: Tree) => Tree): Tree {
  spend(3);
  if (!('args' in tree)) return change(tree);
  const args = tree.args.map((arg) => rewrite(arg, change));
  return change(args.every((arg, at) => arg === tree.args[at]) ? tree : { ...tree, args });
}

export const substitute = (tree: Tree, old: Tree, fresh: Tree): Tree =>
  rewrite(tree, (part) => (part === old ? fresh : part));

const labelOf = (tree: Tree): string => JSON.stringify({ ...tree, args: 0, excerpt: 0 });

/** Whether two trees are written alike. */
export function isSame(a: Tree, b: Tree): boolean {
  spend(30);
  if (a === b || a.kind === 'index' || labelOf(a) !== labelOf(b)) return a === b;
  const [ours, theirs] = [a, b].map((tree) => ('args' in tree ? tree.args : []));
  return ours.length === theirs.length && ours.every((arg, at) => isSame(arg, theirs[at]));
}

/** A sum of places or lengths with like terms collected, so that 2 + i − 1 is i + 1. */
export function collect(tree: Tree): Tree {
  const counts = new Map<Tree, number>();
  let constant = 0;
  const add = (part: Tree, sign: number): void => {
    spend(3);
    if (isSum(part)) {
      add(part.args[0], sign);
      add(part.args[1], part.operator === '+' ? sign : -sign);
    } else if (part.kind === 'negate') add(part.args[0], -sign);
    else if (part.kind === 'number') constant += sign * part.value;
    else counts.set(part, (counts.get(part) ?? 0) + sign);
  };
  add(tree, 1);
  let total: Tree | undefined;
  for (const [part, count] of [...counts, [ONE, constant] as const]) {
    if (!count) continue;
    const times = number(Math.abs(count));
    const term = part === ONE ? times : Math.abs(count) === 1 ? part : binary('*', times, part);
    total = total ? binary(count > 0 ? '+' : '-', total, term) : count > 0 ? term : negate(term);
  }
  return total ?? ZERO;
}

export const plus = (a: Tree, b: Tree): Tree => collect(binary('+', a, b));
export const minus = (a: Tree, b: Tree): Tree => collect(binary('-', a, b));
