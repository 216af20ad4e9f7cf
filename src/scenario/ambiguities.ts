import { readFormula } from '../problems/formula/parse';
import { readSchedule } from '../problems/formula/schedule';
import { findReadyFormula } from '../problems/readyFormulas';
import { SCHEDULE_KEYS } from '../pso/strategies';
import { isUsed, type Values } from './parameters';
import { phaseStarts, valuesAt, type SwarmSpec } from './scenario';

/** Where a typed function could also be read another way. */
export function formulaAmbiguities({ fn, formula, dim, direction }: Values): string[] {
  if (fn !== 'custom' || findReadyFormula(formula)) return [];
  const { ambiguities, aim = direction } = readFormula(formula, dim);
  return aim === direction
    ? ambiguities
    : [`The formula says to ${aim}imise, but the aim is set to ${direction}imise.`, ...ambiguities];
}

/** The ambiguities in everything typed that a swarm uses, at any time. */
export const ambiguitiesOf = (spec: SwarmSpec): string[] =>
  phaseStarts(spec)
    .map((t) => valuesAt(spec, t))
    .flatMap((values, phase) => [
      ...(phase ? [] : formulaAmbiguities(values)),
      ...SCHEDULE_KEYS.filter((key) => isUsed(key, values)).flatMap(
        (key) => readSchedule(values[key]).ambiguities,
      ),
    ]);
