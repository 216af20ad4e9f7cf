import { useEffect, useRef, type RefObject } from 'react';

/** Scrolls an element into sight when the user opens it. What a link opens with is left alone, since a host's page would scroll too. */
export function useReveal(open: boolean): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const wasOpen = useRef(open);
  useEffect(() => {
    if (open && !wasOpen.current) ref.current?.scrollIntoView({ block: 'nearest' });
    wasOpen.current = open;
  }, [open]);
  return ref;
}
