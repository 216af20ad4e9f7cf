import type { ReactElement, ReactNode } from 'react';
import { useTip } from './useTip';

/** A word that pointing, focus or a tap explains in a line. */
export function Term({ means, children }: { means: string; children: ReactNode }): ReactElement {
  const { tip, show, hide, onPointerLeave } = useTip(means);
  return (
    <span
      className="term"
      tabIndex={0}
      aria-description={means}
      onPointerEnter={show}
      onPointerLeave={onPointerLeave}
      onFocus={show}
      onBlur={hide}
    >
      {children}
      {tip}
    </span>
  );
}
