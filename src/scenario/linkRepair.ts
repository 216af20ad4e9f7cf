// What mail, chat, Markdown and learning platforms do to a link, undone. No pattern here matches a link as the app
// writes it: that has = & ? ~ ( ) * ! ' and line breaks percent-encoded inside its values.

export const decodeLeniently = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });

const ZERO_WIDTH = /[\u00ad\u200b-\u200d\u2060\ufeff]/g;

/** The keys whose value may be a pasted table. */
export const TABLE_KEY = /(positions|velocities|best|draws)$/i;

/** A formula or a table typed with spaces, or a table in short lines, was not wrapped by a program. */
function ownsLineBreaks(pair: string): boolean {
  const unquoted = pair.replace(/\n(?:> ?)+/g, '');
  if (/formula=/i.test(pair)) return / /.test(unquoted);
  return TABLE_KEY.test(pair.split('=')[0]) && /\S[ \t]+\S|\n.{1,16}\r?\n./.test(unquoted);
}

const unwrapLines = (text: string): string =>
  text.replace(/[^&]+/g, (pair) => (ownsLineBreaks(pair) ? pair : pair.replace(/[\r\n]+(?:> ?)*/g, '')));

/** The address inside a Markdown link, quotation marks, or a mail filter's redirect. */
function innermost(text: string): string {
  const bare = text
    .replace(/^\[.*\]\((\S*[#?]\S*)\)\W*$/s, '$1')
    .replace(/^[<"'“](.*)[>"'”][.,]?$/s, '$1')
    .replace(/^https?:\S*?__(https?:[^*]*)\*(\S*)__;\S*$/, '$1#$2');
  const wrapped = /^https?:[^#]*?[?&]\w+=(https?(?::|%(?:25)*3A)[^&#]*%(?:25)*(?:23|3F)[^&#]*)/i.exec(bare);
  return wrapped ? innermost(decodeLeniently(wrapped[1])) : bare;
}

function restoreSeparators(text: string): string {
  // Quoted-printable mail writes = as =3D, and ends a wrapped line with =, whose break a browser drops.
  const unquoted = /[#?&]v=3D\d|^v=3D\d/.test(text)
    ? text.replace(/=(?!3D)(?:\r?\n)?/g, '').replaceAll('=3D', '=')
    : text;
  const joined = unquoted
    .replace(ZERO_WIDTH, '')
    .replace(/\\(?=[&#=])/g, '')
    .replace(/%26(?=(?:amp(?:;|%3B))*[\w.@]+=)/gi, '&')
    .replace(/&(?:(?:amp|(?:#|%23)(?:0*38|x26))(?:;|%3B))+/gi, '&')
    .replace(/:~:.*/s, '');
  const hashed = joined.includes('#') ? joined : joined.replace(/(?<=^[^=]*)%(?:25)*23|%23(?=v=)/, '#');
  return unwrapLines(hashed);
}

/** Some programs encode a whole fragment once more, or twice. */
function revealPairs(payload: string): string {
  const decoded = decodeLeniently(payload);
  return !payload.includes('=') && decoded !== payload && /%(25)*3d/i.test(payload)
    ? revealPairs(decoded)
    : payload;
}

interface Payload {
  /** The pairs before a fragment. Some may be the host's own. */
  query: string;
  pairs: string;
  /** Whether it came as an address, which a sentence may have put its punctuation after. */
  isAddress: boolean;
}

/** The key=value parts of a whole address, a query, a fragment or bare pairs. */
export function payloadOf(link: string): Payload {
  const text = restoreSeparators(innermost(link.trim()));
  const start = text.search(/[?#]/);
  if (start < 0 || text.slice(0, start).includes('='))
    return {
      query: '',
      pairs: /^[a-z]+:\/\//i.test(text) ? '' : revealPairs(text),
      isAddress: /^v=/.test(text),
    };
  const hash = text.indexOf('#', start);
  const [query, pairs] = hash < 0 ? ['', text.slice(start)] : [text.slice(start + 1, hash), text.slice(hash)];
  return {
    query,
    pairs: revealPairs(pairs.replace(/^[#?!/]+/, '')).replace(/\?(?=\w+=(?!=))/g, '&'),
    isAddress: true,
  };
}

/** A name, a number or a choice, less what a quoted, escaped or wrapped message put inside it. */
export const withoutDebris = (text: string): string =>
  text.replace(ZERO_WIDTH, '').replace(/\\|(?<=^|\w)> (?=\w)/g, '');

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;

/** Drops the `marks` at the end of a text, and the brackets there that close nothing. */
export function withoutEnding(text: string, marks: string): string {
  let end = text.length;
  let unopened = count(text, /[)\]]/g) - count(text, /[([]/g);
  while (end > 1 && (marks.includes(text[end - 1]) || (')]'.includes(text[end - 1]) && unopened-- > 0)))
    end--;
  return text.slice(0, end);
}
