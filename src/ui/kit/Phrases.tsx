import type { ReactElement } from 'react';

/** A list of settings that breaks between them before it breaks within one. */
export function Phrases({ text }: { text: string }): ReactElement {
  return (
    <span>
      {text.split(/(?<= · )/).map((phrase, index) => (
        <span key={index}>{phrase}</span>
      ))}
    </span>
  );
}
