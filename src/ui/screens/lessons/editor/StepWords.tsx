import type { PropsWithChildren, ReactElement } from 'react';
import styles from './editor.module.css';
import { StepStaging, type StepProps } from './StepStaging';

/** `children` are more settings, shown with the notes. */
export function StepWords({ step, of, onChange, children }: PropsWithChildren<StepProps>): ReactElement {
  const optional = (field: 'question' | 'answer' | 'notes', label: string, placeholder: string): object => ({
    'aria-label': `${label} of ${of}`,
    placeholder,
    value: step[field] ?? '',
    onChange: ({ target }: { target: { value: string } }) => onChange({ [field]: target.value || undefined }),
  });
  return (
    <div className={styles.words}>
      <textarea
        aria-label={`Caption of ${of}`}
        placeholder="One sentence, best under 20 words"
        data-first
        rows={2}
        value={step.caption}
        onChange={(event) => onChange({ caption: event.target.value })}
      />
      <input type="text" {...optional('question', 'Question', 'Question for the room (optional)')} />
      <input type="text" {...optional('answer', 'Answer', 'Its answer')} />
      <details>
        <summary>Notes, picture and ring</summary>
        <textarea
          rows={2}
          {...optional('notes', 'Notes', 'Notes, for reading alone and for your second window')}
        />
        <StepStaging step={step} of={of} onChange={onChange} />
        {children}
      </details>
    </div>
  );
}
