// The part of the address after the ? may hold link keys, and also what the page's host needs, such as a signature.
import { readLink } from '../scenario/readLink';
import { writeLink } from '../scenario/writeLink';

const pairs = (): string[] => location.search.slice(1).split('&').filter(Boolean);

/** Whether it changes what opens. The app writes such a key after the #, so the query must not bring it back. */
function isLinkKey(pair: string): boolean {
  const [read, blank] = [`?${pair}#`, ''].map((text) => readLink(text));
  return writeLink(read.scenario, read.view) !== writeLink(blank.scenario, blank.view);
}

/** The query, where it is a link; otherwise it belongs to the host and is ignored. */
export const ownQuery = (): string => (pairs().some(isLinkKey) ? location.search : '');

/** Exactly as it came, since a signature covers every character. */
export const hostQuery = (): string =>
  pairs()
    .filter((pair) => !isLinkKey(pair))
    .join('&');

/** The address up to the #. */
export const pageAddress = (): string => location.href.split(/[?#]/)[0] + (hostQuery() && `?${hostQuery()}`);
