import { InputError } from '../inputError';
import { constantOf } from './compile';
import {
  binary,
  call,
  minus,
  number,
  ONE,
  plus,
  substitute,
  type Excerpt,
  type Fold,
  type Tree,
} from './tree';

/** A list of numbers, as a length and one rule for the element at `PLACE`. */
export interface Vector {
  kind: 'vector';
  length: Tree;
  element: Tree;
}

export type Value = Tree | Vector;

/** Which element of a vector, from 1. */
export const PLACE: Tree = { kind: 'index' };

export const vector = (length: Tree, element: Tree): Vector => ({ kind: 'vector', length, element });
export const isVector = (value: Value): value is Vector => value.kind === 'vector';
export const elementOf = (value: Value): Tree => (isVector(value) ? value.element : value);
export const elementAt = ({ element }: Vector, place: Tree): Tree => substitute(element, PLACE, place);

export function asScalar(value: Value): Tree {
  if (!isVector(value)) return value;
  if (constantOf(value.length) === 1) return elementAt(value, ONE);
  throw new InputError('This gives a list where one number is needed. Put sum(…) around it to add it up.');
}

export function asVector(value: Value): Vector {
  if (isVector(value)) return value;
  throw new InputError('This is one number, where a list is needed.');
}

export function matchLengths(a: Tree, b: Tree): void {
  if (constantOf(minus(a, b)) === 0) return;
  const lengths = [a, b].map(constantOf);
  const named = lengths.some(isNaN) ? '' : `, ${lengths.join(' and ')}`;
  throw new InputError(`These lists have unequal lengths${named}. Check them, and the number of dimensions.`);
}

/** Applies `combine` element by element. A single number goes with every element. */
export function elementwise(values: Value[], combine: (...elements: Tree[]) => Tree): Value {
  const [first, ...others] = values.filter(isVector);
  for (const { length } of others) matchLengths(first.length, length);
  const element = combine(...values.map(elementOf));
  return first ? vector(first.length, element) : element;
}

export const listOf = (items: Tree[]): Vector =>
  vector(number(items.length), { kind: 'item', args: [PLACE, ...items] });

/** From `first` up to `limit`, which is left out if `open`. */
export function range(first: Tree, limit: Tree, open: boolean, step = ONE): Vector {
  const span = minus(limit, first);
  if (constantOf(step) === 1) return vector(open ? span : plus(span, ONE), plus(PLACE, minus(first, ONE)));
  const steps = constantOf(binary('/', span, step));
  if (!Number.isFinite(steps))
    throw new InputError('A range with a step needs fixed ends, and a step other than 0.');
  // The allowance keeps the end of 0:0.1:0.3, as MATLAB does.
  const length = Math.max(0, open ? Math.ceil(steps) : Math.floor(steps + 1e-10) + 1);
  return vector(number(length), binary('+', first, binary('*', step, minus(PLACE, ONE))));
}

/** The elements at `places`, counted from 1. Whether they exist is checked once every index has its range. */
export const select = (source: Vector, places: Value, excerpt: Excerpt): Value =>
  elementwise([places], (place) => ({
    kind: 'bounded',
    args: [elementAt(source, place), place, source.length],
    excerpt,
  }));

export type Reduction = Fold | 'mean' | 'norm';

/** Reduces `body` as `index` runs from `first` to `last`. */
export function reduce(how: Reduction, index: Tree, body: Tree, first: Tree, last: Tree): Tree {
  const fold = (kind: Fold, term: Tree): Tree => ({
    kind: 'fold',
    fold: kind,
    index,
    args: [term, first, last],
  });
  if (how === 'norm') return call('sqrt', fold('sum', binary('^', body, number(2))));
  return how === 'mean' ? binary('/', fold('sum', body), plus(minus(last, first), ONE)) : fold(how, body);
}

export function reduceVector(how: Reduction, source: Vector, last = source.length): Tree {
  const index: Tree = { kind: 'index' };
  return reduce(how, index, elementAt(source, index), ONE, last);
}
