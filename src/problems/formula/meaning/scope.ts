import { InputError } from '../../inputError';
import type { Language } from '../languages';
import type { Node } from '../syntax/nodes';
import { checkTreeSize, type Tree } from '../tree';
import { isScalar, isVector, type Binding, type Callable, type Value } from './values';

/** What is shared while one formula is written out for one dimension. */
export interface Reading {
  language: Language;
  n: Tree;
  /** The names that stand for the point's axes, where it has no x, y, z and n. */
  given?: string[];
  /** Whether the code is written for a whole swarm at once, with a row for each particle. */
  isBatch: boolean;
  /** The subscript of the first axis: 1 for x_1, or 0 for x_0. */
  firstSubscript: number;
  /** Whether every loop is written out round by round, and none becomes a Σ. */
  unrolls: boolean;
  /** What the objective turned out to take. */
  takes?: 'one argument' | 'axes';
  ambiguities: Set<string>;
  /** The whole text and the functions that are running, the innermost last. */
  calls: Scope[];
  /** Makes a function of its definition. It is handed in because `execute.ts` imports `evaluate.ts`, which needs it. */
  define: (definition: Node, scope: Scope) => Callable;
}

export type Names = Map<string, Binding>;

/** The names of one call of a function. */
export interface Scope {
  reading: Reading;
  names: Names;
  /** Where the function was defined. */
  outer?: Scope;
}

/** One way in which statements may return. Of several, the first whose test holds is taken. */
export interface Return {
  /** With none, it is always taken and nothing after it runs. */
  when?: Tree;
  value: Value;
}

export const alwaysReturns = (returns: Return[]): boolean => returns.length > 0 && !returns.at(-1)!.when;

export const innerScope = (outer: Scope, names: [string, Binding][] = []): Scope => ({
  reading: outer.reading,
  names: new Map(names),
  outer,
});

export const lookUp = (scope: Scope | undefined, name: string): Binding | undefined =>
  scope && (scope.names.get(name) ?? lookUp(scope.outer, name));

/** Names can double a formula at every line, so whatever gets one is held to the limits. */
export function checked<T extends Value>(value: T): T {
  if (isScalar(value) || isVector(value)) checkTreeSize(isVector(value) ? value.element : value);
  return value;
}

/** Runs `work`, and gives this position to an InputError that has none. */
export function located<T>(position: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.position === undefined) Object.assign(error, { position });
    throw error;
  }
}
