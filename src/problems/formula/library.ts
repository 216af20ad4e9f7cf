import { InputError } from '../inputError';
import { list } from './atoms';
import { constantOf } from './compile';
import { norm, reduction } from './reductions';
import { combined, wanting, type Expression } from './scope';
import type { Source } from './source';
import { binary, call, choice, minus, number, ONE, plus, substitute, ZERO, type Tree } from './tree';
import {
  asScalar,
  asVector,
  elementAt,
  isVector,
  PLACE,
  range,
  reduceVector,
  vector,
  type Value,
  type Vector,
} from './vectors';

/** Fewest and most arguments, and the call. */
export type Entry = [fewest: number, most: number, apply: (args: Expression[], source: Source) => Expression];

/** Whether the code is written for a whole swarm at once, with a row for each particle. */
export const hasRows = ({ text }: Source): boolean =>
  /axis\s*=\s*1|[[(]\s*:\s*,|\[\s*,|shape\[1|size\(\w+, *2/.test(text);

const ofVector =
  (apply: (list: Vector) => Value) =>
  ([list]: Expression[]): Expression =>
  (scope) =>
    apply(asVector(list(wanting(scope, true))));

/** How many axes. In a batch the first direction counts particles, which a function of one point cannot know. */
export const lengthAlong = (source: Source, list: Expression, first = false): Expression =>
  ofVector(({ length }) => {
    if (first && hasRows(source))
      throw new InputError('In a batch this counts the particles. Write n for the number of axes.');
    return length;
  })([list]);

export const dot =
  (operands: Expression[]): Expression =>
  (scope) => {
    const terms = combined(operands, (a, b) => binary('*', a, b))(wanting(scope, true));
    return operands.every((operand) => isVector(operand(wanting(scope, true))))
      ? reduceVector('sum', asVector(terms))
      : terms;
  };

const filled = (value: Tree): Entry => [
  1,
  2,
  (sizes) => (scope) => {
    const [rows, columns] = sizes.map((size) => asScalar(size(scope)));
    if (columns && constantOf(rows) !== 1 && constantOf(columns) !== 1)
      throw new InputError('Matrices are not read, only lists.');
    return vector(columns && constantOf(rows) === 1 ? columns : rows, value);
  },
];

const truth = (fold: 'min' | 'max'): Entry => [
  1,
  1,
  (args, source) =>
    reduction(
      source,
      fold,
      combined(args, (a) => binary('!=', a, ZERO)),
    ),
];

function runningTotal(terms: Vector): Vector {
  const last: Tree = { kind: 'index' };
  return vector(terms.length, substitute(reduceVector('sum', terms, last), last, PLACE));
}

/** The functions that are more than arithmetic on each element, by their names in any of the notations. */
const ENTRIES: Record<string, Entry> = {
  'array asarray asarray_chkfinite atleast_1d atleast_2d tensor list float double ravel flatten squeeze copy item':
    [1, 1, ([value]) => value],
  c: [1, Infinity, (items) => (items.length > 1 ? list(items) : items[0])],
  len: [1, 1, ([list], source) => lengthAlong(source, list, true)],
  'length numel ncol': [1, 1, ([list], source) => lengthAlong(source, list)],
  size: [
    1,
    2,
    ([list, along], source) =>
      (scope) => {
        const first = along && constantOf(asScalar(along(scope))) === (source.dialect === 'python' ? 0 : 1);
        return lengthAlong(source, list, first)(scope);
      },
  ],
  'range arange': [
    1,
    3,
    (args, source) => (scope) => {
      if (source.dialect === 'r' || source.dialect === 'julia') throw new InputError('Write a range as 1:n.');
      const [first, limit, step] = args.map((arg) => asScalar(arg(scope)));
      return limit ? range(first, limit, true, step) : range(ZERO, first, true);
    },
  ],
  'seq_along eachindex': [1, 1, ofVector(({ length }) => vector(length, PLACE))],
  ones: filled(ONE),
  zeros: filled(ZERO),
  cumsum: [1, 1, ofVector(runningTotal)],
  diff: [
    1,
    1,
    ofVector((list) =>
      vector(minus(list.length, ONE), binary('-', elementAt(list, plus(PLACE, ONE)), list.element)),
    ),
  ],
  'dot inner': [2, 2, dot],
  norm: [1, 2, ([body, order], source) => norm(source, body, order)],
  sumsq: [
    1,
    1,
    (args, source) =>
      reduction(
        source,
        'sum',
        combined(args, (a) => binary('^', a, number(2))),
      ),
  ],
  rowsums: [1, 1, ([body], source) => reduction(source, 'sum', body)],
  any: truth('max'),
  all: truth('min'),
  'where ifelse if': [3, 3, (args) => combined(args, choice)],
  'clip clamp': [3, 3, (args) => combined(args, (a, low, high) => call('min', call('max', a, low), high))],
};

export const LIBRARY = new Map(
  Object.entries(ENTRIES).flatMap(([names, entry]) => names.split(' ').map((name) => [name, entry] as const)),
);
