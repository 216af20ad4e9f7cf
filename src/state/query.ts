// The part of the address after the ? may hold link keys, and also what the page's host needs, such as a signature.
import { readLink } from '../scenario/readLink';
import { writeLink } from '../scenario/writeLink';

const pairs = (): string[] => location.search.slice(1).split('&').filter(Boolean);

function opensAs(link: string): string {
  const { scenario, view } = readLink(link);
  return writeLink(scenario, view);
}

/** The pairs that do not change what opens. The app writes the others after the #, so the query must not bring them back. */
function hostPairs(): string[] {
  const blank = opensAs('');
  return pairs().filter((pair) => opensAs(`?${pair}#`) === blank);
}

/** The query, where it is a link; otherwise it belongs to the host and is ignored. */
export const ownQuery = (): string => (hostPairs().length < pairs().length ? location.search : '');

/** Exactly as it came, since a signature covers every character. */
export const hostQuery = (): string => hostPairs().join('&');

/** The address up to the #. */
export const pageAddress = (): string =>
  [location.href.split(/[?#]/)[0], hostQuery()].filter(Boolean).join('?');
