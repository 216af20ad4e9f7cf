import { useEffect, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

const GAP = 6;

interface Props {
  /** What it explains. */
  anchor: Element;
  onClose(): void;
  children: ReactNode;
}

/** A line of explanation above its anchor, or below where there is no room, and always within the window. */
export function Tip({ anchor, onClose, children }: Props): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = ref.current!;
    const { left, top, bottom, width } = anchor.getBoundingClientRect();
    const rightmost = document.documentElement.clientWidth - offsetWidth - GAP;
    const above = top - offsetHeight - GAP;
    style.translate = `${Math.round(Math.max(GAP, Math.min(left + (width - offsetWidth) / 2, rightmost)))}px ${Math.round(above < GAP ? bottom + GAP : above)}px`;
  });
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('scroll', onClose, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && onClose(), options);
    addEventListener('pointerdown', ({ target }) => anchor.contains(target as Node) || onClose(), options);
    return () => listening.abort();
  }, [anchor, onClose]);
  return createPortal(
    <div ref={ref} className="tip" role="tooltip">
      {children}
    </div>,
    // An open dialog lies above everything in the body.
    anchor.closest('dialog') ?? document.body,
  );
}
