import { useState, type ReactElement } from 'react';
import { refusalOf } from '../../../../problems/inputError';
import type { Diagnosis } from '../../../../check/diagnosis';
import { BENCHMARKS } from '../../../../problems/benchmarks';
import type { Values } from '../../../../scenario/parameters';
import { labels } from '../../../../scenario/parameterTable/parameter';
import type { Settings } from '../../../../scenario/scenario';
import { chooseLogFunction } from '../../../../state/checking';
import { readObjective } from '../../../../teaching/typedQuestion';
import { Select } from '../../../kit/choices';
import { ErrorMessage } from '../../../kit/ErrorMessage';

const FUNCTIONS = { unknown: 'Not given', ...labels(BENCHMARKS), custom: 'Type or paste it…' };

interface Props {
  settings: Settings;
  found?: Diagnosis['direction'];
}

/** The function that a logged program searched. A typed one counts once there is a formula. */
export function LogFunction({ settings, found }: Props): ReactElement {
  const [typing, setTyping] = useState(settings.fn === 'custom');
  const [refusal, setRefusal] = useState<string>();
  const direction = settings.direction ?? found ?? 'min';

  function choose(name: string): void {
    setTyping(name === 'custom');
    if (name !== 'custom') chooseLogFunction(name === 'unknown' ? {} : { fn: name as Values['fn'] });
  }

  function commit(text: string): void {
    const isNew = text.trim() && text !== settings.formula;
    setRefusal(isNew ? refusalOf(() => chooseLogFunction(readObjective(text))) : undefined);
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
