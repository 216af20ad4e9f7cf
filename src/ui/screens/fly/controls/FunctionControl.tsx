import { useState, type ReactElement } from 'react';
import { findReadyFormula, READY_FORMULAS } from '../../../../problems/readyFormulas';
import { PARAMETERS, type Values } from '../../../../scenario/parameters';
import { PAPER_DIM, switchDimensions, switchFunction, switchToReady } from '../../../../scenario/presets';
import type { Settings } from '../../../../scenario/scenario';
import { edit } from '../../../../state/session';
import { Segmented, Select } from '../../../kit/choices';
import { Control, fieldOf } from './Control';
import { useSetting } from './useSetting';

export function FunctionControl(): ReactElement {
  const { swarms, differs, notice } = useSetting('fn');
  const dimensions = useSetting('dim');
  const [refusal, setRefusal] = useState<string>();
  const { fn, formula, dim } = swarms[0].values;
  const change = (patch: (settings: Settings) => Settings): void => setRefusal(edit(patch)?.message);

  function choose(name: string): void {
    const ready = READY_FORMULAS.find(({ label }) => label === name);
    // Coming from a ready formula, "your own" starts afresh; otherwise the list would jump back to the ready one.
    const afresh: Settings =
      name === 'custom' && findReadyFormula(formula) ? { formula: undefined, direction: undefined } : {};
    change((settings) =>
      ready
        ? switchToReady(settings, ready)
        : { ...switchFunction(settings, name as Values['fn']), ...afresh },
    );
  }

  return (
    <Control name="fn" fault={refusal ?? notice} className="stacked">
      <Segmented
        label="Dimensions"
        options={Object.fromEntries([2, PAPER_DIM, dim].map((each) => [String(each), `${each}-D`]))}
        value={dimensions.differs ? undefined : String(dim)}
        onChange={(next) => change((settings) => switchDimensions(settings, Number(next)))}
      />
      <Select
        {...fieldOf('fn')}
        options={PARAMETERS.fn.codec.options!}
        value={differs ? undefined : (fn === 'custom' && findReadyFormula(formula)?.label) || fn}
        onChange={choose}
      >
        <optgroup label="Ready formulas">
          {READY_FORMULAS.map(({ label }) => (
            <option key={label}>{label}</option>
          ))}
        </optgroup>
      </Select>
    </Control>
  );
}
