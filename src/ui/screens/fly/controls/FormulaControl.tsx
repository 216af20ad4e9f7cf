import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { splitProblem } from '../../../../problems/constraintText';
import { aimOf, readFormula } from '../../../../problems/formula/parse';
import { attempt, InputError } from '../../../../problems/inputError';
import { findReadyFormula } from '../../../../problems/readyFormulas';
import { findConflict } from '../../../../scenario/conflicts';
import { formulaAmbiguities } from '../../../../scenario/ambiguities';
import { PARAMETERS } from '../../../../scenario/parameters';
import { readProblem } from '../../../../scenario/pastedProblem';
import { withSettings, type Settings } from '../../../../scenario/scenario';
import { edit } from '../../../../state/editing';
import { chooseDimensions, setRefused } from '../../../../state/problemChoice';
import { endGesture } from '../../../../state/session';
import { Button } from '../../../kit/buttons';
import { ErrorMessage } from '../../../kit/ErrorMessage';
import { Control } from './Control';
import styles from './formula.module.css';
import { Excerpt, Typeset } from './FormulaReading';
import { useSetting } from './useSetting';

type Name = 'formula' | 'subject';

interface Draft {
  text: string;
  /** The value in force. A value that is changed elsewhere replaces the draft. */
  over: string;
  error?: InputError;
  /** What the text says, if it could be read. */
  settings?: Settings;
}

function read(name: Name, text: string): Settings {
  if (name === 'subject') return { subject: PARAMETERS.subject.codec.read(text) || undefined };
  const problem = readProblem(text);
  const direction = aimOf(problem.formula!);
  return { ...(direction && { direction }), ...problem };
}

/** The part of the text that an error's position counts in: the function, without any constraints. */
function functionIn(text: string): string {
  const problem = attempt(() => splitProblem(text));
  return problem instanceof InputError ? text : problem.formula;
}

/** The function or its constraints. It takes effect as it is typed; text that is refused stays, and so does the old flight. */
export function FormulaControl({ name }: { name: Name }): ReactElement {
  const { swarms, differs, fault } = useSetting(name);
  const { spec, values } = swarms.find(({ values }) => values.fn === 'custom') ?? swarms[0];
  const { formula, dim, [name]: value } = values;
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== value) setDraft(undefined);
  const error = draft?.error;

  function type(text: string, pasted?: boolean): void {
    const settings = attempt(() => read(name, text));
    if (settings instanceof InputError) return setDraft({ text, error: settings, over: value });
    const error = edit(settings, { gesture: name });
    if (error) setDraft({ text, error, settings, over: value });
    // A pasted problem goes to its fields at once; a typed one when the field is left.
    else setDraft(pasted && settings.subject ? undefined : { text, over: settings[name] ?? '' });
  }

  // Other dimensions may suit text that was refused.
  const retry = useEffectEvent(() => draft?.error && type(draft.text));
  useEffect(() => void queueMicrotask(retry), [dim]);

  const refused = error !== undefined;
  useEffect(() => {
    setRefused(name, refused);
    return () => setRefused(name, false);
  }, [name, refused]);

  // The field grows with its text. WebKit has no `field-sizing` to do that.
  const field = useRef<HTMLTextAreaElement>(null);
  const shown = draft?.text ?? (differs ? '' : value);
  useLayoutEffect(() => {
    const { style } = field.current!;
    style.height = '';
    style.height = `${field.current!.scrollHeight + 2}px`;
  }, [shown]);

  const typesets = name === 'formula' && !differs && values.fn === 'custom';
  const reading = useMemo(() => typesets && readFormula(formula, dim), [typesets, formula, dim]);
  const neededDim = draft?.settings && findConflict(withSettings(spec, draft.settings))?.neededDim;
  const note =
    reading && !error && !findReadyFormula(formula)
      ? [`Read as ${reading.language}.`, ...formulaAmbiguities(values)].join(' ')
      : undefined;

  return (
    <Control name={name} fault={error ? undefined : fault} note={note}>
      <textarea
        ref={field}
        className={styles.code}
        id={`field-${name}`}
        aria-describedby={`help-${name}`}
        aria-invalid={refused || undefined}
        rows={name === 'formula' ? 2 : 1}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={differs ? 'differs' : name === 'subject' ? 'none, or x + y <= 2' : ''}
        value={shown}
        onChange={({ target, nativeEvent }) =>
          type(target.value, (nativeEvent as InputEvent).inputType === 'insertFromPaste')
        }
        onBlur={() => {
          endGesture();
          if (!error) setDraft(undefined);
        }}
      />
      {name === 'formula' && error?.position !== undefined && (
        <Excerpt text={functionIn(shown)} position={error.position} />
      )}
      <ErrorMessage cause={error?.message} />
      {neededDim && (
        <Button onClick={() => setDraft({ ...draft, error: chooseDimensions(neededDim, draft.settings) })}>
          Use {neededDim} dimensions
        </Button>
      )}
      {reading && error && <p className="muted small">Still flying the last function that worked:</p>}
      {reading && <Typeset tree={reading.tree} />}
    </Control>
  );
}
