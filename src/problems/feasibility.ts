import { violationOf } from './constraints';
import { dotProduct, solveSymmetric } from './linearAlgebra';
import { fromBoxUnits, type Constraint, type Problem } from './problem';

const SAMPLES = 200;
const STARTS = 8;
const MOST_STEPS = 60;
/** The allowance for one check, in evaluations of a constraint times its axes. */
const MOST_WORK = 4e6;
/** In Xmax. */
const DIFFERENCE = 1e-7;

/** Evenly spread points in box units, the centre first: multiples of irrational numbers, modulo 1. */
const sample = (index: number, dim: number): number[] =>
  Array.from(
    { length: dim },
    (_, axis) => 2 * ((0.5 + index * Math.sqrt(4 * axis + 2 + Math.SQRT1_2)) % 1) - 1,
  );

/**
 * The closest miss, if a search finds no point of the box that satisfies all the constraints. Random points
 * never hit an equality or a thin region, so the best of them are improved by Levenberg–Marquardt steps.
 * A search that is still gaining, has no slope to follow or runs out of work gives no verdict.
 */
function closestMiss({ box, dim }: Problem, constraints: Constraint[]): number[] | undefined {
  const x = new Float64Array(dim);
  let work = 0;
  function at(units: number[], of: (constraint: Constraint) => number): number[] {
    units.forEach((each, axis) => (x[axis] = fromBoxUnits(box, axis, each)));
    work += dim * constraints.length;
    return constraints.map(of);
  }
  const residuals = (units: number[]): number[] => at(units, ({ residual }) => residual(x, 0, dim));
  const violations = (units: number[]): number[] => at(units, (each) => violationOf(each, x, 0, dim));

  const samples = Array.from({ length: SAMPLES }, (_, index) => sample(index, dim))
    .map((units) => ({ units, missed: violations(units) }))
    .filter(({ missed }) => missed.every(Number.isFinite));
  if (samples.length === 0) return;
  // Each constraint counts in its own typical size, or a large one would hide a small one.
  const sizes = constraints.map((_, k) => samples.map(({ missed }) => missed[k]).sort((a, b) => a - b));
  const scales = sizes.map((all) => all[all.length >> 1] || all.at(-1) || 1);
  const costOf = (missed: number[]): number =>
    missed.reduce((sum, each, k) => sum + (each / scales[k]) * (each / scales[k]), 0);
  samples.sort((a, b) => costOf(a.missed) - costOf(b.missed));

  /** Where the violations stop falling; undefined if they vanish, or there is no verdict. */
  function descend(units: number[]): number[] | undefined {
    let damping = 1e-3;
    for (let count = 0; count < MOST_STEPS && work < MOST_WORK; count++) {
      const [here, missed] = [residuals(units), violations(units)];
      const cost = costOf(missed);
      const nudged = units.map((each, axis) => {
        const step = each > 0 ? -DIFFERENCE : DIFFERENCE;
        return residuals(units.with(axis, each + step)).map((value, k) => (value - here[k]) / step);
      });
      const active = [...missed.keys()].filter((k) => missed[k] > 0);
      const slopes = active.map((k) => nudged.map((column) => column[k] / scales[k]));
      const errors = active.map((k) => here[k] / scales[k]);
      const lengths = slopes.map((row) => Math.sqrt(dotProduct(row, row)));
      if (errors.every((error, k) => Math.abs(error) < 1e-6 * lengths[k] + 1e-14)) return;
      if (!lengths.every(Number.isFinite) || (count === 0 && lengths.includes(0))) return;
      const uphill = (weights: ArrayLike<number>, axis: number): number =>
        slopes.reduce((sum, row, k) => sum + weights[k] * row[axis], 0);
      // An axis that presses against a wall stays there.
      units.forEach((each, axis) => {
        if (Math.abs(each) === 1 && each * uphill(errors, axis) < 0) for (const row of slopes) row[axis] = 0;
      });
      for (; ; damping *= 10) {
        if (damping > 1e12) return missed;
        const matrix = slopes.flatMap((row, k) =>
          slopes.map((other, j) => dotProduct(row, other) + (j === k ? damping * cost : 0)),
        );
        const weights = solveSymmetric(matrix, errors);
        const next = units.map((each, axis) => Math.max(-1, Math.min(1, each - uphill(weights, axis))));
        const gain = 1 - costOf(violations(next)) / cost;
        if (!(gain > 0)) continue;
        if (gain < 1e-7) return missed;
        [units, damping] = [next, damping / 10];
        break;
      }
    }
  }

  const ends: number[][] = [];
  for (const { units } of samples.slice(0, STARTS)) {
    const missed = descend(units);
    if (!missed) return;
    ends.push(missed);
  }
  const closest = ends.reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
  // Searches that end at different levels have met local minima, and a lower one may remain.
  const agree = ends.every((missed) => costOf(missed) < 1.05 * costOf(closest));
  return agree && costOf(closest) > 1e-12 ? closest : undefined;
}

/** A message for constraints that nothing in the box satisfies. */
export function infeasibleNote(problem: Problem): string | undefined {
  const { constraints } = problem;
  const missed = constraints && closestMiss(problem, constraints);
  if (!missed) return;
  const misses = constraints.flatMap(({ text }, k) =>
    missed[k] > 0 ? `${text} by ${Number(missed[k].toPrecision(3))}` : [],
  );
  const what = constraints.length > 1 ? 'all the constraints' : 'the constraint';
  return `No point was found in the box that satisfies ${what}. The closest misses ${misses.slice(0, 3).join(', and ')}.`;
}
