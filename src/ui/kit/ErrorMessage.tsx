import { useEffect, useRef, type ReactElement } from 'react';

/** Why something was refused, beside where it was tried. It scrolls into sight. */
export function ErrorMessage({ cause, id }: { cause?: string; id?: string }): ReactElement | null {
  const ref = useRef<HTMLParagraphElement>(null);
  useEffect(() => void ref.current?.scrollIntoView({ block: 'nearest' }), [cause]);
  if (!cause) return null;
  return (
    <p ref={ref} id={id} className="fault" role="alert">
      {cause}
    </p>
  );
}
