import type { ReactElement } from 'react';
import { METHODS, RIVALS_NOTE } from '../../../../pso/methods';
import { PARAMETERS, type Values } from '../../../../scenario/parameters';
import { edit } from '../../../../state/editing';
import { Select } from '../../../kit/choices';
import { Control, fieldOf } from './Control';
import { useSetting } from './useSetting';

/** A strategy and a method can share a name, as `random` does. */
const RIVAL = 'method:';

const entryOf = ({ method, strategy }: Values): string => (method === 'pso' ? strategy : RIVAL + method);

/** One menu for PSO's strategies and for its rivals. */
export function StrategyControl(): ReactElement {
  const { swarms, fault, report } = useSetting('method');
  const ofStrategy = useSetting('strategy');
  const [entry, ...others] = new Set(swarms.map(({ values }) => entryOf(values)));
  const rival = swarms.find(({ values }) => values.method !== 'pso')?.values.method;
  // A list of w is for homework, so it is offered only where a link has set it.
  const { list, ...strategies } = PARAMETERS.strategy.codec.options!;

  function choose(next: string): void {
    if (next.startsWith(RIVAL)) report(edit({ method: next.slice(RIVAL.length) }));
    else report(edit({ ...(rival && { method: undefined }), strategy: next as Values['strategy'] }));
  }

  return (
    <Control
      name="strategy"
      fault={fault ?? ofStrategy.fault}
      note={rival && (others.length ? RIVALS_NOTE : `${METHODS[rival].help} ${RIVALS_NOTE}`)}
    >
      <Select
        {...fieldOf('strategy')}
        options={entry === 'list' ? { ...strategies, list } : strategies}
        value={others.length ? undefined : entry}
        onChange={choose}
      >
        <optgroup label="Rivals of PSO">
          {Object.entries(METHODS).map(
            ([name, { label }]) =>
              name !== 'pso' && (
                <option key={name} value={RIVAL + name}>
                  {label}
                </option>
              ),
          )}
        </optgroup>
      </Select>
    </Control>
  );
}
