import { render } from 'katex';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { parseFormula } from '../../../../problems/formula/parse';
import { toTex } from '../../../../problems/formula/tex';
import { attempt, InputError } from '../../../../problems/inputError';
import { PARAMETERS } from '../../../../scenario/parameters';
import { edit, endGesture } from '../../../../state/session';
import { Control } from './Control';
import { useSetting } from './useSetting';

function Typeset({ formula, dim }: { formula: string; dim: number }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(
    () => render(`f = ${toTex(parseFormula(formula, dim))}`, ref.current!, { throwOnError: false }),
    [formula, dim],
  );
  return (
    <div
      ref={ref}
      className="typeset"
      tabIndex={0}
      role="group"
      aria-label="The formula as it was understood"
    />
  );
}

const CONTEXT = 14;

/** The text around an error, with the place marked. */
function Pointer({ text, position }: { text: string; position: number }): ReactElement {
  const [here = ' ', ...after] = text.slice(position, position + CONTEXT);
  return (
    <code className="pointer">
      {text.slice(Math.max(0, position - CONTEXT), position)}
      <mark>{here}</mark>
      {after.join('')}
    </code>
  );
}

/** Takes effect as it is typed. Text that cannot be read stays, and so does the last good landscape. */
export function FormulaControl(): ReactElement {
  const { swarms, differs, notice } = useSetting('formula');
  const { formula, dim } = swarms.find(({ values }) => values.fn === 'custom')?.values ?? swarms[0].values;
  const [draft, setDraft] = useState<{ text: string; over: string; error?: InputError }>();
  if (draft && draft.over !== formula) setDraft(undefined);

  function type(text: string): void {
    const read = attempt(() => parseFormula(text, dim) && PARAMETERS.formula.codec.read(text));
    const error = read instanceof InputError ? read : edit({ formula: read }, { gesture: 'formula' });
    setDraft({ text, error, over: error ? formula : (read as string) });
  }

  return (
    <Control name="formula" fault={draft?.error?.message ?? notice} className="stacked">
      <textarea
        id="field-formula"
        aria-describedby="help-formula"
        aria-invalid={draft?.error ? true : undefined}
        rows={2}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={differs ? 'differs' : ''}
        value={draft?.text ?? (differs ? '' : formula)}
        onChange={(event) => type(event.target.value)}
        onBlur={endGesture}
      />
      {draft?.error?.position !== undefined ? (
        <Pointer text={draft.text} position={draft.error.position} />
      ) : (
        !differs && swarms[0].values.fn === 'custom' && <Typeset formula={formula} dim={dim} />
      )}
    </Control>
  );
}
