import type { ReactElement } from 'react';
import { aimOf, parseFormula } from '../../../../problems/formula/parse';
import { attempt, InputError } from '../../../../problems/inputError';
import { STRATEGIES } from '../../../../pso/strategies';
import { PARAMETERS, writeValue, type Key } from '../../../../scenario/parameters';
import { valuesOf, type Settings, type SwarmSpec } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { swarmBeside } from '../../../../state/codeWalk';
import { edit } from '../../../../state/editing';
import { setAnswers } from '../../../../state/homeworkView';
import { useSession } from '../../../../state/session';
import { scrub } from '../../../../state/transport';
import { openNewProblem } from '../../../../state/worksheet';
import { MOST_AXES } from '../../../../teaching/sheet';
import { givenAs, resized } from '../../../../teaching/startTable';
import { Select } from '../../../kit/choices';
import { TypedField } from '../../../kit/TypedField';
import { StartGrid } from './StartGrid';

const DIMS = Array.from({ length: MOST_AXES }, (_, axis) => axis + 1);

/** Changes the problem from its start. Answers to the old one go. */
function change(patch: Settings): InputError | undefined {
  scrub(0);
  const refusal = edit(patch, { swarm: swarmBeside(useSession.getState()) });
  if (!refusal) setAnswers([]);
  return refusal;
}

/** A problem as an exam sets it, in one form. */
export function SetUp({ spec: { settings } }: { spec: SwarmSpec }): ReactElement {
  const values = valuesOf(settings);
  const { fn, formula, direction, box, dim, population, strategy, seed } = values;

  /** A formula in more axes brings them with it. */
  function setFormula(text: string): InputError | undefined {
    const reads = (axes: number): boolean => !(attempt(() => parseFormula(text, axes)) instanceof InputError);
    const needed = DIMS.find((axes) => axes >= dim && reads(axes)) ?? dim;
    const wider = needed > dim && givenAs(resized(settings, population, needed));
    return change({
      ...wider,
      fn: 'custom',
      formula: PARAMETERS.formula.codec.read(text),
      direction: aimOf(text) ?? settings.direction,
      box,
    });
  }
  const field = (key: Key, name = PARAMETERS[key].label): ReactElement => (
    <label key={key} data-key={key}>
      {name}
      <TypedField
        label={`${PARAMETERS[key].label} of the problem`}
        value={
          key === 'vmax' ? showValue(key, values[key]) : writeValue(key, values[key]).replace(/^none$/, '')
        }
        placeholder={key === 'draws' ? 'random' : ''}
        onCommit={(text) => change({ [key]: PARAMETERS[key].codec.read(text) })}
      />
    </label>
  );

  return (
    <div className="set-up">
      <div className="actions">
        <Select
          label="Aim of the problem"
          options={PARAMETERS.direction.codec.options!}
          value={fn === 'custom' ? direction : 'min'}
          disabled={fn !== 'custom'}
          onChange={(aim) => change({ direction: PARAMETERS.direction.codec.read(aim) })}
        />
        <label data-key="formula">
          f =
          <TypedField
            label="Formula of the problem"
            value={fn === 'custom' ? formula : ''}
            placeholder={showValue('fn', fn)}
            onCommit={setFormula}
          />
        </label>
        {field('box', 'on')}
      </div>
      <div className="actions">
        {STRATEGIES[strategy].uses.map((key) => field(key))}
        {field('vmax')}
        {field('draws', 'r₁, r₂')}
      </div>
      <StartGrid settings={settings} dims={DIMS} onChange={change} />
      <label className="muted" data-key="seed">
        Or make a problem from a seed, such as a student’s number
        <TypedField
          label="Seed of a new problem"
          value=""
          placeholder={seed}
          onCommit={(text) => void (text.trim() && openNewProblem(PARAMETERS.seed.codec.read(text)))}
        />
      </label>
    </div>
  );
}
