import { CATALOGUE } from '../../problems/catalogue';
import { InputError } from '../../problems/inputError';
import { METHODS } from '../../pso/methods';
import type { Plan } from '../../pso/plan';
import { DIVERGENCE } from '../../pso/swarm';
import { hasConstraints, type Key, type Values } from '../../scenario/parameters';
import {
  keysOf,
  phaseStarts,
  valuesAt,
  valuesOf,
  type Settings,
  type SwarmSpec,
} from '../../scenario/scenario';
import { showSetting } from '../../scenario/titles';
import { toPlan } from '../../scenario/toPlan';
import { competingBests, fixedBests } from './bests';
import { constraintCode } from './constraints';
import { pythonNumber } from './expression';
import { assign, def, flatten, indent, list, perAxis, table, type Lines } from './lines';
import { mayBeUndefined, objective } from './objective';
import { COEFFICIENTS, NEIGHBOUR_CODE, RANDOM_NEIGHBOURS, vmaxLine, WALL_CODE } from './settings';

interface Script {
  text: string;
  /** What the swarm does and the script does not. The script's first comments say so too. */
  leftOut: string[];
}

/** These shape the script's loop, so it cannot follow a change of them in flight. */
const FIXED: Key[] = ['update', 'topology', 'boundary'];

/** A link's script must not change between releases, so it keeps its first words for the topology. */
const showLeftOut = (key: Key, settings: Settings): string =>
  showSetting(key, settings[key]!).replace('Topology', 'Neighbourhood').replace('global', 'everyone');

function leftOutOf({ changes }: SwarmSpec): string[] {
  return changes.flatMap(({ t, settings }) =>
    keysOf(settings)
      .filter((key) => FIXED.includes(key))
      .map((key) => `The script leaves out a change at iteration ${t} (${showLeftOut(key, settings)}).`),
  );
}

function start({ positions, velocities, v0 }: Values, plan: Plan, fromBox: boolean): Lines {
  const region = fromBox ? 'low, high' : `${perAxis(plan.start.low)}, ${perAxis(plan.start.high)}`;
  const limited = plan.phases[0].vmax[0] < Infinity;
  const speed = !limited ? 'xmax' : v0 === 'vmax' ? 'vmax' : 'np.minimum(vmax, xmax)';
  return [
    positions.length ? table('x', positions) : `x = rng.uniform(${region}, (N, n))`,
    velocities.length
      ? table('v', velocities)
      : `v = ${v0 === 'zero' ? 'np.zeros((N, n))' : `rng.uniform(-1, 1, (N, n)) * ${speed}`}`,
  ];
}

function drawsOf({ draws }: Values): Lines {
  if (draws.length === 0) return 'r1, r2 = rng.random(n), rng.random(n)';
  if (draws.length <= 2) return assign({ r1: draws[0], r2: draws.at(-1)! });
  return ['r = draws[(2 * n * (t * N + i) + np.arange(2 * n)) % len(draws)]', 'r1, r2 = r[0::2], r[1::2]'];
}

/** The lines before the loop, and those that begin each iteration. */
function coefficientsOf(spec: SwarmSpec, limited: boolean): [before: Lines, each: Lines] {
  const times = phaseStarts(spec);
  const phases = times.map((t) => {
    const values = valuesAt(spec, t);
    const { fixed, moving = false } = COEFFICIENTS[values.strategy](values);
    return { fixed: [fixed, limited && vmaxLine(values.vmax)], moving };
  });
  if (new Set(phases.map((phase) => flatten([phase.fixed, phase.moving]).join())).size === 1)
    return [phases[0].fixed, phases[0].moving];
  return [
    limited && vmaxLine(valuesOf(spec.settings).vmax),
    phases.map(({ fixed, moving }, at) => [
      at + 1 < times.length ? `${at ? 'elif' : 'if'} t < ${times[at + 1]}:` : 'else:',
      indent(fixed, moving),
    ]),
  ];
}

/** The name and definition of what is minimised: f itself, where that will do. */
function costOf(values: Values, sign: string): [name: string, definition: Lines] {
  const { fn, boundary } = values;
  const penalised = hasConstraints(values);
  if (fn === 'none' || (fn !== 'custom' && boundary !== 'unscored' && !penalised)) return ['f', false];
  return [
    'cost',
    def(
      'cost(x)',
      boundary === 'unscored' && [
        'if np.any((x < low) | (x > high)):',
        indent('return np.inf  # not scored'),
      ],
      `value = ${sign}f(x)${sign && '  # the highest f is the lowest cost'}`,
      penalised && 'value = value + penalty * np.sum(violations(x)**2)',
      'return value if np.isfinite(value) else np.inf',
    ),
  ];
}

function stopsOf({ goal, stopAtGoal, problem, phases, iterations }: Plan): Lines {
  const target = problem.sign * (problem.optimum?.value ?? 0);
  const error = `pbest_cost[best]${target ? ` ${target > 0 ? '-' : '+'} ${pythonNumber(Math.abs(target))}` : ''}`;
  const mayDiverge = phases.some(({ vmax }) => Math.max(...vmax) * iterations > DIVERGENCE / 2);
  const walled = WALL_CODE[phases[0].boundary] !== false;
  return [
    !problem.valueless &&
      stopAtGoal &&
      goal !== undefined && [`if ${error} < ${pythonNumber(goal)}:`, indent('break  # the goal')],
    mayDiverge && [
      `if np.abs(${walled ? 'v' : 'x'}).max() > 1e150:`,
      indent('print("diverged at iteration", t)', 'break'),
    ],
  ];
}

/** A seed that is not a number is given as its bytes, so that no typed text is in the script. */
const seedOf = (seed: string): string =>
  /^[1-9]\d*$/.test(seed) ? seed : list(new TextEncoder().encode(seed));

/** A swarm as a NumPy script. Throws an InputError for a rival method. */
export function pythonScript(spec: SwarmSpec): Script {
  const values = valuesOf(spec.settings);
  const { method, fn, dim, population, iterations, boundary, draws } = values;
  if (method !== 'pso')
    throw new InputError(`The script is written for PSO only, and this is: ${METHODS[method].label}.`);
  const plan = toPlan(spec);
  const { update, topology } = plan.phases[0];
  const sign = plan.problem.sign < 0 ? '-' : '';
  const limited = plan.phases.some(({ vmax }) => vmax[0] < Infinity);
  const gaps = boundary === 'unscored' || mayBeUndefined(values);
  const [cost, costDefinition] = costOf(values, sign);
  const [before, each] = coefficientsOf(spec, limited);
  const leftOut = leftOutOf(spec);
  const bests = fn === 'none' ? fixedBests(values) : competingBests(values, cost, sign, gaps);
  const isExercise = fn === 'none' || !!(plan.pbest ?? plan.gbest) || values.strategy === 'list';
  const typed = fn === 'custom' || hasConstraints(values);

  const body = flatten([
    `${assign({ N: population, n: dim, T: iterations })}  # particles, axes, iterations`,
    `low, high = ${perAxis(plan.problem.box.low)}, ${perAxis(plan.problem.box.high)}`,
    'xmax = (high - low) / 2',
    before,
    draws.length > 2 && `draws = np.array(${list(draws)})`,
    NEIGHBOUR_CODE[topology],
    objective(values),
    constraintCode(values),
    costDefinition,
    start(values, plan, !spec.settings.start),
    bests.start,
    '',
    'for t in range(T):',
    indent(
      stopsOf(plan),
      each,
      topology === 'random' && 'before = pbest_cost[best]',
      'for i in range(N):',
      indent(
        bests.follow,
        drawsOf(values),
        'inertia = w * v[i]',
        'cognitive = c1 * r1 * (pbest[i] - x[i])',
        'social = c2 * r2 * (gbest - x[i])',
        'v[i] = inertia + cognitive + social',
        limited && 'v[i] = np.clip(v[i], -vmax, vmax)',
        'x[i] = x[i] + v[i]',
        WALL_CODE[boundary],
      ),
      bests.update && [update === 'sync' && 'for i in range(N):', indent(bests.update)],
      bests.endOfIteration,
      topology === 'random' && ['if pbest_cost[best] == before:  # no gain', indent(RANDOM_NEIGHBOURS)],
    ),
    '',
    isExercise && ['print("v:", v.tolist())', 'print("x:", x.tolist())'],
    bests.result,
    hasConstraints(values) && [
      'print(f"f without the penalty: {f(pbest[best]):#.10g}")',
      'print("violations:", violations(pbest[best]).tolist())',
    ],
  ]);

  const drawn = body.some((line) => line.includes('rng.'));
  const lines = flatten([
    `# Particle swarm optimization: ${fn === 'custom' ? 'your formula' : CATALOGUE[fn].label}, ${dim}-D.`,
    drawn && '# NumPy draws other random numbers than the app: runs are alike, not equal.',
    leftOut.map((sentence) => `# ${sentence}`),
    'import numpy as np',
    '',
    (typed || body.some((line) => line.includes('np.divide'))) && 'np.seterr(all="ignore")',
    drawn && `rng = np.random.default_rng(${seedOf(values.seed)})`,
    body,
  ]);
  return { text: `${lines.join('\n').replace(/\n{3,}/g, '\n\n')}\n`, leftOut };
}
