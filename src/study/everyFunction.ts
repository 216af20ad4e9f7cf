import { BENCHMARKS, type BenchmarkName } from '../problems/benchmarks';
import type { StrategyName } from '../pso/strategies';
import { PAPER_DIM, switchDimensions, switchFunction } from '../scenario/presets';
import { valuesOf, withSettings, type Scenario, type Settings, type SwarmSpec } from '../scenario/scenario';

/** What `functions=all` runs. Released links rely on this list, so a new benchmark needs a new value of that key. */
export const EVERY_FUNCTION: BenchmarkName[] = [
  'sphere',
  'rosenbrock',
  'rastrigin',
  'griewank',
  'ackley',
  'dejong-f4',
  'ellipsoid',
  'dejong-f2',
  'dejong-f5',
  'schaffer-f6',
];

/** The swarm on a benchmark, in that function's own box, without what only made sense on the problem it leaves. */
export function onFunction(spec: SwarmSpec, fn: BenchmarkName): SwarmSpec {
  const { dim, population, fn: before } = valuesOf(spec.settings);
  const goal = before in BENCHMARKS && !spec.settings.subject ? spec.settings.goal : undefined;
  const bare = withSettings(spec, {
    dim,
    population,
    goal,
    positions: undefined,
    velocities: undefined,
    pbest: undefined,
    gbest: undefined,
    subject: undefined,
    penalty: undefined,
  });
  return withSettings(bare, { ...switchFunction(bare.settings, fn), iterations: spec.settings.iterations });
}

/** One schedule from each paper that has one: Eberhart & Shi's, Yan, Guo & Wu's, and the first of Chen et al.'s. */
const PAPERS_SCHEDULES: StrategyName[] = ['linear', 'constraint', 'exp1'];
const AS_PUBLISHED: Settings = {
  wStart: undefined,
  wEnd: undefined,
  c1: undefined,
  c2: undefined,
  f: undefined,
  floor: undefined,
};

const ENOUGH_IN_30D = 1000;

/** The swarm beside the papers' schedules. In 2-D any schedule solves nearly everything, so there it moves to their 30-D. */
export function againstPapers(spec: SwarmSpec): Scenario {
  const { fn, dim, iterations } = valuesOf(spec.settings);
  const general = onFunction(
    spec,
    EVERY_FUNCTION.find((name) => name === fn && !BENCHMARKS[name].planar) ?? 'sphere',
  );
  const own =
    dim > 2
      ? general
      : withSettings(general, {
          ...switchDimensions(general.settings, PAPER_DIM),
          iterations: Math.max(iterations, ENOUGH_IN_30D),
        });
  return [
    own,
    ...PAPERS_SCHEDULES.map((strategy) =>
      withSettings({ ...own, changes: [] }, { ...AS_PUBLISHED, strategy }),
    ),
  ];
}
