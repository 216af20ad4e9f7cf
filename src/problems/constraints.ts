import { showComparison, splitConstraints, type Comparison } from './constraintText';
import { compileFormula } from './formula/compile';
import { checkSyntax, parseFormula } from './formula/parse';
import { attempt, InputError, quote } from './inputError';
import type { Constraint, Objective, Problem } from './problem';

/** Reads both sides of a comparison. An error names the constraint. */
function readSides<T>(comparison: Comparison, read: (side: string) => T): T[] {
  const sides = attempt(() => [comparison.left, comparison.right].map(read));
  if (!(sides instanceof InputError)) return sides;
  throw new InputError(`In the constraint ${quote(showComparison(comparison))}: ${sides.message}`);
}

/** Throws an InputError if the text is no list of constraints in any dimension. */
export function checkConstraints(subject: string): void {
  for (const comparison of splitConstraints(subject)) readSides(comparison, checkSyntax);
}

/** Throws an InputError that names the constraint at fault. */
export const parseConstraints = (subject: string, dim: number): Constraint[] =>
  splitConstraints(subject).map((comparison) => {
    const sides = readSides(comparison, (side) => compileFormula(parseFormula(side, dim)));
    const [smaller, larger] = comparison.relation === '≥' ? sides.reverse() : sides;
    return {
      text: showComparison(comparison),
      equality: comparison.relation === '=',
      residual: (x, offset) => smaller(x, offset, dim) - larger(x, offset, dim),
    };
  });

/** By how much a constraint is missed at a point, or 0. NaN where it is undefined. */
export function violationOf(
  { equality, residual }: Constraint,
  x: Float64Array,
  offset: number,
  dim: number,
): number {
  const value = residual(x, offset, dim);
  return equality ? Math.abs(value) : Math.max(0, value);
}

/** The problem with its penalty: added when minimising, subtracted when maximising. It has no known optimum. */
export function constrained(problem: Problem, constraints: Constraint[], penalty: number): Problem {
  if (constraints.length === 0) return problem;
  const { evaluate: f, sign } = problem;
  const evaluate: Objective = (x, offset, dim) => {
    let squares = 0;
    for (const constraint of constraints) {
      const violation = violationOf(constraint, x, offset, dim);
      squares += violation * violation;
    }
    return f(x, offset, dim) + sign * penalty * squares;
  };
  return { ...problem, evaluate, optimum: undefined, constraints, unpenalised: f };
}

interface ConstraintReport {
  /** The function itself, without the penalty. */
  f: number;
  /** One for each of `Problem.constraints`. */
  violations: number[];
}

export function constraintsAt(problem: Problem, position: ArrayLike<number>): ConstraintReport {
  const { constraints = [], unpenalised = problem.evaluate, dim } = problem;
  const x = Float64Array.from(position);
  return { f: unpenalised(x, 0, dim), violations: constraints.map((each) => violationOf(each, x, 0, dim)) };
}
