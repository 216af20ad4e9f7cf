import { InputError } from '../../inputError';
import { spend } from '../work';

/** The text as it was parsed, in no language any more. Each kind says what its `text` and `args` hold. */
export type Kind =
  /** A part that was left out, or a statement that does nothing. */
  | 'blank'
  | 'number'
  | 'name'
  /** A function's name and its arguments. The formula's own functions come before the library's. */
  | 'call'
  /** The same, for an operator, a method or np.sum, which are always the library's. */
  | 'builtIn'
  /** name=value, as an argument or a parameter. */
  | 'option'
  /** *list or ...list, as an argument. */
  | 'spread'
  | 'list'
  /** A list and its places. The text is “[” for the language's own counting, “(” from 1, and “_” for a subscript. */
  | 'index'
  /** Start, stop and step. */
  | 'slice'
  /** Σ or its like: the counter, its limits and the term. */
  | 'series'
  /** A comprehension: the names, their list and the item. */
  | 'each'
  /** The function's name, a list of its parameters and its body. */
  | 'function'
  /** Statements. */
  | 'block'
  /** The target and the value. The text is the operator of +=, “push”, “let” or “var” in a declaration, or `LAST` for a bare value. */
  | 'assign'
  /** The test and the two branches. */
  | 'if'
  /** The names, their list and the body. */
  | 'for'
  | 'return'
  | 'raise'
  /** What could not be parsed, which matters only if it is needed. The names in it. */
  | 'refused';

export interface Node {
  kind: Kind;
  text: string;
  args: Node[];
  /** The place in the typed text. */
  at: number;
  /** For an index, how it was written. For a call or a refusal, what to say if it fails. */
  note?: string;
  /** It has an integer type. */
  whole?: boolean;
  /** It is one of Python's own lists, which + joins and * repeats. */
  pythonList?: boolean;
}

export const node = (kind: Kind, text: string, at: number, ...args: Node[]): Node => ({
  kind,
  text,
  args,
  at,
});
export const builtIn = (name: string, at: number, ...args: Node[]): Node =>
  node('builtIn', name, at, ...args);
export const assignNode = (target: Node, value: Node, how = ''): Node =>
  node('assign', how, target.at, target, value);
export const BLANK = node('blank', '', 0);

/** The name under which the last value is kept: with no `return`, it is the result. */
export const LAST = '=';

/** A fault that the text has in any number of dimensions. */
export class Unreadable extends InputError {}

export function nodesIn(root: Node): Node[] {
  const found = [root];
  for (const { args } of found) found.push(...args);
  spend(found.length);
  return found;
}

export const namesIn = (root: Node): string[] =>
  nodesIn(root).flatMap(({ kind, text }) => (kind === 'name' || kind === 'call' ? text : []));

/** The names that a target gives values to. */
export const targetsOf = (target: Node): string[] =>
  target.kind === 'list'
    ? target.args.flatMap(targetsOf)
    : target.kind === 'index'
      ? targetsOf(target.args[0])
      : [target.text];

export const assignmentsIn = (root: Node): Node[] => nodesIn(root).filter(({ kind }) => kind === 'assign');
