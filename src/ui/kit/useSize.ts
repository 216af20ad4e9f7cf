import { useLayoutEffect, useState } from 'react';

export interface Size {
  width: number;
  height: number;
  /** The element's font size in pixels, by which marks and margins are scaled. */
  em: number;
}

/** Measures the element that is given the returned ref. The size is undefined until then. */
export function useSize(): [(element: HTMLElement | null) => void, Size | undefined] {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0 && height > 0)
        setSize({ width, height, em: parseFloat(getComputedStyle(element).fontSize) });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return [setElement, size];
}
