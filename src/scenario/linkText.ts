import { attempt, InputError } from '../problems/inputError';
import { writeLimit } from './numbers';

export const MAX_LINK_LENGTH = 100_000;

export interface Pair {
  name: string;
  /** An error when the value's percent-encoding is broken. */
  value: string | InputError;
}

function decode(text: string): string {
  try {
    // A + stays a plus: formulas need it. A % that cannot begin an escape is a percent sign, as in vmax=50%.
    return decodeURIComponent(text.replace(/%(?=\s)|(?<=^[\d.,\s]+)%$/g, '%25'));
  } catch {
    throw new InputError('The link is cut off or damaged here.');
  }
}

/** The key=value part of a whole address, a query, a fragment or bare pairs. The fragment comes last, so it wins. */
function payloadOf(link: string): string {
  const text = link
    .trim()
    .replace(/^[<"'“](.*)[>"'”]$/s, '$1')
    .replace(/[\r\n]+/g, '')
    .replace(/&(?:amp;|#38;)+/gi, '&');
  const start = text.search(/[?#]/);
  if (start >= 0 && !text.slice(0, start).includes('=')) return text.slice(start + 1).replace('#', '&');
  return /^[a-z]+:\/\//i.test(text) ? '' : text;
}

export function splitLink(link: string): Pair[] {
  if (link.length > MAX_LINK_LENGTH)
    throw new InputError(`The link is longer than the limit of ${writeLimit(MAX_LINK_LENGTH)} characters.`);
  const payload = payloadOf(link);
  // Some mail and chat programs encode the whole fragment once more.
  const pairs = !payload.includes('=') && /%3d/i.test(payload) ? decode(payload) : payload;
  return pairs
    .split('&')
    .filter((pair) => pair.trim())
    .map((pair) => {
      const [name, ...rest] = pair.split('=');
      return { name: name.replace(/%40/g, '@').trim(), value: attempt(() => decode(rest.join('='))) };
    });
}

/** Also encodes what chat programs take for the end of a link, and leaves readable what is safe. */
const encode = (value: string): string =>
  encodeURIComponent(value)
    .replace(/[()*!'~]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%2C|%3A|%2F/g, decodeURIComponent);

export const joinLink = (pairs: [name: string, value: string][]): string =>
  pairs.map(([name, value]) => `${name}=${encode(value)}`).join('&');
