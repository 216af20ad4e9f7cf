import { useState, type ReactElement } from 'react';
import type { Diagnosis } from '../../../../check/diagnosis';
import { BENCHMARKS } from '../../../../problems/benchmarks';
import { attempt, InputError } from '../../../../problems/inputError';
import type { Values } from '../../../../scenario/parameters';
import { labels } from '../../../../scenario/parameterTable/parameter';
import { readProblem } from '../../../../scenario/pastedProblem';
import type { Settings } from '../../../../scenario/scenario';
import { chooseLogFunction } from '../../../../state/checking';
import { Select } from '../../../kit/choices';
import { ErrorMessage } from '../../../kit/ErrorMessage';

const FUNCTIONS = { unknown: 'Not given', ...labels(BENCHMARKS), custom: 'Type or paste it…' };

/** The function that a logged program searched. A typed one counts once there is a formula. */
export function LogFunction({
  settings,
  found,
}: {
  settings: Settings;
  found?: Diagnosis['direction'];
}): ReactElement {
  const [typing, setTyping] = useState(settings.fn === 'custom');
  const [refusal, setRefusal] = useState<string>();
  const direction = settings.direction ?? found ?? 'min';

  function choose(name: string): void {
    setTyping(name === 'custom');
    if (name !== 'custom') chooseLogFunction(name === 'unknown' ? {} : { fn: name as Values['fn'] });
  }

  function commit(text: string): void {
    if (!text.trim() || text === settings.formula) return setRefusal(undefined);
    const typed = attempt(() => readProblem(text));
    setRefusal(typed instanceof InputError ? typed.message : undefined);
    if (!(typed instanceof InputError)) chooseLogFunction({ fn: 'custom', ...typed });
  }

  return (
    <div className="actions">
      <label>
        Function{' '}
        <Select<string>
          label="Function"
          options={FUNCTIONS}
          value={typing ? 'custom' : (settings.fn ?? 'unknown')}
          onChange={choose}
        />
      </label>
      {typing && settings.fn === 'custom' && (
        <Select
          label="Direction"
          options={{ min: 'Minimise', max: 'Maximise' }}
          value={direction}
          onChange={(next) => chooseLogFunction({ ...settings, direction: next })}
        />
      )}
      {typing && (
        <textarea
          aria-label="Formula"
          placeholder="A formula, or the function from your program. Enter takes it."
          rows={2}
          spellCheck={false}
          style={{ flexBasis: '100%' }}
          defaultValue={settings.formula}
          onBlur={({ target }) => commit(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey) return;
            event.preventDefault();
            commit(event.currentTarget.value);
          }}
        />
      )}
      {typing && <ErrorMessage cause={refusal} />}
    </div>
  );
}
