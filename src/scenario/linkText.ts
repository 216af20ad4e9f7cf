import { checkSyntax } from '../problems/formula/parse';
import { attempt, InputError } from '../problems/inputError';
import { decodeLeniently, payloadOf, TABLE_KEY, withoutDebris, withoutEnding } from './linkRepair';
import { writeLimit } from './numbers';

export const MAX_LINK_LENGTH = 100_000;

export interface LinkPair {
  name: string;
  /** An error when the value's percent-encoding is broken. */
  value: string | InputError;
  /** It stands before the #, where the host of the page has keys of its own. */
  ofHost: boolean;
  /** A seed that the app could have written, but that looks changed on its way. */
  looksAltered: boolean;
}

function decode(text: string): string {
  try {
    // A + stays a plus: formulas need it. A % that cannot begin an escape is a percent sign, as in vmax=50%.
    return decodeURIComponent(text.replace(/%(?=\s)|(?<=^[\d.,\s]+)%$/g, '%25'));
  } catch {
    throw new InputError('The link is cut off or damaged here.');
  }
}

const TRACKING =
  /^(utm_|mc_|pk_|mtm_|_hs|_g[al]$|\w*clid$|[gw]braid$|igshid$|mkt_tok$|si$|ref$|usp$|forcedownload$|lang$)/i;

const isFormula = (name: string): boolean => /formula(@\d+)?$/i.test(name);
/** Values in which any character may be meant. */
const isFreeText = (name: string): boolean => isFormula(name) || /(seed|steps|subject)$/i.test(name);

/** The app percent-encodes these at the end of a value, so bare ones are a sentence's. */
const NEVER_WRITTEN = '.!?;*"”’>。';
const PUNCTUATION = `${NEVER_WRITTEN},:/'_~»…，、）`;

const rawPairs = (text: string): [name: string, value: string][] =>
  text
    .split('&')
    .filter((pair) => pair.trim())
    .map((pair) => pair.split('='))
    .map(([name, ...rest]): [string, string] => [withoutDebris(decodeLeniently(name)).trim(), rest.join('=')])
    .filter(([name]) => !TRACKING.test(name));

/** Whether the values were encoded twice. A seed or a formula may hold %20 of its own, so it takes one that cannot. */
function isEncodedTwice(pairs: [string, string][]): boolean {
  const reads = (formula: string): boolean => !(attempt(() => checkSyntax(formula)) instanceof InputError);
  return (
    !pairs.some(([, value]) => /%(?!25[\dA-F]{2})/i.test(value)) &&
    pairs.some(
      ([name, value]) =>
        value.includes('%') && !/seed$/i.test(name) && !(isFormula(name) && reads(decode(value))),
    )
  );
}

/** The fragment comes last, so it wins over the query. */
export function splitLink(link: string): LinkPair[] {
  if (link.length > MAX_LINK_LENGTH)
    throw new InputError(`The link is longer than the limit of ${writeLimit(MAX_LINK_LENGTH)} characters.`);
  const { query, pairs, isAddress } = payloadOf(link);
  const [hosts, own] = [rawPairs(query), rawPairs(pairs)];
  const twice = isEncodedTwice(own);
  return [...hosts, ...own].map(([name, raw], index, all): LinkPair => {
    const endsLink = isAddress && index === all.length - 1;
    const value = attempt(() => {
      const bare = endsLink && isFreeText(name) ? withoutEnding(raw, NEVER_WRITTEN) : raw;
      const text = twice && index >= hosts.length ? decode(decode(bare)) : decode(bare);
      if (isFreeText(name)) return text;
      // A pasted table keeps LaTeX's backslashes, a console's prompt and MATLAB's closing apostrophe.
      if (TABLE_KEY.test(name) && /[\n&[]/.test(text.trim()))
        return endsLink ? withoutEnding(text, PUNCTUATION.replace(/['’]/g, '')) : text;
      return endsLink ? withoutEnding(withoutDebris(text), PUNCTUATION) : withoutDebris(text);
    });
    const looksAltered =
      /seed$/i.test(name) && ((endsLink && /[,:/]$/.test(raw)) || (!twice && /%2520/.test(raw)));
    return { name, value, ofHost: index < hosts.length, looksAltered };
  });
}

/** Also encodes what chat programs take for the end of a link, and leaves readable what is safe. */
const encode = (value: string): string =>
  encodeURIComponent(value)
    .replace(/[()*!'~]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/(?:%2C|%3A|%2F)(?!$)/g, decodeURIComponent);

export const joinLink = (pairs: [name: string, value: string][]): string =>
  pairs.map(([name, value]) => `${name}=${encode(value)}`).join('&');
