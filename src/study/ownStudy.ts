import { InputError } from '../problems/inputError';
import { STRATEGIES, type StrategyName } from '../pso/strategies';
import { findConflict } from '../scenario/conflicts';
import { writeLimit } from '../scenario/numbers';
import { isUsed } from '../scenario/parameters';
import { valuesOf, withSettings, type Scenario, type SwarmSpec } from '../scenario/scenario';
import { keyBehind, sweepValues, sweptLabel, sweptSettings, type Sweep } from '../scenario/sweep';
import type { View } from '../scenario/view';
import { coarseRank, type Cell } from './experiment';

export const MAX_STUDY_RUNS = 200_000;

export interface StudyCell extends Cell {
  swarm: number;
  /** The value of each swept parameter. */
  point: number[];
}

export interface Study {
  cells: StudyCell[];
  sweeps: Sweep[];
  /** Says so where a sweep needed another strategy. */
  note?: string;
}

/** The swarm's own strategy if that reads every swept parameter, otherwise the first that does. */
function strategyFor({ settings }: SwarmSpec, sweeps: Sweep[]): StrategyName {
  const values = valuesOf(settings);
  const candidates = [values.strategy, 'constant', ...Object.keys(STRATEGIES)] as StrategyName[];
  const strategy = candidates.find((name) =>
    sweeps.every(({ key }) => isUsed(keyBehind(key), { ...values, strategy: name })),
  );
  if (!strategy) throw new InputError(`No strategy uses both ${sweeps.map(sweptLabel).join(' and ')}.`);
  return strategy;
}

/** Throws an InputError for a study that cannot be run. */
export function planStudy(
  scenario: Scenario,
  { runs, sweep, sweep2 }: Pick<View, 'runs' | 'sweep' | 'sweep2'>,
): Study {
  const sweeps = [sweep, sweep2].filter((each) => each !== null);
  const [first, second] = sweeps.map((each) => Object.keys(sweptSettings(each, 0)));
  if (second?.some((key) => first.includes(key)))
    throw new InputError('The two sweeps must be of different parameters.');

  let grid = [{ point: [] as number[], rank: 0 }];
  for (const values of sweeps.map(sweepValues))
    grid = grid.flatMap(({ point, rank }) =>
      values.map((value, index) => ({
        point: [...point, value],
        rank: Math.max(rank, coarseRank(index, values.length)),
      })),
    );
  const total = grid.length * scenario.length * runs;
  if (total > MAX_STUDY_RUNS)
    throw new InputError(
      `That is ${writeLimit(total)} runs, over the limit of ${writeLimit(MAX_STUDY_RUNS)} in one study.`,
    );

  let note: string | undefined;
  const cells = scenario.flatMap((own, swarm) => {
    const strategy = strategyFor(own, sweeps);
    const switched = strategy !== valuesOf(own.settings).strategy;
    if (switched) note = `To sweep this, the strategy becomes “${STRATEGIES[strategy].label}”.`;
    return grid.map(({ point, rank }): StudyCell => {
      const spec = withSettings(
        own,
        Object.assign(
          switched ? { strategy } : {},
          ...sweeps.map((each, side) => sweptSettings(each, point[side])),
        ),
      );
      const conflict = findConflict(spec);
      if (conflict) throw conflict.error;
      return { spec, runs, swarm, point, rank, curves: sweeps.length === 0 };
    });
  });
  return { cells, sweeps, note };
}
