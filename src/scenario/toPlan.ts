import { CATALOGUE } from '../problems/catalogue';
import { constrained, parseConstraints } from '../problems/constraints';
import { compileFormula } from '../problems/formula/compile';
import { parseFormula } from '../problems/formula/parse';
import { isMoved, placed } from '../problems/placement';
import { makeBox, repeatLast, xmaxOf, type Box, type Problem } from '../problems/problem';
import { findReadyFormula } from '../problems/readyFormulas';
import type { Phase, Plan } from '../pso/plan';
import { hasConstraints, isUsed, type Values } from './parameters';
import { phaseStarts, valuesAt, valuesOf, type SwarmSpec } from './scenario';

const contains = (outer: Box, inner: Box): boolean =>
  inner.low.every((low, d) => low >= outer.low[d] && inner.high[d] <= outer.high[d]);

/** Whether every place that is scored lies in `home`, on the landscape as it was written. */
function staysWithin(home: Box, box: Box, { start, positions, shift, rotate, dim }: Values): boolean {
  const starts = positions.length ? positions.map((at) => at.map((x) => [x, x] as const)) : [start];
  return (
    !isMoved(shift, rotate, dim) &&
    contains(home, box) &&
    starts.every((region) => contains(home, makeBox(region, dim)))
  );
}

function typedProblem(values: Values, box: Box, walled: boolean): Problem {
  const { formula, direction, dim } = values;
  const evaluate = compileFormula(parseFormula(formula, dim));
  const problem: Problem = { evaluate, dim, box, sign: direction === 'min' ? 1 : -1 };
  const ready = findReadyFormula(formula);
  if (!ready || ready.direction !== direction) return problem;
  if (ready.needsWalls && !(walled && staysWithin(makeBox(ready.box, dim), box, values))) return problem;
  const points = ready.points.map((point) => repeatLast(point, dim));
  return { ...problem, optimum: { value: evaluate(Float64Array.from(points[0]), 0, dim), points } };
}

function toProblem(values: Values, box: Box, walled: boolean): Problem {
  if (values.fn === 'custom') return typedProblem(values, box, walled);
  const { evaluate, minimum, at, picture } = CATALOGUE[values.fn];
  return {
    evaluate,
    dim: values.dim,
    box,
    sign: 1,
    picture,
    valueless: values.fn === 'none',
    optimum:
      at && minimum !== undefined ? { value: minimum, points: [repeatLast(at, values.dim)] } : undefined,
  };
}

function toPhase(values: Values, from: number, box: Box): Phase {
  const { strategy, boundary, vmax } = values;
  // With no function there is no best neighbour, and everyone follows the given gbest.
  const { update, topology } =
    values.fn === 'none' ? ({ update: 'sync', topology: 'global' } as const) : values;
  const limits = box.low.map((_, axis) => vmax.amount * (vmax.relative ? xmaxOf(box, axis) : 1));
  return { from, strategy, tuning: values, vmax: limits, update, topology, boundary };
}

const given = (numbers: number[]): Float64Array | undefined =>
  numbers.length ? Float64Array.from(numbers) : undefined;

/** Turns a swarm's settings into what the kernel runs. The swarm must have no conflict. */
export function toPlan(spec: SwarmSpec): Plan {
  const values = valuesOf(spec.settings);
  const { population, iterations, seed, method, dim } = values;
  const box = makeBox(values.box, dim);
  const phases = phaseStarts(spec).map((from) => toPhase(valuesAt(spec, from), from, box));
  const walled = phases.every(({ boundary }) => boundary !== 'free');
  const plain = toProblem(values, box, walled);
  const moved = isUsed('shift', values) ? placed(plain, values.shift, values.rotate) : plain;
  // Constraints are on the position as it is shown, so they stay put when the landscape moves.
  const problem = hasConstraints(values)
    ? constrained(moved, parseConstraints(values.subject, dim), values.penalty)
    : moved;
  return {
    problem,
    method,
    population,
    iterations,
    seed,
    v0: method === 'pso' ? values.v0 : 'zero',
    positions: given(values.positions.flat()),
    velocities: method === 'pso' ? given(values.velocities.flat()) : undefined,
    pbest: method === 'pso' ? given(values.pbest.flat()) : undefined,
    gbest: method === 'pso' ? given(values.gbest) : undefined,
    draws: given(values.draws),
    phases,
    start: makeBox(values.start, dim),
    // The default goal is an error, which means nothing without a known optimum.
    goal: problem.optimum ? values.goal : spec.settings.goal,
    stopAtGoal: values.stop === 'goal',
  };
}
