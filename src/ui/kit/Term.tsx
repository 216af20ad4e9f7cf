import { useState, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { Tip } from './Tip';

/** A word that pointing, focus or a tap explains in a line. */
export function Term({ means, children }: { means: string; children: ReactNode }): ReactElement {
  const [anchor, setAnchor] = useState<Element>();
  const show = ({ currentTarget }: SyntheticEvent): void => setAnchor(currentTarget);
  const hide = (): void => setAnchor(undefined);
  return (
    <span
      className="term"
      tabIndex={0}
      aria-description={means}
      onPointerEnter={show}
      // A finger leaves as soon as it has tapped.
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && hide()}
      onFocus={show}
      onBlur={hide}
    >
      {children}
      {anchor && (
        <Tip anchor={anchor} onClose={hide}>
          {means}
        </Tip>
      )}
    </span>
  );
}
