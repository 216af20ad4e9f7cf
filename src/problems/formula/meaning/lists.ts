import { InputError } from '../../inputError';
import { constantOf } from '../compile';
import {
  binary,
  call,
  descendants,
  holds,
  isCondition,
  minus,
  number,
  ONE,
  plus,
  readsPoint,
  rewrite,
  substitute,
  ZERO,
  type SourceSpan,
  type Tree,
} from '../tree';
import { checked, type Reading } from './scope';
import { accumulated, accumulationOf } from './totals';
import {
  asList,
  asScalar,
  asVector,
  countOf,
  elementAt,
  elementwise,
  isSingle,
  isVector,
  itemAt,
  listValue,
  PLACE,
  indicesOf,
  range,
  reduced,
  reducedAfter,
  vector,
  type ListValue,
  type Value,
  type Vector,
} from './values';

/** The items at `places`, counted from 1. Whether they exist is checked once every counter has its range. */
export function select(list: ListValue, places: Value, excerpt: SourceSpan): Value {
  if (!isVector(list)) return list.row(asScalar(places));
  return elementwise([places], (place) => {
    if (readsPoint(place) || (isVector(places) && descendants(place).some(isCondition)))
      throw new InputError(
        'An index must be a whole number that does not depend on the point. To pick elements, write where(x > 0, x, 0).',
      );
    const [at, element] = [constantOf(place), elementAt(list, place)];
    return at % 1 === 0 && at >= 1 && at <= constantOf(list.length)
      ? element
      : { kind: 'bounded', args: [element, place, list.length], excerpt };
  });
}

/** Python's place as one from 1. A negative one counts from the end. */
export function fromZero(place: Tree, length: Tree, { n }: Reading): Tree {
  const inRound = (round: Tree): number =>
    constantOf(rewrite(place, (part) => (part.kind === 'index' ? round : part)));
  if (constantOf(place) < 0) return plus(plus(length, place), ONE);
  // As x[i - 1] does in the first round of a loop.
  const wraps = !('value' in place) && (inRound(ONE) < 0 || inRound(n) < 0);
  return plus(wraps ? plus(place, binary('*', length, binary('<', place, ZERO))) : place, ONE);
}

/** The places of Python's [start:stop:step]. */
export function slice([start, stop, step]: (Tree | undefined)[], length: Tree, reading: Reading): Vector {
  const backward = step && constantOf(step) < 0;
  const [low, high] = backward ? [ZERO, length] : [ONE, plus(length, ONE)];
  const end = (typed: Tree): Tree => {
    const place = fromZero(typed, length, reading);
    return constantOf(place) > constantOf(high) ? high : constantOf(place) < constantOf(low) ? low : place;
  };
  const [first, limit] = backward ? [high, low] : [low, high];
  return range(start ? end(start) : first, stop ? end(stop) : limit, true, step);
}

/** The places that R's x[-k] keeps. */
export function without(place: number, length: Tree): Value {
  if (place === 1) return range(number(2), length, false);
  if (place === constantOf(length)) return range(ONE, minus(length, ONE), false);
  return listValue(indicesOf(vector(length, PLACE)).filter((_, at) => at + 1 !== place));
}

/** The list of what `change` makes of each item. */
export function mapped(
  list: ListValue,
  change: (item: Value, place: Tree) => Value,
  { unrolls }: Reading,
): Value {
  const at = (place: Tree): Value => checked(change(itemAt(list, place), place));
  if (unrolls) return listValue(indicesOf(list).map(at));
  countOf(list);
  const place: Tree = { kind: 'index' };
  const item = at(place);
  return isSingle(item)
    ? vector(list.length, substitute(asScalar(item), place, PLACE))
    : { kind: 'table', length: list.length, row: at };
}

/** Lists side by side. It ends with the shortest. */
export function zipped(values: Value[]): ListValue {
  const lists = values.map(asList);
  const { length } = lists.reduce((a, b) => {
    const excess = constantOf(minus(a.length, b.length));
    if (isNaN(excess)) throw new InputError('These lists have unequal lengths.');
    return excess > 0 ? b : a;
  });
  return { kind: 'table', length, row: (place) => listValue(lists.map((list) => itemAt(list, place))) };
}

/** JavaScript's list.reduce(step, start). */
export function foldedBy([value, step, start]: Value[], { unrolls }: Reading): Value {
  if (step.kind !== 'function') throw new InputError('A function is needed here.');
  const list = asVector(value);
  const round = (total: Value, place: Tree): Value =>
    checked(step.apply([total, elementAt(list, place), minus(place, ONE), list]));
  if (!start) return indicesOf(list).slice(1).reduce(round, elementAt(list, ONE));
  const [before, index]: Tree[] = [{ kind: 'index' }, { kind: 'index' }];
  const found = unrolls ? undefined : accumulationOf(before, asScalar(round(before, index)));
  if (!found || found.links.some(({ term }) => holds(term, before)))
    return indicesOf(list).reduce(round, start);
  return accumulated(found, asScalar(start), index, list.length);
}

export function norm([list, order = number(2)]: Value[]): Tree {
  const p = constantOf(asScalar(order));
  if (!(p > 0)) throw new InputError('The order of a norm must be a positive number, or inf.');
  if (p === 2) return reduced('norm', list);
  if (p === 1 || p === Infinity) return reducedAfter(p > 1 ? 'max' : 'sum', list, (a) => call('abs', a));
  const powers = reducedAfter('sum', list, (a) => binary('^', call('abs', a), number(p)));
  return binary('^', powers, binary('/', ONE, number(p)));
}

export function dot(args: Value[]): Value {
  const terms = elementwise(args, (a, b) => binary('*', a, b));
  return args.every(isVector) ? reduced('sum', terms) : terms;
}
