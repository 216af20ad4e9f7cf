import { InputError } from '../../inputError';
import { constantOf } from '../compile';
import { FUNCTION_SPELLINGS, FUNCTIONS } from '../functions';
import type { Language } from '../languages';
import { bySpelling } from '../spellings';
import {
  binary,
  call,
  conditional,
  isCondition,
  minus,
  negate,
  number,
  ONE,
  plus,
  substitute,
  ZERO,
  type Operator,
  type Tree,
} from '../tree';
import { dot, foldedBy, mapped, norm, zipped } from './lists';
import type { Reading } from './scope';
import {
  asList,
  asScalar,
  asVector,
  elementAt,
  elementwise,
  isList,
  isScalar,
  isSingle,
  itemsOf,
  listValue,
  NONE,
  PLACE,
  range,
  reduced,
  reducedAfter,
  vector,
  type ListValue,
  type Reduction,
  type Value,
} from './values';

/** Fewest and most arguments, and the call. */
export type Entry = [fewest: number, most: number, apply: (args: Value[], reading: Reading) => Value];

export const PI: Tree = { kind: 'symbol', name: 'pi', value: Math.PI };
export const E: Tree = { kind: 'symbol', name: 'e', value: Math.E };
export const COUNTS_PARTICLES = 'In a batch this counts the particles. Write n for the number of axes.';

/** Arithmetic on each element. It takes as many values as `combine` does. */
function each(combine: (...elements: Tree[]) => Tree): Entry {
  return [combine.length, combine.length, (args) => elementwise(args, combine)];
}

const operation = (operator: Operator): Entry => each((a, b) => binary(operator, a, b));

/** None equals itself and nothing else. */
const equality = (operator: Operator): Entry =>
  each((a, b) =>
    [a, b].includes(NONE) ? binary(operator, number(+(a === b)), ONE) : binary(operator, a, b),
  );

function ofOne(apply: (value: Value, reading: Reading) => Value): Entry {
  return [1, 1, ([value], reading) => apply(value, reading)];
}

function ofScalars(fewest: number, most: number, apply: (args: Tree[], reading: Reading) => Value): Entry {
  return [fewest, most, (args, reading) => apply(args.map(asScalar), reading)];
}

const isTruth = (tree: Tree): boolean =>
  isCondition(tree) || (tree.kind === 'fold' && /min|max/.test(tree.fold) && isTruth(tree.args[0]));
const not = (a: Tree): Tree => binary('==', a, ZERO);
const over = (a: Tree, b: Tree): Tree => binary('/', a, b);
const logarithm = (a: Tree, base?: Tree): Tree =>
  base ? over(call('ln', a), call('ln', base)) : call('ln', a);
const joined = (parts: Value[]): Value => (parts.length === 1 ? parts[0] : listValue(parts.flatMap(itemsOf)));

/** A range that ends before it begins has a negative `length`, and no items. */
const sizeOf = ({ length }: ListValue): Tree =>
  constantOf(length) >= 0 ? length : call('max', length, ZERO);

/** MATLAB's length and numel count a matrix in both directions. */
const counting = (combine: (rows: Tree, columns: Tree) => Tree): Entry =>
  ofOne((value, { language }) => {
    const list = asList(value);
    const isMatrix = list.kind === 'table' && language.name === 'MATLAB';
    return isMatrix ? combine(list.length, asList(list.row(ONE)).length) : sizeOf(list);
  });

/** How many items lie along the first direction, or along the second. */
function lengthOf(value: Value, isFirst: boolean, { isBatch }: Reading): Tree {
  const list = asList(value);
  if (list.kind === 'table') return isFirst ? list.length : asList(list.row(ONE)).length;
  if (isFirst && isBatch) throw new InputError(COUNTS_PARTICLES);
  return sizeOf(list);
}

function size([list, along]: Value[], reading: Reading): Tree {
  const { name, typed } = reading.language;
  if (along) return lengthOf(list, constantOf(asScalar(along)) === (name === 'Python' ? 0 : 1), reading);
  return typed ? lengthOf(list, true, reading) : sizeOf(asVector(list));
}

function map([a, b]: Value[], reading: Reading): Value {
  const [change, list] = a.kind === 'function' ? [a, b] : [b, a];
  if (change.kind !== 'function') throw new InputError('A function is needed here.');
  const passesIndex = reading.language.name === 'JavaScript';
  const step = (item: Value, place: Tree): Value =>
    change.apply(passesIndex ? [item, minus(place, ONE)] : [item]);
  return mapped(asList(list), step, reading);
}

/** sum(x); sum(x, 2), where the second value says along which way a batch is added up; and Julia's sum(f, x). */
function reducing(how: Reduction): Entry {
  function apply(args: Value[], reading: Reading): Value {
    const [[list, along], { name }] = [args, reading.language];
    if (list.kind === 'function' && along) return reduced(how, map(args, reading));
    if (name === 'R' && how !== 'mean') return reduced(how, joined(args));
    const way = !along ? -1 : args.length === 2 && !isList(along) && constantOf(asScalar(along));
    if (way === -1 || way === 1 || way === (name === 'Python' ? 0 : 2)) return reduced(how, list);
    throw new InputError(`${how} takes one list, as in ${how}(x^2) or ${how}([x, y]).`);
  }
  return [1, Infinity, apply];
}

const filled = (value: Tree): Entry =>
  ofScalars(1, 2, ([rows, columns = ONE]) => {
    if (constantOf(rows) !== 1 && constantOf(columns) !== 1)
      throw new InputError('Write a matrix out, row by row.');
    return vector(constantOf(rows) === 1 ? columns : rows, value);
  });

const truth = (fold: 'min' | 'max'): Entry =>
  ofOne((list) => reducedAfter(fold, list, (a) => (isTruth(a) ? a : binary('!=', a, ZERO))));

function runningTotal(list: Value): Value {
  const last: Tree = { kind: 'index' };
  return vector(asList(list).length, substitute(reduced('sum', list, last), last, PLACE));
}

/** a:b, or a:b by a step. R's counts down as readily as up. */
function sequence([first, last, step]: Tree[], { language }: Reading): Value {
  if (!last) return range(ONE, first, false);
  const falls = language.name === 'R' && constantOf(minus(last, first)) < 0;
  return range(first, last, false, step ?? number(falls ? -1 : 1));
}

/** An odd root of a negative number is real. */
function root(radicand: Tree, degree: Tree): Tree {
  const odd = constantOf(degree) % 2 === 1;
  const power = binary('^', odd ? call('abs', radicand) : radicand, over(ONE, degree));
  return odd ? binary('*', call('sign', radicand), power) : power;
}

function wholeDivision([a, b]: Tree[], { ambiguities, language }: Reading): Tree {
  const [top, bottom] = [a, b].map(constantOf);
  const [shown, by] = top % bottom ? [top, bottom] : [1, 4];
  const example = `${shown}/${by} is ${Math.trunc(shown / by)}, not ${+(shown / by).toPrecision(4)}`;
  if (top % bottom !== 0)
    ambiguities.add(
      `As in ${language.name}, whole numbers divide to a whole number: ${example}. For the fraction, write ${shown}.0/${by}.`,
    );
  return call('trunc', over(a, b));
}

const isBit = (tree: Tree): boolean =>
  isTruth(tree) ||
  [0, 1].includes(constantOf(tree)) ||
  (/choice|item/.test(tree.kind) && 'args' in tree && tree.args.slice(1).every(isBit));

const bitwise = (mark: string, operator: Operator): Entry =>
  each((a, b) => {
    if (isBit(a) && isBit(b)) return binary(operator, a, b);
    throw new InputError(`${mark} is read only between conditions. For bits, write i % 2 or floor(i / 2).`);
  });

/** Python's + between two of its own lists. Around one number each, square brackets only group, as in mathematics. */
const concatenated = ([a, b]: Value[]): Value =>
  isScalar(a) && isScalar(b) ? binary('+', a, b) : joined([a, b]);

/** Python's * with one of its own lists, which is arithmetic only if the other side is an array. */
function listProduct(args: Value[]): Value {
  if (args.some(isScalar) && !args.every(isSingle))
    throw new InputError('In Python, * repeats a list. For arithmetic, write np.array([…]).');
  return elementwise(args, (a, b) => binary('*', a, b));
}

function tilde(value: Value, { language }: Reading): Value {
  return elementwise([value], (a) => {
    if (isTruth(a) || language.name === 'MATLAB') return not(a);
    throw new InputError('~ is read only before a condition, where it means “not”.');
  });
}

/** The operators and functions beyond `FUNCTIONS`, by their names in any of the languages. */
const LIBRARY = bySpelling<Entry>({
  '.*': operation('*'),
  '^ pow power': operation('^'),
  '==': equality('=='),
  '!=': equality('!='),
  '//': each((a, b) => call('floor', over(a, b))),
  div: each((a, b) => call('trunc', over(a, b))),
  wholedivision: ofScalars(2, 2, wholeDivision),
  '||': each((a, b) =>
    a === NONE ? b : isTruth(a) && isTruth(b) ? binary('or', a, b) : conditional(a, a, b),
  ),
  '&&': each((a, b) => (isTruth(a) && isTruth(b) ? binary('and', a, b) : conditional(a, b, a))),
  '&': bitwise('&', 'and'),
  '|': bitwise('|', 'or'),
  is: [2, 2, ([a, b]) => number(+(a === b))],
  negate: each(negate),
  not: each(not),
  '~': ofOne(tilde),
  'where ifelse if': each((test, a, b) => conditional(test, a, b)),
  'clip clamp': each((a, low, high) => call('min', call('max', a, low), high)),
  'int fix': each((a) => call('trunc', a)),
  lround: each((a) => binary('*', call('sign', a), call('round', call('abs', a)))),
  nthroot: each(root),
  'log,base': [1, 2, (args) => elementwise(args, logarithm)],
  'base,log': [1, 2, (args) => elementwise(args.toReversed(), logarithm)],
  pi: [0, 0, () => PI],
  e: [0, 0, () => E],

  'asarray asarray_chkfinite atleast_1d atleast_2d float double ravel squeeze item': ofOne((value) => value),
  'copy clone array tensor list flatten': ofOne((value) => (isList(value) ? { ...value } : value)),
  transpose: ofOne((value) => (isList(value) ? asVector(value) : value)),
  'c join': [0, Infinity, joined],
  'list+': [2, 2, concatenated],
  'list*': [2, 2, listProduct],
  push: [2, 2, ([list, item]) => listValue([...itemsOf(list), item])],
  'len nrow': ofOne((list, reading) => lengthOf(list, true, reading)),
  length: counting((rows, columns) => call('max', rows, columns)),
  numel: counting((rows, columns) => binary('*', rows, columns)),
  ncol: ofOne((list, reading) => lengthOf(list, false, reading)),
  'size shape': [1, 2, size],
  'range arange': ofScalars(1, 3, ([a, b, step]) => (b ? range(a, b, true, step) : range(ZERO, a, true))),
  ': seq seq_len': ofScalars(1, 3, sequence),
  'seq_along eachindex': ofOne((list) => vector(asList(list).length, PLACE)),
  ones: filled(ONE),
  'zeros numeric': filled(ZERO),
  zeros_like: ofOne((list) => vector(asList(list).length, ZERO)),
  rep: ofScalars(2, 2, ([value, count]) => vector(count, value)),
  zip: [1, Infinity, zipped],
  enumerate: [
    1,
    2,
    ([list, start], { language }) => {
      const first = start ? asScalar(start) : number(language.base);
      return zipped([vector(asList(list).length, plus(PLACE, minus(first, ONE))), list]);
    },
  ],
  'map sapply arrayfun': [2, 2, map],
  reduce: [2, 3, foldedBy],
  cumsum: ofOne(runningTotal),
  diff: ofOne((value) => {
    const list = asVector(value);
    return vector(minus(list.length, ONE), binary('-', elementAt(list, plus(PLACE, ONE)), list.element));
  }),
  'dot inner': [2, 2, dot],
  'sum fsum total rowsums': reducing('sum'),
  'prod product': reducing('prod'),
  mean: reducing('mean'),
  norm: [1, 2, norm],
  sumsq: ofOne((list) => reducedAfter('sum', list, (a) => binary('^', a, number(2)))),
  any: truth('max'),
  all: truth('min'),
});

/** max(abs(x)) runs over the axes. max(x, y) goes element by element, unless it `flattens` its lists as R's does. */
function extreme(how: 'min' | 'max', flattens: boolean): Entry {
  function apply(args: Value[], reading: Reading): Value {
    if (args.length === 1 || args[0].kind === 'function') return reducing(how)[2](args, reading);
    return elementwise(flattens ? args.map((arg) => reduced(how, arg)) : args, (...values) =>
      call(how, ...values),
    );
  }
  return [1, Infinity, apply];
}

/** The function or operator with this name, as this language has it. */
export function entryOf(typed: string, language: Language): Entry | undefined {
  const lower = typed.toLowerCase();
  const spelling = Object.hasOwn(language.functions ?? {}, lower) ? language.functions![lower] : lower;
  if (/^([-+*/]|[<>]=?|and|or)$/.test(spelling)) return operation(spelling as Operator);
  if (spelling === 'c' && language.name !== 'R') return;
  const name = FUNCTION_SPELLINGS.get(spelling);
  if (!name || name === 'pow') return LIBRARY.get(spelling);
  if (name === 'min' || name === 'max')
    return extreme(name, spelling === name && /^(R|Mathematica)$/.test(language.name));
  return [...FUNCTIONS[name].arity, (args) => elementwise(args, (...values) => call(name, ...values))];
}

export const isBuiltIn = (name: string, language: Language): boolean =>
  !/^(e|pi|and|or|not|is)$/i.test(name) && !!entryOf(name, language);
