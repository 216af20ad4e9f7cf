import { InputError } from '../problems/inputError';
import { METHODS, type MethodName } from '../pso/methods';
import { STRATEGIES, type StrategyName } from '../pso/strategies';
import { findConflict } from '../scenario/conflicts';
import { isUsed } from '../scenario/parameters';
import { valuesOf, withSettings, type Scenario, type Settings, type SwarmSpec } from '../scenario/scenario';
import { keyBehind, sweptLabel, sweptSettings, usualSweep, type Sweep, type Swept } from '../scenario/sweep';

const STRATEGY_CHANGES = ['constant', ...Object.keys(STRATEGIES)].map((name): Settings => ({
  strategy: name as StrategyName,
}));
const METHOD_CHANGES = Object.keys(METHODS).flatMap((name) =>
  [{}, ...STRATEGY_CHANGES].map((change): Settings => ({ ...change, method: name as MethodName })),
);

/** The sweeps that have no effect on a swarm with these settings. */
export const unusedSweeps = (settings: Settings, sweeps: Sweep[]): Sweep[] =>
  sweeps.filter(({ key }) => !isUsed(keyBehind(key), valuesOf(settings)));

const OF_ANY_METHOD: Swept[] = ['population', 'dim', 'shift'];

/** A sweep to start from, or to set against `first`. It is of a parameter that every swarm's method reads. */
export function startingSweep(scenario: Scenario, first?: Sweep): Sweep {
  const keys: Swept[] = first?.key === 'w' ? ['c'] : first ? [] : ['w'];
  const sweeps = [...keys, ...OF_ANY_METHOD].filter((key) => key !== first?.key).map(usualSweep);
  const suits = (sweep: Sweep): boolean =>
    scenario.every((spec) => {
      const swept = withSettings(spec, { strategy: 'constant', ...sweptSettings(sweep, sweep.to) });
      return !unusedSweeps(swept.settings, [sweep]).length && !findConflict(swept);
    });
  return sweeps.find(suits) ?? sweeps[0];
}

/**
 * The swarms, each changed as little as it takes to read every swept parameter. One whose method cannot is left as it is,
 * for comparison, unless none can.
 */
export function sweepable(scenario: Scenario, sweeps: Sweep[]): { swarms: Scenario; notes: string[] } {
  if (sweeps.some(({ key }) => key === 'penalty') && !scenario.some(({ settings }) => settings.subject))
    throw new InputError('A penalty acts only on constraints, and this problem has none.');
  const firstOf = (changes: Settings[]): (Settings | undefined)[] =>
    scenario.map(({ settings }) =>
      changes.find((change) => unusedSweeps({ ...settings, ...change }, sweeps).length === 0),
    );
  const changes = [[{}, ...STRATEGY_CHANGES], METHOD_CHANGES]
    .map(firstOf)
    .find((found) => found.some(Boolean));
  if (!changes)
    throw new InputError(
      `No strategy uses ${sweeps.length > 1 ? 'both ' : ''}${sweeps.map(sweptLabel).join(' and ')}.`,
    );
  const noteOn = ({ method, strategy }: Settings = {}): string[] => {
    if (method && method !== 'pso') return [`To sweep this, the method becomes “${METHODS[method].label}”.`];
    if (strategy) return [`To sweep this, the strategy becomes “${STRATEGIES[strategy].label}”.`];
    return method ? ['To sweep this, the method becomes PSO.'] : [];
  };
  return {
    swarms: scenario.map((spec, swarm): SwarmSpec => withSettings(spec, changes[swarm] ?? {})),
    notes: [...new Set(changes.flatMap((change) => noteOn(change)))],
  };
}
