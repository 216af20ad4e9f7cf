import { useEffect, useState, type PointerEvent, type ReactElement, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { layerAbove, useAnchored } from './useAnchored';

function Tip({ anchor, text, onClose }: { anchor: Element; text: string; onClose(): void }): ReactElement {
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
      {text}
    </div>,
    layerAbove(anchor),
  );
}

interface TipControls {
  tip?: ReactElement;
  show(event: SyntheticEvent): void;
  hide(): void;
  onPointerLeave(event: PointerEvent): void;
}

/** A line of explanation above the element whose event called `show`. */
export function useTip(text: string): TipControls {
  const [anchor, setAnchor] = useState<Element>();
  const hide = (): void => setAnchor(undefined);
  return {
    tip: anchor && <Tip anchor={anchor} text={text} onClose={hide} />,
    show: ({ currentTarget }) => setAnchor(currentTarget),
    hide,
    // A finger leaves as soon as it has tapped.
    onPointerLeave: ({ pointerType }) => pointerType !== 'touch' && hide(),
  };
}
