import { useId, useState, type InputHTMLAttributes, type ReactElement } from 'react';
import { attempt, InputError } from '../../problems/inputError';
import { Fault } from './Fault';

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  label: string;
  value: string;
  /** Throws or returns an InputError to refuse the text. */
  onCommit(text: string): InputError | void;
}

/** Takes effect on Enter or on leaving. Refused text stays, with its cause, until it is mended or Escape is pressed. */
export function TypedField({ label, value, onCommit, ...rest }: Props): ReactElement {
  const [draft, setDraft] = useState<{ text: string; over: string; cause?: string }>();
  const id = useId();
  // A value that was changed elsewhere replaces what was being typed.
  if (draft && draft.over !== value) setDraft(undefined);

  function commit(): void {
    if (!draft) return;
    const error = attempt(() => onCommit(draft.text));
    setDraft(error instanceof InputError ? { ...draft, cause: error.message } : undefined);
  }

  return (
    <>
      <input
        type="text"
        aria-label={label}
        aria-invalid={draft?.cause ? true : undefined}
        aria-errormessage={draft?.cause && id}
        data-idle={draft ? undefined : ''}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={draft?.text ?? value}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit();
          if (event.key === 'Escape') setDraft(undefined);
        }}
        {...rest}
      />
      <Fault id={id} cause={draft?.cause} />
    </>
  );
}
