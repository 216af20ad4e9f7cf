import { useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { refusalOf } from '../../../../problems/inputError';
import { STRATEGIES } from '../../../../pso/strategies';
import { writeNumber } from '../../../../scenario/numbers';
import { PARAMETERS, writeValue, type Key } from '../../../../scenario/parameters';
import { valuesOf, type SwarmSpec } from '../../../../scenario/scenario';
import { showValue } from '../../../../scenario/titles';
import { chooseSheet } from '../../../../state/homeworkView';
import {
  changeFunction,
  changeProblem,
  changeStart,
  openNewProblem,
  openProblem,
} from '../../../../state/worksheet';
import type { DrawLists } from '../../../../teaching/drawLists';
import { PLAIN_PROBLEM } from '../../../../teaching/newProblem';
import { startOf } from '../../../../teaching/startTable';
import { readInertia, readObjective } from '../../../../teaching/typedQuestion';
import { Button } from '../../../kit/buttons';
import { Select } from '../../../kit/choices';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { Draws } from './Draws';
import { FormField, FormSelect, type FormFieldProps } from './FormField';
import { StartGrid } from './StartGrid';
import styles from './SetUp.module.css';

const AIMS = { min: 'Minimise', max: 'Maximise', none: 'No function' };

/** A constant w and a list share one field, and so one entry. */
const RULES_FOR_W = Object.fromEntries(
  Object.entries(STRATEGIES).flatMap(([name, { label }]) =>
    name === 'list' ? [] : [[name, name === 'constant' ? 'w as given' : label]],
  ),
);

const Part = ({ name, children }: { name: string; children: ReactNode }): ReactElement => (
  <div className={styles.part} role="group" aria-label={name}>
    <b aria-hidden>{name}</b>
    <div>{children}</div>
  </div>
);

/** A question as an exam sets it, in one form. */
export function SetUp({ spec }: { spec: SwarmSpec }): ReactElement {
  const values = valuesOf(spec.settings);
  const { fn, formula, direction, subject, strategy, w, wList, vmax, box, seed } = values;
  const start = useMemo(() => startOf(spec.settings), [spec]);
  const [per, setPer] = useState<DrawLists['per']>();
  const [refusal, setRefusal] = useState<string>();
  const form = useRef<HTMLDivElement>(null);
  const attempting = (change: () => void): void => setRefusal(refusalOf(change));
  const isGivenW = strategy === 'constant' || strategy === 'list';

  const field = (key: Key, own?: Partial<FormFieldProps>): ReactElement => (
    <FormField
      key={key}
      label={PARAMETERS[key].label}
      value={writeValue(key, values[key])}
      onCommit={(text) => changeProblem({ [key]: PARAMETERS[key].codec.read(text) })}
      {...own}
    />
  );
  const choice = (
    key: 'boundary' | 'update' | 'topology',
    options = PARAMETERS[key].codec.options!,
  ): ReactElement => (
    <FormSelect
      label={PARAMETERS[key].label}
      options={options}
      value={values[key] as string}
      onChange={(option) => attempting(() => changeProblem({ [key]: option }))}
    />
  );
  function chooseAim(aim: keyof typeof AIMS): void {
    if (aim === 'none') changeFunction({ fn: 'none' });
    else if (fn === 'custom' || fn === 'none') changeFunction({ fn: 'custom', direction: aim });
    else if (aim === 'max') changeFunction({ fn: 'custom', direction: aim });
  }
  /** While a field is refused, the table would be for the old values. */
  function workItOut(): void {
    const refused = form.current!.querySelector<HTMLElement>('[aria-invalid]');
    if (refused) refused.focus();
    else chooseSheet('worked');
  }

  return (
    <>
      <div ref={form} className={styles.form}>
        <Part name="Function">
          <Select
            label="Aim"
            options={AIMS}
            value={fn === 'none' ? fn : fn === 'custom' ? direction : 'min'}
            onChange={(aim) => attempting(() => chooseAim(aim))}
          />
          <FormField
            caption="f ="
            label="Formula"
            value={fn === 'custom' ? formula : ''}
            placeholder={fn === 'none' ? 'only v and x are asked for' : showValue('fn', fn)}
            onCommit={(text) => changeFunction(readObjective(text))}
          />
          {fn !== 'none' && (
            <FormField
              caption="subject to"
              label="Subject to"
              width={9}
              value={subject}
              placeholder="nothing"
              onCommit={(text) =>
                changeFunction({ subject: PARAMETERS.subject.codec.read(text) || undefined })
              }
            />
          )}
          {fn !== 'none' && subject && field('penalty', { width: 4.5 })}
        </Part>
        <Part name="Coefficients">
          <Select
            label="Strategy"
            options={RULES_FOR_W}
            value={isGivenW ? 'constant' : strategy}
            onChange={(name) => attempting(() => changeProblem({ strategy: name as typeof strategy }))}
          />
          {isGivenW && (
            <FormField
              label="w"
              title="One number, or one for each iteration: 0.9, 0.8, 0.7"
              value={(strategy === 'list' ? wList : [w]).map(writeNumber).join(', ')}
              onCommit={(text) => changeProblem(readInertia(text))}
            />
          )}
          {STRATEGIES[strategy].uses
            .filter((key) => key !== 'w' && key !== 'wList')
            .map((key) => field(key, key.endsWith('Formula') ? {} : { width: 4.2 }))}
          {field('iterations', { width: 3.4 })}
          {isGivenW && (
            <p className="muted small">For a w that falls, list one for each iteration: 0.9, 0.8, 0.7.</p>
          )}
        </Part>
        <Part name="Particles">
          <StartGrid
            start={start}
            values={values}
            onChange={(next, lists = { per }) => changeStart(next, lists)}
          />
        </Part>
        <Part name="r₁ and r₂">
          <Draws spec={spec} per={per} onPer={setPer} />
        </Part>
        <Part name="Limits">
          <FormField
            label="Vmax"
            width={5}
            value={vmax.amount === Infinity ? '' : showValue('vmax', vmax)}
            placeholder="none"
            onCommit={(text) => changeProblem({ vmax: PARAMETERS.vmax.codec.read(text.trim() || 'none') })}
          />
          {field('box', { value: box.map((ends) => `[${ends.map(writeNumber).join(', ')}]`).join(' × ') })}
          {choice('boundary', { ...PARAMETERS.boundary.codec.options, free: 'No wall' })}
        </Part>
        {fn !== 'none' && (
          <Part name="gbest">
            {choice('update', { sync: 'After all have moved', async: 'After each particle' })}
            {choice('topology')}
          </Part>
        )}
        <ErrorMessage cause={refusal} />
      </div>
      <div className={`actions ${styles.foot}`}>
        <Button kind="primary" onClick={workItOut}>
          Work it out
        </Button>
        <Button kind="quiet" onClick={() => openProblem(PLAIN_PROBLEM, 'given')}>
          Start afresh
        </Button>
        <div className="last muted">
          <FormField
            caption="Or a problem by seed"
            title="A seed, such as a student’s number, always makes the same problem."
            label="Seed of a new problem"
            width={6}
            value=""
            placeholder={spec.settings.seed && seed}
            onCommit={(text) => void (text.trim() && openNewProblem(PARAMETERS.seed.codec.read(text)))}
          />
        </div>
      </div>
    </>
  );
}
