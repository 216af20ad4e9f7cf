import { download } from '../../kit/download';

const OPENING_LINK = 'meta[name="opening-link"]';

/** The page as it was loaded, taken before the app draws in it. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** What a downloaded copy was saved with; empty in the app as built. */
export const openingLink = (): string => pristine.querySelector(OPENING_LINK)?.getAttribute('content') ?? '';

/** The link goes into an attribute, percent-encoded, so no caption or formula can become markup. */
export function saveApp(link: string, title: string): void {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector(OPENING_LINK)!.setAttribute('content', link);
  download(`<!doctype html>\n${page.outerHTML}`, 'text/html', `orrery ${title}`, 'html');
}
