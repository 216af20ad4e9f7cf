import type { ProblemName } from '../problems/catalogue';
import { bodyOf } from '../problems/formula/parse';
import { isMoved } from '../problems/placement';
import type { Plan } from '../pso/plan';
import { counted, sentences } from '../scenario/format';
import { isUsed, type Values } from '../scenario/parameters';
import { valuesOf, type SwarmSpec } from '../scenario/scenario';
import { showChange, showSetting, showValue } from '../scenario/titles';
import { toPlan } from '../scenario/toPlan';
import { changesInUse } from '../scenario/unusedKeys';
import {
  AT_THE_WALL,
  firstCoefficients,
  NEIGHBOURS,
  showFormula,
  showGiven,
  showPenalised,
  showSchedule,
} from './wording';

const ROSENBROCK = 'Σ 100(xᵢ₊₁ − xᵢ²)² + (xᵢ − 1)²';

/** The functions that can be worked out on paper. */
const DEFINITIONS: Partial<Record<ProblemName, string>> = {
  sphere: 'Σ xᵢ²',
  rosenbrock: ROSENBROCK,
  rastrigin: 'Σ (xᵢ² − 10 cos 2πxᵢ + 10)',
  griewank: 'Σ xᵢ²/4000 − Π cos(xᵢ/√i) + 1',
  ackley: '−20 exp(−0.2 √(Σ xᵢ²/n)) − exp(Σ cos(2πxᵢ)/n) + 20 + e',
  'dejong-f2': ROSENBROCK,
  'dejong-f4': 'Σ i·xᵢ⁴',
  'schaffer-f6': '0.5 + (sin²√(x² + y²) − 0.5) / (1 + 0.001(x² + y²))²',
};

/** One entry if all axes agree, and otherwise one an axis. */
const perAxis = (entries: string[], between: string): string =>
  new Set(entries).size === 1 ? entries[0] : entries.join(between);

function aim(values: Values, { problem }: Plan): string {
  const { fn, formula, dim, shift, rotate } = values;
  const definition = fn === 'custom' ? showFormula(bodyOf(formula)) : DEFINITIONS[fn];
  const { low, high } = problem.box;
  const ranges = Array.from(low, (from, axis) => `[${showGiven(from)}, ${showGiven(high[axis])}]`);
  const box = perAxis(ranges, ' × ');
  const moved =
    isUsed('shift', values) && isMoved(shift, rotate, dim)
      ? `, moved (${showSetting('shift', shift)}, ${showSetting('rotate', rotate)}),`
      : '';
  if (problem.valueless)
    return `Find the new v and x${AT_THE_WALL[values.boundary] ? ` on ${box}` : ''}. No function is given, so pbest and gbest stay as they are.`;
  const subject = problem.constraints
    ? `, subject to ${showFormula(problem.constraints.map(({ text }) => text).join(' and '))}. Each value is ${showPenalised(values)}`
    : '';
  const verb = problem.sign > 0 ? 'Minimise' : 'Maximise';
  return `${verb} ${definition ? `f = ${definition}` : showValue('fn', fn)}${moved} on ${box}${dim > 1 ? ` in ${dim}-D` : ''}${subject}.`;
}

function coefficients(values: Values): string {
  const { strategy, iterations } = values;
  const { w, c1, c2 } = firstCoefficients(values);
  const show = (value: number): string =>
    showGiven(strategy === 'constriction' ? Number(value.toPrecision(5)) : value);
  const [cognitive, social] =
    strategy === 'formula' ? [values.c1Formula, values.c2Formula].map(showFormula) : [c1, c2].map(show);
  const pulls = cognitive === social ? `c₁ = c₂ = ${cognitive}` : `c₁ = ${cognitive}, c₂ = ${social}`;
  const schedule = showSchedule(values);
  if (!schedule) return `w = ${show(w)}, ${pulls}`;
  if (strategy === 'list') return `w = ${schedule}; ${pulls}`;
  return `w = ${schedule}, ${pulls}, T = ${iterations}, t = 0 for the first move`;
}

/** What is asked, and the numbers that it is asked with: a line each. */
export function problemOf(spec: SwarmSpec): string[] {
  const plan = toPlan(spec);
  const values = valuesOf(spec.settings);
  const { vmax, boundary, topology, update } = plan.phases[0];
  const limit =
    vmax[0] < Infinity ? `, Vmax = ${perAxis(Array.from(vmax, showGiven), ' and ')}` : ', no Vmax';
  const wall = AT_THE_WALL[boundary];
  const numbers = sentences([
    `${coefficients(values)}${limit}${boundary === 'free' ? ', no wall' : ''}.`,
    wall && `Outside the box: ${wall}.`,
    topology !== 'global' && `Each follows the best pbest of ${NEIGHBOURS[topology]}.`,
    !!plan.gbest && !plan.problem.valueless && 'The first move uses gbest as given.',
    update === 'async' && 'A new best counts at once, for the particles still to move.',
    ...changesInUse([spec])[0].map((change) => `${showChange(change)}.`),
  ]);
  return [aim(values, plan), numbers];
}

/** What a sheet of paper must add, with no app beside it. */
export function rulesOf(plan: Plan, rounds: number): string[] {
  const { update, topology, vmax } = plan.phases[0];
  const gbest = topology === 'global' ? 'gbest' : 'lbest';
  return [
    `v ← w·v + c₁·r₁·(pbest − x) + c₂·r₂·(${gbest} − x)${vmax[0] < Infinity ? ', limited to ±Vmax' : ''}; then x ← x + v. The three terms are inertia, cognitive and social.`,
    sentences([
      `Work out ${counted(rounds, 'iteration')} of the ${counted(plan.population, 'particle')}, to at least two decimals.`,
      update === 'sync' && !plan.problem.valueless && `All move before ${gbest} is updated.`,
      plan.problem.dim > 1 && 'Each cell has one number an axis.',
    ]),
  ];
}
