import { InputError } from '../inputError';
import type { FunctionName } from './functions';

export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Operator = '+' | '-' | '*' | '/' | '^' | Comparison | 'and' | 'or';
export type Fold = 'sum' | 'prod' | 'min' | 'max';

/** A piece of the text as it was typed. */
export interface Excerpt {
  text: string;
  position: number;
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
  | { kind: 'binary'; operator: Operator; args: Tree[] }
  | { kind: 'call'; name: FunctionName; args: Tree[] }
  /** Args: a condition, the value if it holds, and the value if not. */
  | { kind: 'choice'; args: Tree[] }
  /** Args: the body, and the first and last value of `index`. */
  | { kind: 'fold'; fold: Fold; index: Tree; args: Tree[] }
  /** Args: a value, and a place from 1 that must lie within a length. A finished tree has none of these. */
  | { kind: 'bounded'; args: Tree[]; excerpt: Excerpt };

export const MAX_FORMULA_PARTS = 4000;

export const negate = (operand: Tree): Tree => ({ kind: 'negate', args: [operand] });
export const number = (value: number): Tree =>
  value < 0 ? negate(number(-value)) : { kind: 'number', value };
export const binary = (operator: Operator, ...args: Tree[]): Tree => ({ kind: 'binary', operator, args });
export const call = (name: FunctionName, ...args: Tree[]): Tree => ({ kind: 'call', name, args });
export const choice = (...args: Tree[]): Tree => ({ kind: 'choice', args });
export const ZERO = number(0);
export const ONE = number(1);

export const isCondition = (tree: Tree): boolean =>
  tree.kind === 'binary' && !'+-*/^'.includes(tree.operator);
export const isSum = (tree: Tree): tree is Tree & { kind: 'binary'; operator: '+' | '-' } =>
  tree.kind === 'binary' && '+-'.includes(tree.operator);

export const tooLarge = (): InputError =>
  new InputError(`With its names written out, the formula is over the limit of ${MAX_FORMULA_PARTS} parts.`);

/** The tree and everything below it. Shared parts count each time, so this is where size is limited. */
export function descendants(tree: Tree): Tree[] {
  const found = [tree];
  for (const part of found)
    if ('args' in part && found.push(...part.args) > MAX_FORMULA_PARTS) throw tooLarge();
  return found;
}

export const holds = (tree: Tree, part: Tree): boolean => descendants(tree).includes(part);
export const readsPoint = (tree: Tree): boolean => descendants(tree).some(({ kind }) => kind === 'axis');

/** A copy with each part passed through `change`, leaves first. */
export const rewrite = (tree: Tree, change: (part: Tree) => Tree): Tree =>
  change('args' in tree ? { ...tree, args: tree.args.map((arg) => rewrite(arg, change)) } : tree);

export function substitute(tree: Tree, old: Tree, fresh: Tree): Tree {
  const result = rewrite(tree, (part) => (part === old ? fresh : part));
  return descendants(result)[0];
}

/** A sum of places or lengths with like terms collected, so that 2 + i − 1 is i + 1. */
export function collect(tree: Tree): Tree {
  const counts = new Map<Tree, number>();
  let constant = 0;
  const add = (part: Tree, sign: number): void => {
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
