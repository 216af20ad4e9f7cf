import { MAX_DIM } from '../benchmarks';
import { exp, pow } from '../exactMath';
import { InputError } from '../inputError';
import type { Objective } from '../problem';
import { FUNCTIONS } from './functions';
import { Op, runSteps, type Apply, type Instruction } from './steps';
import { OverLimit, spend } from './work';
import { descendants, isSum, type SourceSpan, type Fold, type Operator, type Tree } from './tree';

export const MAX_FORMULA_WORK = 250_000;

export const tooMuchWork = (): OverLimit =>
  new OverLimit('One evaluation would take more than the limit of 250,000 operations.');

/** Where a part's values lie in memory. `fixed` ones do not depend on the point, and are computed once. */
interface Slot {
  at: number;
  stride: number;
  fixed: boolean;
  /** A factor that is still to be applied. Only a sum or a wave is given such a slot. */
  scale?: number;
}

/** Inside folds a part has a value for every combination of their indices. Each combination is a lane. */
interface Lanes {
  count: number;
  indices: Map<Tree, Slot>;
}

/** For the instructions that do not use them. */
const UNUSED = { apply: pow, lengths: [], places: new Int32Array(), factors: new Float64Array() };
const OUTERMOST: Lanes = { count: 1, indices: new Map() };

const OPERATORS: Record<Exclude<Operator, '+' | '-'>, number | Apply> = {
  '*': Op.multiply,
  '/': Op.divide,
  '^': pow,
  '<': (a, b) => +(a < b),
  '<=': (a, b) => +(a <= b),
  '>': (a, b) => +(a > b),
  '>=': (a, b) => +(a >= b),
  '==': (a, b) => +(a === b),
  '!=': (a, b) => +(a !== b),
  and: (a, b) => +(!!a && !!b),
  or: (a, b) => +(!!a || !!b),
};

const FOLDS: Record<Fold, [empty: number, combine: Apply]> = {
  sum: [0, (a, b) => a + b],
  prod: [1, (a, b) => a * b],
  min: [Infinity, Math.min],
  max: [-Infinity, Math.max],
};

function notWhole(): never {
  throw new InputError('An index or a limit must be a whole number that does not depend on the point.');
}

function outOfBounds(
  { text, position, oneBased }: SourceSpan,
  place: number,
  length: number,
  ofAxes: boolean,
): InputError {
  const beyond = `${text} is axis ${place}, which ${length}-D does not have.`;
  const message = !ofAxes
    ? `${text} asks for item ${place} of a list of ${length}.`
    : place < 1
      ? `${text} lies before the first axis: the axes are x1, x2, … or x[0], x[1], …`
      : text.includes('[') && !oneBased
        ? `Square brackets count from 0, so ${beyond} ${/\[\d+\]/.test(text) ? 'Write x1, x2 to count from 1.' : 'Check the limits.'}`
        : beyond;
  return new InputError(message, position);
}

/** A formula as steps over one block of memory, which begins with the point. `axes` are those it reads, from 1. */
export function assemble(root: Tree): { evaluate: Objective; axes: Set<number> } {
  const steps: Instruction[] = [];
  const axes = new Set<number>();
  let memory = new Float64Array(2 * MAX_DIM);
  let used = MAX_DIM;

  function reserve(count: number, fixed: boolean): Slot {
    if (used + count > MAX_FORMULA_WORK) throw tooMuchWork();
    spend(20 + count);
    const at = used;
    used += count;
    if (used > memory.length) {
      const old = memory;
      memory = new Float64Array(2 * used);
      memory.set(old);
    }
    return { at, stride: +(count !== 1), fixed };
  }

  function store(values: number[]): Slot {
    const slot = reserve(values.length, true);
    memory.set(values, slot.at);
    return slot;
  }

  function emit(op: number, count: number, a: Slot, b: Slot, details?: Partial<Instruction>): Slot {
    const slot = reserve(count, a.fixed && b.fixed);
    const step: Instruction = {
      op,
      count,
      to: slot.at,
      a: a.at,
      b: b.at,
      aStride: a.stride,
      bStride: b.stride,
      aScale: a.scale ?? 1,
      bScale: b.scale ?? 1,
      ...UNUSED,
      ...details,
    };
    if (slot.fixed) runSteps([step], memory);
    else steps.push(step);
    return slot;
  }

  /** The value in each lane of a place or a limit. */
  function counts(tree: Tree, lanes: Lanes): number[] {
    const { at, stride, fixed } = place(tree, lanes);
    const values = Array.from({ length: lanes.count }, (_, lane) => memory[at + lane * stride]);
    // As small integers, which loops count much faster than numbers that came out of memory.
    if (fixed && values.every(Number.isInteger))
      return values.map((value) => (value === (value | 0) ? value | 0 : value));
    return notWhole();
  }

  function gather(places: number[], fixed: boolean): Slot {
    const [at = 0] = places;
    for (const stride of [0, 1])
      if (places.every((each, lane) => each === at + lane * stride)) return { at, stride, fixed };
    const source = { at, stride: 0, fixed };
    return emit(Op.gather, places.length, source, source, { places: new Int32Array(places) });
  }

  /** The lanes inside a fold, and how many of them belong to each lane around it. */
  function inside({ index, args }: Tree & { kind: 'fold' }, lanes: Lanes): [Lanes, number[]] {
    const [firsts, lasts] = args.slice(1).map((limit) => counts(limit, lanes));
    const lengths = firsts.map((first, lane) => Math.max(0, lasts[lane] - first + 1));
    const count = lengths.reduce((a, b) => a + b, 0);
    function spread(value: (lane: number, term: number) => number): Slot {
      const slot = reserve(count, true);
      let to = slot.at;
      lengths.forEach((length, lane) => {
        for (let term = 0; term < length; term++) memory[to++] = value(lane, term);
      });
      return slot;
    }
    const indices = new Map<Tree, Slot>();
    for (const [outer, { at, stride }] of lanes.indices) {
      const repeated = spread((lane) => memory[at + lane * stride]);
      indices.set(outer, repeated);
    }
    const counter = spread((lane, term) => firsts[lane] + term);
    indices.set(index, counter);
    return [{ count, indices }, lengths];
  }

  function fold(tree: Tree & { kind: 'fold' }, lanes: Lanes): Slot {
    const [inner, lengths] = inside(tree, lanes);
    const [empty, apply] = FOLDS[tree.fold];
    const op = tree.fold === 'sum' ? Op.sum : Op.fold;
    return emit(op, lanes.count, place(tree.args[0], inner), store([empty]), { apply, lengths });
  }

  /** A part times `sign`. A constant factor is left for the sum or wave that takes it, and needs no step. */
  function scaled(part: Tree, lanes: Lanes, sign = 1): Slot {
    const factor =
      part.kind === 'binary' && part.operator === '*' && !part.total ? constantOf(part.args[0]) : NaN;
    return Number.isNaN(factor)
      ? { ...place(part, lanes), scale: sign }
      : { ...place((part as Tree & { kind: 'binary' }).args[1], lanes), scale: sign * factor };
  }

  /** A loop's running sum or product, with its terms in the program's order. */
  function running(root: Tree, total: string, around: Lanes): Slot {
    const adds = isSum(root) || (root.kind === 'fold' && root.fold === 'sum');
    const terms: { at: number; factor: number }[] = [];
    const source = { at: 0, stride: 0, fixed: true };
    /** Compiles a part, and gives a function that adds its terms in one lane to `terms`. */
    function lister(tree: Tree, lanes: Lanes, sign: number): (lane: number) => void {
      if (tree.kind === 'binary' && tree.total === total) {
        const first = lister(tree.args[0], lanes, sign);
        const second = lister(tree.args[1], lanes, '-/'.includes(tree.operator) ? -sign : sign);
        return (lane) => [first(lane), second(lane)];
      }
      if (tree.kind === 'fold' && tree.total === total) {
        const [inner, lengths] = inside(tree, lanes);
        const body = lister(tree.args[0], inner, sign);
        let next = 0;
        return (lane) => {
          for (let left = lengths[lane]; left--;) body(next++);
        };
      }
      const { at, stride, fixed, scale = sign } = adds ? scaled(tree, lanes, sign) : place(tree, lanes);
      source.fixed &&= fixed;
      reserve(lanes.count, true);
      return (lane) => terms.push({ at: at + lane * stride, factor: scale });
    }
    const list = lister(root, around, 1);
    const lengths = Array.from({ length: around.count }, (_, lane) => {
      const before = terms.length;
      list(lane);
      return terms.length - before;
    });
    const places = Int32Array.from(terms, ({ at }) => at);
    const factors = Float64Array.from(terms, ({ factor }) => factor);
    const op = adds ? Op.runningSum : Op.runningProduct;
    return emit(op, around.count, source, source, { lengths, places, factors });
  }

  /** Emits the steps of a part, and says where its values will lie. */
  function place(tree: Tree, lanes: Lanes): Slot {
    if ('value' in tree) return store([tree.value]);
    if (tree.kind === 'index') return lanes.indices.get(tree) ?? notWhole();
    const total = 'total' in tree && tree.total;
    if (total || tree.kind === 'fold') {
      const own = descendants(tree).some((part) => lanes.indices.has(part)) ? lanes : OUTERMOST;
      return total ? running(tree, total, own) : fold(tree as Tree & { kind: 'fold' }, own);
    }
    const [first, second, third] = tree.args;
    const here = (part: Tree): Slot => place(part, lanes);
    const apply = (how: number | Apply, a: Slot, b = a): Slot => {
      const count = a.stride || b.stride ? lanes.count : 1;
      return typeof how === 'number' ? emit(how, count, a, b) : emit(Op.apply, count, a, b, { apply: how });
    };

    switch (tree.kind) {
      case 'bounded': {
        const lengths = counts(third, lanes);
        counts(second, lanes).forEach((at, lane) => {
          if (at < 1 || at > lengths[lane])
            throw outOfBounds(tree.excerpt, at, lengths[lane], third.kind === 'symbol');
        });
        return here(first);
      }
      case 'axis': {
        const places = counts(first, lanes).map((axis) => axis - 1);
        for (const at of places) axes.add(at + 1);
        return gather(places, false);
      }
      case 'item': {
        const items = tree.args.map(here);
        // A list may be asked about a round that it does not have, before any check of its bounds.
        const chosen = counts(first, lanes).map((item) => items[item] ?? store([NaN]));
        const places = chosen.map(({ at, stride }, lane) => at + lane * stride);
        const fixed = items.every((item) => item.fixed);
        return gather(places, fixed);
      }
      case 'negate':
        return apply(Op.multiply, here(first), store([-1]));
      case 'choice': {
        // Adding −0 changes no number, so the branch not taken cannot spoil the other.
        const condition = here(first);
        const taken = apply((holds, value) => (holds ? value : -0), condition, here(second));
        const other = apply((holds, value) => (holds ? -0 : value), condition, here(third));
        return apply(Op.add, taken, other);
      }
      case 'call': {
        if (tree.name === 'cos' || tree.name === 'sin') return apply(Op[tree.name], scaled(first, lanes));
        const how = FUNCTIONS[tree.name].apply;
        return second ? tree.args.map(here).reduce((a, b) => apply(how, a, b)) : apply(how, here(first));
      }
      case 'binary':
        if (tree.operator === '+' || tree.operator === '-')
          return apply(Op.add, scaled(first, lanes), scaled(second, lanes, tree.operator === '+' ? 1 : -1));
        if (tree.operator === '^') {
          if (first.kind === 'symbol' && first.name === 'e') return apply(exp, here(second));
          if (second.kind === 'number' && Number.isInteger(second.value) && second.value <= 8) {
            const factor = here(first);
            let power = second.value ? factor : store([1]);
            for (let done = 1; done < second.value; done++) power = apply(Op.multiply, power, factor);
            return power;
          }
        }
        return apply(OPERATORS[tree.operator], here(first), here(second));
    }
  }

  const { at: result } = place(root, OUTERMOST);
  const [block, last] = [memory, Math.max(0, ...axes)];
  const evaluate: Objective = (x, offset) => {
    for (let axis = 0; axis < last; axis++) block[axis] = x[offset + axis];
    runSteps(steps, block);
    return block[result];
  };
  return { evaluate, axes };
}

export const compileFormula = (tree: Tree): Objective => assemble(tree).evaluate;

/** The value of a part that reads neither the point nor an index, and NaN for any other. */
export function constantOf(tree: Tree): number {
  if ('value' in tree) return tree.value;
  if (tree.kind === 'negate') return -constantOf(tree.args[0]);
  if (isSum(tree) && tree.args.every((arg) => 'value' in arg))
    return constantOf(tree.args[0]) + constantOf(tree.args[1]) * (tree.operator === '+' ? 1 : -1);
  if (descendants(tree).some(({ kind }) => kind === 'axis' || kind === 'index')) return NaN;
  spend(200);
  return compileFormula(tree)(new Float64Array(), 0, 0);
}
