import { InputError, quote } from '../../inputError';
import { constantOf } from '../compile';
import { builtIn, node, Unreadable, type Node } from '../syntax/nodes';
import { descendants, number, ONE, plus, type Tree } from '../tree';
import { spend } from '../work';
import { entryOf, isBuiltIn, type Entry } from './library';
import { fromZero, mapped, select, slice, without } from './lists';
import { bind, named, ownValue, unknown } from './names';
import { checked, located, innerScope, type Reading, type Scope } from './scope';
import { series, termsOf } from './series';
import {
  asList,
  asScalar,
  elementwise,
  isList,
  isScalar,
  isVector,
  itemsOf,
  listValue,
  valueOf,
  type Value,
} from './values';

const REDUCES = /^(f?sum(sq)?|total|rowsums|prod(uct)?|mean|norm|any|all)$/i;
const EXTREME = /^[ap]?(min|max)(imum)?$/i;
/** The functions that may be given their last value by name. */
const NAMED_LAST = /^(norm ord|enumerate start|seq by|log base|rep times)$/;

/** The value of a part that does not depend on the point or on a counter, and otherwise NaN. */
export const fixedValue = (value: Value): number => (isScalar(value) ? constantOf(value) : NaN);

/** Which of a list's items an index asks for, counted from 1. */
export function placesAt({ text: counting }: Node, place: Node, length: Tree, scope: Scope): Value {
  const { reading } = scope;
  if (place.kind === 'slice') {
    const ends = place.args.map((end) =>
      end.kind === 'blank' ? undefined : asScalar(evaluateNode(end, scope)),
    );
    return slice(ends, length, reading);
  }
  const value = evaluateNode(place, innerScope(scope, [['end', length]]));
  if (counting === '_') return plus(asScalar(value), number(1 - reading.firstSubscript));
  if (counting === '(' || reading.language.base) {
    const back = -fixedValue(value);
    if (back > 0 && reading.language.name === 'R') return without(back, length);
    return back > 0 && reading.language.name === 'Mathematica'
      ? fromZero(asScalar(value), length, reading)
      : value;
  }
  return elementwise([value], (at) => {
    if (descendants(at).some((part) => part.kind === 'index' && part.natural)) return at;
    return reading.language.likeC ? plus(at, ONE) : fromZero(at, length, reading);
  });
}

/** The one index that matters for a vector. In a batch, as in x[:, 0] or x(1, :), the other runs over the particles. */
export function soleIndex({ text: counting }: Node, places: Node[]): Node | undefined {
  const given = places.filter(({ kind }) => kind !== 'blank');
  const one = given.length === 2 && counting === '(' ? given.findIndex(({ text }) => text === '1') : -1;
  if (given.length > 1 && one < 0) throw new InputError('This is a list, and takes one index.');
  return one < 0 ? given[0] : given[1 - one];
}

function indexed(part: Node, value: Value, places: Node[], scope: Scope): Value {
  const list = asList(value);
  const excerpt = { text: part.note!, position: part.at, oneBased: !!scope.reading.language.base };
  const pick = (place: Node): Value => select(list, placesAt(part, place, list.length, scope), excerpt);
  if (isVector(list)) {
    const place = soleIndex(part, places);
    return place ? pick(place) : { ...list, loose: false };
  }
  const [row, ...others] = places;
  if (!row || row.kind === 'blank' || (part.text === '(' && !others.length))
    throw new InputError('Give a row of the matrix and a column, as in A(i, j).');
  return others.length ? indexed(part, pick(row), others, scope) : pick(row);
}

function applied([fewest, most, apply]: Entry, args: Value[], { text, note }: Node, reading: Reading): Value {
  if (args.length >= fewest && args.length <= most) return apply(args, reading);
  const count = ['no value', 'one value', 'two values', 'three values'][args.length < fewest ? fewest : most];
  throw new Unreadable(args.length > most && note?.includes('Write') ? note : `${text} takes ${count}.`);
}

/** The values of arguments or items, where *list gives several. */
const valuesOf = (parts: Node[], scope: Scope): Value[] =>
  parts.flatMap((part) =>
    part.kind === 'spread' ? itemsOf(evaluateNode(part.args[0], scope)) : evaluateNode(part, scope),
  );

/** A call's arguments in order, without those that only say how a batch is laid out or stored. */
function positional({ text: name, args }: Node, isBatch: boolean): Node[] {
  // MATLAB's max(x, [], 2) is max(x).
  const isEmptyList = args[1]?.kind === 'list' || args[1]?.text === 'join';
  if (EXTREME.test(name) && isEmptyList && !args[1].args.length) return [args[0]];
  return args.flatMap((arg) => {
    if (arg.kind !== 'option') return arg;
    const setting = `${arg.text}=${arg.args[0].text}`;
    if (isBatch && /^(axis|dims?)=0$/.test(setting))
      throw new InputError('In a batch axis=0 runs over the particles. Write axis=1 for the axes.', arg.at);
    if (NAMED_LAST.test(`${name} ${arg.text}`)) return arg.args;
    if (/^(axis|dims?|keepdims?|na\.rm)=|^dtype=(?!u?int|bool)/.test(setting)) return [];
    throw new Unreadable(
      `The option ${quote(arg.text)} is not read. Give the values alone, in order.`,
      arg.at,
    );
  });
}

/** What sum(…) or its like runs over. In sum(x[x > 0]) the elements that are left out count as 0. */
function reducedPart(name: string, arg: Node): Node {
  const [list, mask] = arg.args;
  if (name === 'sum' && arg.kind === 'index' && arg.args.length === 2 && /^[<>]/.test(mask.text))
    return builtIn('where', arg.at, mask, list, node('number', '0', arg.at));
  return arg.kind === 'spread' ? list : arg;
}

function library(part: Node, scope: Scope): Value {
  const { reading } = scope;
  const { language, isBatch, unrolls } = reading;
  const { text: name, kind, note, args } = part;
  const entry = entryOf(name, language);
  if (!entry) {
    const isMember = kind === 'builtIn' && note && args[0]?.kind === 'name';
    throw unknown(isMember ? `${args[0].text}.${name}` : name, scope, true);
  }
  const parts = positional(part, isBatch);
  const [first, ...others] = parts;
  if (first && (REDUCES.test(name) || (EXTREME.test(name) && !others.length))) {
    const terms = termsOf(name, reducedPart(name, first), scope, evaluateNode);
    return applied(entry, [terms, ...valuesOf(others, scope)], part, reading);
  }
  // Written out, a loop may guard an index with a test, so what a fixed test rules out is never looked at.
  const guards = unrolls && others.length && /^(if|and|&&?)$/.test(name);
  const holds = guards ? fixedValue(evaluateNode(first, scope)) : NaN;
  if (!isNaN(holds) && others.length === 2) return evaluateNode(others[+!holds], scope);
  return holds === 0 ? number(0) : applied(entry, valuesOf(parts, scope), part, reading);
}

function called(part: Node, scope: Scope): Value {
  const own = ownValue(scope, part.text);
  const isLibrary = isBuiltIn(part.text, scope.reading.language);
  if (!own || (isLibrary && own instanceof InputError)) return library(part, scope);
  const value = valueOf(own);
  if (value.kind === 'function') {
    const options = part.args.filter(({ kind }) => kind === 'option');
    const byName = new Map(options.map(({ text, args }) => [text, evaluateNode(args[0], scope)]));
    const inOrder = part.args.filter((arg) => !options.includes(arg));
    return value.apply(valuesOf(inOrder, scope), byName);
  }
  // MATLAB writes an index as it writes a call. Elsewhere sum = sum(x) spoils nothing.
  if (isList(value) && (!isLibrary || scope.reading.language.name === 'MATLAB'))
    return indexed({ ...part, text: '(', note: `${part.text}(…)` }, value, part.args, scope);
  if (isLibrary) return library(part, scope);
  throw new InputError(`${part.text} is a number. For a product, write ${part.text}*(…).`);
}

function meaningOf(part: Node, scope: Scope): Value {
  const { reading } = scope;
  const { text, args } = part;
  switch (part.kind) {
    case 'number':
      return number(Number(text));
    case 'name': {
      const value = named(part, scope);
      if (value) return value;
      const entry = reading.language.code && entryOf(text, reading.language);
      if (!entry) throw unknown(text, scope);
      // A function as a value, as in map(abs, x).
      const apply = (given: unknown[]): Value =>
        applied(entry, given.slice(0, entry[0]) as Value[], part, reading);
      return { kind: 'function', apply };
    }
    case 'call':
      return called(part, scope);
    case 'builtIn':
      return library(part, scope);
    case 'list':
      return listValue(valuesOf(args, scope));
    case 'index':
      return indexed(part, evaluateNode(args[0], scope), args.slice(1), scope);
    case 'series':
      return checked(series(part, scope, evaluateNode));
    case 'each': {
      const [names, list, item] = args;
      const change = (value: Value): Value => {
        const inner = innerScope(scope);
        bind(inner.names, names, value);
        return evaluateNode(item, inner);
      };
      return mapped(asList(evaluateNode(list, scope)), change, reading);
    }
    case 'function':
      return reading.define(part, scope);
    default:
      throw new Unreadable(part.note ?? 'A value is missing here.');
  }
}

/** What an expression stands for, with the names in `scope`. */
export function evaluateNode(part: Node, scope: Scope): Value {
  spend(40);
  return located(part.at, () => meaningOf(part, scope));
}
