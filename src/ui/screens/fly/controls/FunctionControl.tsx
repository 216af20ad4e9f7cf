import { useMemo, type ReactElement } from 'react';
import { BENCHMARKS } from '../../../../problems/benchmarks';
import { CATALOGUE, PICTURED } from '../../../../problems/catalogue';
import { parseFormula } from '../../../../problems/formula/parse';
import { attempt, InputError } from '../../../../problems/inputError';
import type { Dims, NamedProblem } from '../../../../problems/namedProblem';
import { READY_FORMULAS } from '../../../../problems/readyFormulas';
import { idleAxesNote } from '../../../../scenario/conflicts';
import { counted } from '../../../../scenario/format';
import { PARAMETERS } from '../../../../scenario/parameters';
import { PAPER_DIM, readyFormulaOf } from '../../../../scenario/presets';
import { chooseDimensions, chooseFunction } from '../../../../state/problemChoice';
import { Segmented, Select } from '../../../kit/choices';
import { Control, fieldOf } from './Control';
import { hasOwnWalls } from './HiddenSettings';
import { useSetting } from './useSetting';

const optionsOf = (problems: Record<string, NamedProblem>): ReactElement[] =>
  Object.entries(problems).map(([name, { label }]) => (
    <option key={name} value={name}>
      {label}
    </option>
  ));

/** "2 masts" to "15 masts", by dimension. */
const countsOf = ({ min, max, step = 1, unit }: Dims): Record<string, string> =>
  Object.fromEntries(
    Array.from({ length: (max - min) / step + 1 }, (_, at) => [
      min + at * step,
      counted(min / step + at, unit!),
    ]),
  );

export function FunctionControl(): ReactElement {
  const { swarms, differs, fault, report } = useSetting('fn');
  const dimensions = useSetting('dim');
  const { spec, values } = swarms[0];
  const named = values.fn === 'custom' ? undefined : CATALOGUE[values.fn];
  const offersLine = useMemo(
    () => values.fn === 'custom' && !(attempt(() => parseFormula(values.formula, 1)) instanceof InputError),
    [values.fn, values.formula],
  );
  const wallsNote = hasOwnWalls(spec.settings)
    ? 'Particles stop at the walls, since it is meant for its box only.'
    : undefined;
  const dims = [offersLine && values.dim === 2 ? 1 : 2, 2, PAPER_DIM, values.dim];
  const dimChoice = {
    label: 'Dimensions',
    value: dimensions.differs ? undefined : String(values.dim),
    onChange: (next: string) => report(chooseDimensions(Number(next))),
  };

  return (
    <Control
      name="fn"
      fault={fault}
      note={differs ? undefined : (named?.help ?? idleAxesNote(values) ?? wallsNote)}
      extra={
        named?.dims?.unit ? (
          <Select {...dimChoice} options={countsOf(named.dims)} />
        ) : (
          <Segmented {...dimChoice} options={Object.fromEntries(dims.map((dim) => [dim, `${dim}-D`]))} />
        )
      }
    >
      <Select
        {...fieldOf('fn')}
        options={{}}
        value={differs ? undefined : (readyFormulaOf(spec.settings)?.label ?? values.fn)}
        onChange={(name: string) => report(chooseFunction(name))}
      >
        {optionsOf(BENCHMARKS)}
        <option value="custom">{PARAMETERS.fn.codec.options!.custom}</option>
        {values.fn === 'none' && optionsOf({ none: CATALOGUE.none })}
        <optgroup label="Real problems">{optionsOf(PICTURED)}</optgroup>
        <optgroup label="Ready formulas">
          {READY_FORMULAS.map(({ label }) => (
            <option key={label}>{label}</option>
          ))}
        </optgroup>
      </Select>
    </Control>
  );
}
