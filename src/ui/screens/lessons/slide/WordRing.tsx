import { useEffect, useRef, type ReactElement } from 'react';
import styles from './ring.module.css';

/** Words that lesson files may ring, and what the app now says in their place. */
const RENAMED = new Map([
  ['settles', 'converges'],
  ['keeps swinging', 'oscillates'],
  ['explodes', 'diverges'],
  ['own best', 'personal best'],
  ['swarm’s best', 'global best'],
]);

const isDrawn = (element: Element): boolean =>
  element.getBoundingClientRect().width > 1 && !element.closest('.unseen');

/** The first thing marked with that name or in that term's colour; failing that, the first that says those words. */
function find(words: string, picture: Element): Element | undefined {
  const marked = /^(inertia|cognitive|social)$/.test(words)
    ? `.${words}`
    : `[data-ring="${CSS.escape(words)}"]`;
  const found = [...picture.querySelectorAll(marked)];
  const texts = document.createTreeWalker(picture, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode())
    if (text.nodeValue!.toLowerCase().includes(words)) found.push(text.parentElement!);
  return found.find(isDrawn) ?? (RENAMED.has(words) ? find(RENAMED.get(words)!, picture) : undefined);
}

/** Rings words in the element that holds it, and follows them as that changes. */
export function WordRing({ words }: { words: string }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const ring = ref.current!;
    const picture = ring.parentElement!;
    const follow = (): void => {
      const place = find(words, picture)?.getBoundingClientRect();
      const { left, top } = picture.getBoundingClientRect();
      ring.hidden = !place;
      if (place)
        ring.style.cssText = `left:${place.left - left}px;top:${place.top - top}px;width:${place.width}px;height:${place.height}px`;
      // The ring's own move is no reason to look again.
      changes.takeRecords();
    };
    const [changes, resizes] = [new MutationObserver(follow), new ResizeObserver(follow)];
    changes.observe(picture, { subtree: true, childList: true, characterData: true, attributes: true });
    resizes.observe(picture);
    picture.addEventListener('scroll', follow, true);
    document.fonts.addEventListener('loadingdone', follow);
    return () => {
      changes.disconnect();
      resizes.disconnect();
      picture.removeEventListener('scroll', follow, true);
      document.fonts.removeEventListener('loadingdone', follow);
    };
  }, [words]);
  return <div ref={ref} className={styles.floating} hidden data-ringed />;
}
