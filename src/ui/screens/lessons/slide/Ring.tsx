import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Picture } from '../../../../lessons/lesson';

/** The things that have a name to be ringed by. The panes ring theirs on their own canvas. */
export const RINGS: Partial<Record<Picture, string[]>> = {
  panes: ['best', 'optimum', 'box', 'reach', 'close-up'],
  map: ['a', 'b', 'c', 'd'],
  network: ['a', 'b', 'c', 'd'],
  code: ['line-1', 'inertia', 'cognitive', 'social'],
  equation: ['inertia', 'cognitive', 'social'],
  chi: ['chi', 'brackets', 'phi'],
};

const TERMS = new Map([
  ['inertia', '.inertia'],
  ['cognitive', '.cognitive'],
  ['social', '.social'],
]);

/** Pictures move and finish computing, so the thing is looked for again and again. */
const FOLLOW_MS = 150;

const isDrawn = ({ width }: DOMRect): boolean => width > 1;

/** Where the first thing of that name is; failing that, the first place where those words stand. */
function find(name: string, picture: Element): DOMRect | undefined {
  const named = [...picture.querySelectorAll(TERMS.get(name) ?? `[data-ring~="${CSS.escape(name)}"]`)]
    .map((element) => element.getBoundingClientRect())
    .find(isDrawn);
  if (named) return named;
  const texts = document.createTreeWalker(picture, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    if (!text.nodeValue!.toLowerCase().includes(name) || text.parentElement!.closest('.unseen')) continue;
    const place = text.parentElement!.getBoundingClientRect();
    if (isDrawn(place)) return place;
  }
}

/** Rings a thing in the element that holds it. */
export function Ring({ around }: { around: string }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [place, setPlace] = useState<Record<'left' | 'top' | 'width' | 'height', number>>();
  useEffect(() => {
    const name = around.toLowerCase();
    const picture = ref.current!.parentElement!;
    const follow = (): void => {
      const inPanes =
        (RINGS.panes!.includes(name) && picture.querySelector('[data-picture=panes]')) ||
        (name.length === 1 && picture.querySelector('[data-picture=schedule]'));
      const thing = inPanes ? undefined : find(name, picture);
      const { left, top } = picture.getBoundingClientRect();
      setPlace(
        thing && { left: thing.left - left, top: thing.top - top, width: thing.width, height: thing.height },
      );
    };
    follow();
    const timer = setInterval(follow, FOLLOW_MS);
    // A ring left outside a window that has shrunk would make the page scroll.
    const observer = new ResizeObserver(follow);
    observer.observe(picture);
    return () => {
      clearInterval(timer);
      observer.disconnect();
    };
  }, [around]);
  return <div ref={ref} className="slide-ring" hidden={!place} style={place} />;
}
