import type { ReactElement } from 'react';
import type { Step } from '../../../../lessons/lesson';

export type Words = Pick<Step, 'caption' | 'question' | 'answer'>;

export function StepWords({
  words,
  of,
  onChange,
}: {
  words: Words;
  of: string;
  onChange(patch: Partial<Words>): void;
}): ReactElement {
  return (
    <div className="step-words">
      <textarea
        aria-label={`Caption of ${of}`}
        placeholder="Caption: two or three sentences"
        rows={2}
        value={words.caption}
        onChange={(event) => onChange({ caption: event.target.value })}
      />
      <input
        type="text"
        aria-label={`Question of ${of}`}
        placeholder="Question for the room (optional)"
        value={words.question ?? ''}
        onChange={(event) => onChange({ question: event.target.value || undefined })}
      />
      <input
        type="text"
        aria-label={`Answer of ${of}`}
        placeholder="Its answer"
        value={words.answer ?? ''}
        onChange={(event) => onChange({ answer: event.target.value || undefined })}
      />
    </div>
  );
}
