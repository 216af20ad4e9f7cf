import { useId, useState, type InputHTMLAttributes, type ReactElement } from 'react';
import { attempt, InputError } from '../../problems/inputError';
import { ErrorMessage } from './ErrorMessage';

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  label: string;
  value: string;
  /** Takes effect as it is typed. */
  live?: boolean;
  /** Throws or returns an InputError to refuse the text. */
  onCommit(text: string): InputError | void;
}

/** Takes effect on Enter or on leaving. Refused text stays, with its cause, until it is mended or Escape is pressed. */
export function TypedField({ label, value, live, onCommit, ...rest }: Props): ReactElement {
  const [draft, setDraft] = useState<{ text: string; over?: string; cause?: string }>();
  const id = useId();
  // A value that was changed elsewhere replaces what was being typed.
  if (draft && draft.over !== value)
    setDraft(draft.over === undefined ? { ...draft, over: value } : undefined);

  function commit(): void {
    if (!draft) return;
    const error = attempt(() => onCommit(draft.text));
    setDraft(error instanceof InputError ? { ...draft, cause: error.message } : undefined);
  }

  function type(text: string): void {
    const error = live && attempt(() => onCommit(text));
    // Text that has taken effect stays as typed, over whatever value it gave.
    if (error instanceof InputError) setDraft({ text, over: value, cause: error.message });
    else setDraft({ text, over: live ? undefined : value });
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
        onChange={(event) => type(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit();
          if (event.key === 'Escape') setDraft(undefined);
        }}
        {...rest}
      />
      <ErrorMessage id={id} cause={draft?.cause} />
    </>
  );
}
