import { exp, pow } from '../exactMath';
import type { Objective } from '../problem';
import { FUNCTIONS } from './functions';
import type { Fold, Tree } from './tree';

interface Scope {
  x: Float64Array;
  offset: number;
  dim: number;
  /** From 1, inside a sum or product. */
  i: number;
}

type Term = (scope: Scope) => number;

const SYMBOLS: Record<string, Term> = { pi: () => Math.PI, e: () => Math.E, n: (s) => s.dim, i: (s) => s.i };

function power(base: Tree, exponent: Tree): Term {
  const [a, b] = [term(base), term(exponent)];
  if (base.kind === 'symbol' && base.name === 'e') return (s) => exp(b(s));
  if (exponent.kind !== 'number' || !Number.isInteger(exponent.value) || exponent.value > 8)
    return (s) => pow(a(s), b(s));
  const times = exponent.value;
  return (s) => {
    const factor = a(s);
    let result = 1;
    for (let done = 0; done < times; done++) result *= factor;
    return result;
  };
}

function binary({ operator, left, right }: Tree & { kind: 'binary' }): Term {
  if (operator === '^') return power(left, right);
  const [a, b] = [term(left), term(right)];
  switch (operator) {
    case '+':
      return (s) => a(s) + b(s);
    case '-':
      return (s) => a(s) - b(s);
    case '*':
      return (s) => a(s) * b(s);
    case '/':
      return (s) => a(s) / b(s);
  }
}

const FOLDS: Record<Fold, [empty: number, combine: (a: number, b: number) => number]> = {
  sum: [0, (a, b) => a + b],
  prod: [1, (a, b) => a * b],
  min: [Infinity, Math.min],
  max: [-Infinity, Math.max],
};

function fold({ fold, body, first, spare }: Tree & { kind: 'fold' }): Term {
  const each = term(body);
  const [empty, combine] = FOLDS[fold];
  return (s) => {
    let result = empty;
    for (s.i = first; s.i <= s.dim - spare; s.i++) result = combine(result, each(s));
    return result;
  };
}

function term(tree: Tree): Term {
  switch (tree.kind) {
    case 'number':
      return () => tree.value;
    case 'symbol':
      return SYMBOLS[tree.name];
    case 'axis':
      return (s) => s.x[s.offset + tree.axis];
    case 'each':
      return (s) => s.x[s.offset + s.i - 1 + tree.shift];
    case 'negate': {
      const operand = term(tree.operand);
      return (s) => -operand(s);
    }
    case 'binary':
      return binary(tree);
    case 'fold':
      return fold(tree);
    case 'call': {
      const { apply } = FUNCTIONS[tree.name];
      const args = tree.args.map(term);
      const [only] = args;
      return args.length === 1 ? (s) => apply(only(s), 0) : args.reduce((a, b) => (s) => apply(a(s), b(s)));
    }
  }
}

/** Turns a formula into nested closures; no text is ever run as code. */
export function compileFormula(tree: Tree): Objective {
  const root = term(tree);
  return (x, offset, dim) => root({ x, offset, dim, i: 0 });
}
