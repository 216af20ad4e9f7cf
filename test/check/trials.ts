// Seeded sets of runs whose truth is known, shared by the quick tests and by test/reference/check.ts.
import { diagnoseAtOnce } from '../../src/check/diagnose';
import { launch } from '../../src/pso/launch';
import { step } from '../../src/pso/step';
import { isOver } from '../../src/pso/swarm';
import { readStrictLink } from '../../src/scenario/readLink';
import { toPlan } from '../../src/scenario/toPlan';
import { awkwardStudent, generator, runStudent, someStudent, WRITERS } from './students';

export const FAULTS = ['no-cognitive', 'pbest-frozen', 'gbest-moves', 'gbest-forgets', 'no-inertia'];

/** A flight of our own kernel as a log, with the function's value at every position. */
export function flightLog(link, write = WRITERS.exact) {
  const [spec] = readStrictLink(link).scenario;
  const swarm = launch(toPlan(spec));
  const { population, problem } = swarm.plan;
  const [positions, values] = [[], []];
  for (; ; step(swarm)) {
    for (const x of swarm.x) positions.push(write(x));
    for (let i = 0; i < population; i++)
      values.push(write(problem.evaluate(swarm.x, i * problem.dim, problem.dim)));
    if (isOver(swarm)) break;
  }
  const log = {
    iterations: swarm.t + 1,
    population,
    dim: problem.dim,
    positions: Float64Array.from(positions),
    values: Float64Array.from(values),
    firstIteration: 0,
    notes: [],
  };
  return { log, settings: spec.settings };
}

const FUNCTIONS = ['sphere', 'rastrigin', 'rosenbrock', 'griewank', 'ackley'].map((name) => `fn=${name}`);
const WALLS = ['free', 'clamp', 'absorb', 'reflect', 'wrap', 'random', 'unscored'];
const STRATEGIES = [
  'original',
  'constant',
  'linear',
  'constraint',
  'exp1',
  'exp2',
  'random',
  'constriction',
  'formula',
];

function someLink(seed) {
  const { pick } = generator(`link ${seed}`);
  const fn = pick(...FUNCTIONS, 'formula=sum(10*cos(2*pi*xi)-xi^2)&direction=max');
  const size = `dim=${pick(2, 2, 3, 5, 10)}&population=${pick(10, 20, 30)}&iterations=${pick(30, 60, 100, 300)}`;
  return `${fn}&${size}&boundary=${pick(...WALLS)}&seed=${seed}`;
}

/** Each kind of trial gives what was run, and its diagnosis. */
export const TRIALS = {
  flight(seed) {
    const { pick } = generator(`flight ${seed}`);
    const topology = pick('global', 'global', 'global', 'ring', 'ring', 'grid', 'wheel', 'random');
    const rule = `strategy=${pick(...STRATEGIES)}&topology=${topology}&update=${pick('sync', 'async')}`;
    const link = `${someLink(seed)}&${rule}&vmax=${pick('1x', '1x', '0.2x', 'none')}&v0=${pick('range', 'zero')}`;
    const writer = pick('exact', 'decimals4');
    const { log, settings } = flightLog(link, WRITERS[writer]);
    const given = pick('values', 'function', 'both');
    const found = diagnoseAtOnce({
      log: given === 'function' ? { ...log, values: undefined } : log,
      settings: given === 'values' ? {} : settings,
    });
    return { run: { link, writer, given }, isCommon: topology === 'global' || topology === 'ring', found };
  },
  rival(seed) {
    const link = `${someLink(seed)}&method=${generator(`rival ${seed}`).pick('random', 'gradient', 'de', 'ga')}`;
    return { run: { link }, found: diagnoseAtOnce({ log: flightLog(link).log }) };
  },
  right: (seed) => studentTrial(someStudent(seed)),
  awkward: (seed) => studentTrial(awkwardStudent(seed)),
  buggy: (seed) => studentTrial(someStudent(seed, [generator(`bug ${seed}`).pick(...FAULTS)])),
  drifting: (seed) =>
    studentTrial({ ...someStudent(seed, ['no-inertia']), still: false, keepsFirstVelocity: true }),
  twoBugs(seed) {
    const { pick } = generator(`bugs ${seed}`);
    const bugs = pick(
      ['no-cognitive', 'gbest-moves'],
      ['no-cognitive', 'gbest-forgets'],
      ['pbest-frozen', 'gbest-moves'],
      ['pbest-frozen', 'gbest-forgets'],
      ['pbest-frozen', 'no-inertia'],
      ['gbest-moves', 'no-inertia'],
    );
    return studentTrial(someStudent(seed, bugs));
  },
};

const studentTrial = (run) => ({ run, found: diagnoseAtOnce({ log: runStudent(run) }) });

export const runTrials = (kind, count, name) =>
  Array.from({ length: count }, (_, index) => TRIALS[kind](`${name}${index}`));

export const isExact = ({ run, found }) => String(found.faults.toSorted()) === String(run.bugs.toSorted());

/** It names a fault that the program does not have. */
export const isAccused = ({ run, found }) => found.faults.some((fault) => !run.bugs?.includes(fault));
