import { InputError } from '../../inputError';
import { constantOf, MAX_FORMULA_WORK, tooMuchWork } from '../compile';
import { binary, call, minus, number, ONE, plus, rewrite, substitute, type Fold, type Tree } from '../tree';
import { spend } from '../work';

/** A list of numbers, as a length and one rule for the element at `PLACE`. */
export interface Vector {
  kind: 'vector';
  length: Tree;
  element: Tree;
  /** It comes from x alone. Where one number is needed it gives its first, as x does in x^2 + y^2. */
  loose?: boolean;
  /** Where a sum over it starts, if not at 1. */
  first?: Tree;
}

/** A list of lists. It can be indexed and looped over, and no more. */
interface NestedList {
  kind: 'table';
  length: Tree;
  row: (place: Tree) => Value;
}

export interface Callable {
  kind: 'function';
  /** `options` are the arguments that were given by name. */
  apply: (args: (Binding | undefined)[], options?: Map<string, Value>) => Value;
}

export type ListValue = Vector | NestedList;
export type Value = Tree | ListValue | Callable;

/** What a name stands for. A name that has no value holds the error to throw if it is ever used. */
export type Binding = Value | InputError;

/** Which element of a vector, from 1. */
export const PLACE: Tree = { kind: 'index' };
/** None, null or a missing argument. */
export const NONE = number(NaN);

export const vector = (length: Tree, element: Tree): Vector => ({ kind: 'vector', length, element });
export const pointOf = (n: Tree): Vector => ({ ...vector(n, { kind: 'axis', args: [PLACE] }), loose: true });
export const isVector = (value: Value): value is Vector => value.kind === 'vector';
export const isList = (value: Value): value is ListValue => isVector(value) || value.kind === 'table';
export const isScalar = (value: Value): value is Tree => !isList(value) && value.kind !== 'function';
/** Whether it can stand for one number. */
export const isSingle = (value: Value): boolean => isScalar(value) || (isVector(value) && !!value.loose);

export function valueOf(binding: Binding): Value {
  if (binding instanceof InputError) throw binding;
  return binding;
}

export function elementOf(value: Value): Tree {
  if (value.kind === 'table') throw new InputError('Arithmetic on a matrix is not read. Index it in a loop.');
  if (value.kind === 'function') throw new InputError('This is a function, where a number is needed.');
  return isVector(value) ? value.element : value;
}

export function elementAt({ element }: Vector, place: Tree): Tree {
  const item =
    element.kind === 'item' &&
    element.args[0] === PLACE &&
    constantOf(place) >= 1 &&
    element.args[constantOf(place)];
  return substitute(item || element, PLACE, place);
}

export const itemAt = (list: ListValue, place: Tree): Value =>
  isVector(list) ? elementAt(list, place) : list.row(place);

export function asScalar(value: Value): Tree {
  if (!isVector(value)) return elementOf(value);
  if (value.loose)
    return rewrite(value.element, (part) =>
      part.kind === 'axis' && part.args[0] === PLACE ? { kind: 'axis', args: [ONE], letter: 'x' } : part,
    );
  if (constantOf(value.length) === 1) return elementAt(value, ONE);
  throw new InputError('This gives a list where one number is needed. Put sum(…) around it to add it up.');
}

export function asList(value: Value): ListValue {
  if (isList(value)) return value;
  throw new InputError('This is one number, where a list is needed.');
}

export const asVector = (value: Value): Vector => ({
  ...asList(value),
  kind: 'vector',
  element: elementOf(value),
  loose: false,
});

function matchLengths(a: Tree, b: Tree): void {
  if (a === b || constantOf(minus(a, b)) === 0) return;
  const lengths = [a, b].map(constantOf);
  const named = lengths.some(isNaN) ? '' : `, ${lengths.join(' and ')}`;
  throw new InputError(`These lists have unequal lengths${named}. Check them, and the number of dimensions.`);
}

/** Applies `combine` element by element. A single number goes with every element. */
export function elementwise(values: Value[], combine: (...elements: Tree[]) => Tree): Value {
  const vectors = values.filter(isVector);
  for (const { length } of vectors) matchLengths(vectors[0].length, length);
  const element = combine(...values.map(elementOf));
  return vectors.length ? { ...vectors[0], element, loose: vectors.every(({ loose }) => loose) } : element;
}

export function listValue(items: Value[]): ListValue {
  const length = number(items.length);
  if (items.every(isSingle)) return vector(length, { kind: 'item', args: [PLACE, ...items.map(asScalar)] });
  const row = (place: Tree): Value =>
    items[constantOf(place) - 1] ??
    elementwise(items.map(asVector), (...column) => ({
      kind: 'bounded',
      args: [{ kind: 'item', args: [place, ...column] }, place, length],
      excerpt: { text: 'A matrix' },
    }));
  return { kind: 'table', length, row };
}

/** How many items a list has, which is NaN if that depends on a loop's counter. */
export function countOf({ length }: ListValue): number {
  const count = constantOf(length);
  if (count > MAX_FORMULA_WORK) throw tooMuchWork();
  return Math.max(0, count);
}

/** The places 1, 2, … of a list, to write it out. */
export function indicesOf(list: ListValue): Tree[] {
  const length = countOf(list);
  if (!Number.isInteger(length))
    throw new InputError('A limit must be a whole number that does not depend on the point.');
  spend(50 * length);
  return Array.from({ length }, (_, at) => number(at + 1));
}

export const itemsOf = (value: Value): Value[] =>
  isList(value) ? indicesOf(value).map((place) => itemAt(value, place)) : [value];

/** From `first` up to `limit`, which is left out if `exclusive`. */
export function range(first: Tree, limit: Tree, exclusive: boolean, step = ONE): Vector {
  const span = minus(limit, first);
  if (constantOf(step) === 1 && !(constantOf(span) % 1))
    return vector(exclusive ? span : plus(span, ONE), plus(PLACE, minus(first, ONE)));
  const steps = constantOf(binary('/', span, step));
  if (!Number.isFinite(steps))
    throw new InputError('A range with a step needs fixed ends, and a step other than 0.');
  // The allowance keeps the end of 0:0.1:0.3, as MATLAB does.
  const length = Math.max(0, exclusive ? Math.ceil(steps) : Math.floor(steps + 1e-10) + 1);
  return vector(number(length), binary('+', first, binary('*', step, minus(PLACE, ONE))));
}

export type Reduction = Fold | 'mean' | 'norm';

/** Reduces `body` as `index` runs from `first` to `last`. */
export function reduce(how: Reduction, index: Tree, body: Tree, first: Tree, last: Tree): Tree {
  const over = (fold: Fold, term: Tree): Tree => ({ kind: 'fold', fold, index, args: [term, first, last] });
  if (how === 'norm') return call('sqrt', over('sum', binary('^', body, number(2))));
  return how === 'mean' ? binary('/', over('sum', body), plus(minus(last, first), ONE)) : over(how, body);
}

/** Reduces a list, up to `last` if that is given. One number is a list of one. */
export function reduced(how: Reduction, value: Value, last?: Tree): Tree {
  if (isScalar(value)) return how === 'norm' ? call('abs', value) : value;
  const [list, index] = [asVector(value), { kind: 'index' } as Tree];
  countOf(list);
  return reduce(how, index, elementAt(list, index), list.first ?? ONE, last ?? list.length);
}

/** Reduces what `change` makes of each element of a list. */
export const reducedAfter = (how: Reduction, list: Value, change: (element: Tree) => Tree): Tree =>
  reduced(how, elementwise([list], change));
