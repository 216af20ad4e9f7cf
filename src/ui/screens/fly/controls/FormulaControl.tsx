import { render } from 'katex';
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { parseFormula, readFormula } from '../../../../problems/formula/parse';
import { toTex } from '../../../../problems/formula/tex';
import { attempt, InputError } from '../../../../problems/inputError';
import { formulaDoubts } from '../../../../scenario/doubts';
import { PARAMETERS } from '../../../../scenario/parameters';
import { edit } from '../../../../state/editing';
import { endGesture } from '../../../../state/session';
import { Control } from './Control';
import { useSetting } from './useSetting';
import styles from './FormulaControl.module.css';

function Typeset({ formula, dim }: { formula: string; dim: number }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(
    () => render(`f = ${toTex(parseFormula(formula, dim))}`, ref.current!, { throwOnError: false }),
    [formula, dim],
  );
  return (
    <div
      ref={ref}
      className={styles.typeset}
      tabIndex={0}
      role="group"
      aria-label="The formula as it was understood"
      // The arrow keys scroll it, instead of stepping the flight.
      onKeyDown={(event) => /Arrow|Home|End/.test(event.key) && event.stopPropagation()}
    />
  );
}

const CONTEXT = 14;

/** The text around an error, with the place marked. */
function Excerpt({ text, position }: { text: string; position: number }): ReactElement {
  const [here = ' ', ...after] = text.slice(position, position + CONTEXT);
  return (
    <code className={styles.excerpt}>
      {text.slice(Math.max(0, position - CONTEXT), position)}
      <mark>{here}</mark>
      {after.join('')}
    </code>
  );
}

/** Takes effect as it is typed. Text that cannot be read stays, and so does the last good landscape. */
export function FormulaControl(): ReactElement {
  const { swarms, differs, notice } = useSetting('formula');
  const { values } = swarms.find(({ values }) => values.fn === 'custom') ?? swarms[0];
  const { formula, dim } = values;
  const note = formulaDoubts(values).join(' ');
  const [draft, setDraft] = useState<{ text: string; over: string; error?: InputError }>();
  if (draft && draft.over !== formula) setDraft(undefined);

  function type(text: string): void {
    const read = attempt(() => {
      const { aim } = readFormula(text, dim);
      return { formula: PARAMETERS.formula.codec.read(text), ...(aim && { direction: aim }) };
    });
    if (read instanceof InputError) return setDraft({ text, error: read, over: formula });
    const error = edit(read, { gesture: 'formula' });
    setDraft({ text, error, over: error ? formula : read.formula });
  }

  // The field grows with its text. WebKit has no `field-sizing` to do that.
  const field = useRef<HTMLTextAreaElement>(null);
  const shown = draft?.text ?? (differs ? '' : formula);
  useLayoutEffect(() => {
    const { style } = field.current!;
    style.height = '';
    style.height = `${field.current!.scrollHeight + 2}px`;
  }, [shown]);

  return (
    <Control name="formula" fault={draft?.error?.message ?? notice} note={differs ? undefined : note}>
      <textarea
        ref={field}
        className={styles.code}
        id="field-formula"
        aria-describedby="help-formula"
        aria-invalid={draft?.error ? true : undefined}
        rows={2}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={differs ? 'differs' : ''}
        value={shown}
        onChange={(event) => type(event.target.value)}
        onBlur={endGesture}
      />
      {draft?.error?.position !== undefined ? (
        <Excerpt text={draft.text} position={draft.error.position} />
      ) : (
        !differs && swarms[0].values.fn === 'custom' && <Typeset formula={formula} dim={dim} />
      )}
    </Control>
  );
}
