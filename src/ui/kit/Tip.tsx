import { useEffect, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { layerAbove, useAnchored } from './useAnchored';

interface Props {
  /** What it explains. */
  anchor: Element;
  onClose(): void;
  children: ReactNode;
}

/** A line of explanation above its anchor. */
export function Tip({ anchor, onClose, children }: Props): ReactElement {
  const {
    refs: { setFloating },
    floatingStyles,
  } = useAnchored(anchor, 'top');
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('keydown', ({ key }) => key === 'Escape' && onClose(), options);
    addEventListener('pointerdown', ({ target }) => anchor.contains(target as Node) || onClose(), options);
    return () => listening.abort();
  }, [anchor, onClose]);
  return createPortal(
    <div ref={setFloating} className="tip" role="tooltip" style={floatingStyles}>
      {children}
    </div>,
    layerAbove(anchor),
  );
}
