import type { ReactElement } from 'react';
import { PARAMETERS, writeValue, type Key } from '../../../../scenario/parameters';
import { edit } from '../../../../state/editing';
import { Select } from '../../../kit/choices';
import { Control, fieldOf } from './Control';
import { FormulaControl } from './FormulaControl';
import { FunctionControl } from './FunctionControl';
import { CoefficientControl } from './ScheduleControl';
import { StrategyControl } from './StrategyControl';
import { TypedControl } from './TypedControl';
import { useSetting } from './useSetting';

function ChoiceControl({ name }: { name: Key }): ReactElement {
  const { swarms, differs, fault, report } = useSetting(name);
  const value = differs ? undefined : writeValue(name, swarms[0].values[name]);
  return (
    <Control name={name} fault={fault} inline={name === 'direction'}>
      <Select
        {...fieldOf(name)}
        options={PARAMETERS[name].codec.options!}
        value={value}
        onChange={(next) => report(edit({ [name]: next }))}
      />
    </Control>
  );
}

/** The control for any row of the parameter table. */
export function ParameterControl({ name }: { name: Key }): ReactElement {
  if (name === 'fn') return <FunctionControl />;
  if (name === 'strategy') return <StrategyControl />;
  if (name === 'wFormula' || name === 'c1Formula' || name === 'c2Formula')
    return <CoefficientControl name={name} />;
  if (name === 'formula' || name === 'subject') return <FormulaControl name={name} />;
  return PARAMETERS[name].codec.options ? <ChoiceControl name={name} /> : <TypedControl name={name} />;
}
