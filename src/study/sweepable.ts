import { InputError } from '../problems/inputError';
import { METHODS, type MethodName } from '../pso/methods';
import { STRATEGIES, type StrategyName } from '../pso/strategies';
import { isUsed } from '../scenario/parameters';
import { valuesOf, withSettings, type Scenario, type Settings, type SwarmSpec } from '../scenario/scenario';
import { keyBehind, sweptLabel, type Sweep } from '../scenario/sweep';

const STRATEGY_CHANGES = ['constant', ...Object.keys(STRATEGIES)].map((name): Settings => ({
  strategy: name as StrategyName,
}));
const METHOD_CHANGES = Object.keys(METHODS).flatMap((name) =>
  [{}, ...STRATEGY_CHANGES].map((change): Settings => ({ ...change, method: name as MethodName })),
);

/**
 * The swarms, each changed as little as it takes to read every swept parameter. One whose method cannot is left as it is,
 * for comparison, unless none can.
 */
export function sweepable(scenario: Scenario, sweeps: Sweep[]): { swarms: Scenario; notes: string[] } {
  if (sweeps.some(({ key }) => key === 'penalty') && !scenario.some(({ settings }) => settings.subject))
    throw new InputError('A penalty acts only on constraints, and this problem has none.');
  const firstOf = (changes: Settings[]): (Settings | undefined)[] =>
    scenario.map(({ settings }) =>
      changes.find((change) =>
        sweeps.every(({ key }) => isUsed(keyBehind(key), valuesOf({ ...settings, ...change }))),
      ),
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
