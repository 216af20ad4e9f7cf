import type { FunctionName } from './functions';

export type Operator = '+' | '-' | '*' | '/' | '^';
export type Fold = 'sum' | 'prod' | 'min' | 'max';

/** A formula as it was understood. */
export type Tree =
  | { kind: 'number'; value: number }
  | { kind: 'symbol'; name: 'pi' | 'e' | 'n' | 'i' }
  /** A fixed axis, from 0. `letter` is set when it was written x, y or z. */
  | { kind: 'axis'; axis: number; letter?: string }
  /** The axis that a sum or product has got to, plus `shift`. */
  | { kind: 'each'; shift: number }
  | { kind: 'negate'; operand: Tree }
  | { kind: 'binary'; operator: Operator; left: Tree; right: Tree }
  | { kind: 'call'; name: FunctionName; args: Tree[] }
  /** i runs from `first` to n − `spare`. */
  | { kind: 'fold'; fold: Fold; body: Tree; first: number; spare: number };

/** The tree and everything below it. */
export function descendants(tree: Tree): Tree[] {
  switch (tree.kind) {
    case 'negate':
      return [tree, ...descendants(tree.operand)];
    case 'binary':
      return [tree, ...descendants(tree.left), ...descendants(tree.right)];
    case 'call':
      return [tree, ...tree.args.flatMap(descendants)];
    case 'fold':
      return [tree, ...descendants(tree.body)];
    default:
      return [tree];
  }
}
