import { InputError } from '../inputError';
import { descendants, tooLarge, type Tree } from './tree';
import { elementOf, elementwise, type Value } from './vectors';

/**
 * What a name stands for. `whole` says that a vector is wanted, which makes x the point and not its first axis.
 * A function that is given no arguments takes the point.
 */
export type Binding = (whole: boolean, args?: Binding[]) => Value;

/** What is shared while one formula is written out. */
export interface Reading {
  n: Tree;
  /** How the point was referred to. */
  uses: Set<'first' | 'whole' | 'letter' | 'lone argument'>;
  /** How x_i counts. */
  firstSubscript: number;
  /** Falls with each name and sum written out. */
  allowance: number;
  /** How many of them are being written out, one inside the other. */
  depth: number;
}

export interface Scope {
  names: ReadonlyMap<string, Binding>;
  whole: boolean;
  reading: Reading;
}

/** A piece of text that has been read, and gives its value once the names and the dimension are known. */
export type Expression = (scope: Scope) => Value;

export const bind = (scope: Scope, name: string, binding: Binding): Scope => ({
  ...scope,
  names: new Map(scope.names).set(name, binding),
});

export const wanting = (scope: Scope, whole: boolean): Scope => ({ ...scope, whole });

/** Puts off an expression until it is used, since only then is it known whether a vector is wanted. */
export function deferred(expression: Expression, scope: Scope): Binding {
  const values: Value[] = [];
  return (whole) => (values[+whole] ??= expression(wanting(scope, whole)));
}

const MAX_DEPTH = 200;

/** Names can double a formula at every line, so each use counts against the limits. */
export function spend(scope: Scope, write: () => Value): Value {
  const { reading } = scope;
  if (reading.allowance-- < 0 || reading.depth++ > MAX_DEPTH) throw tooLarge();
  const value = write();
  reading.depth--;
  descendants(elementOf(value));
  return value;
}

/** Gives a place to the complaints that have none. */
export const located =
  (position: number, expression: Expression): Expression =>
  (scope) => {
    try {
      return expression(scope);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, error.position ?? position) : error;
    }
  };

export const combined =
  (operands: Expression[], combine: (...elements: Tree[]) => Tree): Expression =>
  (scope) =>
    elementwise(
      operands.map((operand) => operand(scope)),
      combine,
    );
