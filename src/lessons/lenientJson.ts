import { InputError } from '../problems/inputError';

/** A string, with straight or typographic quotes; a comment; or a space that JSON does not know. */
const PIECES = /"(?:[^"\\]|\\[^])*"?|[“„][^“”„"\n]*[”“]|\/\/.*|\/\*[^]*?(?:\*\/|$)|[^\S\n\r\t ]|[\0\u200b]/g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\]|\\[^])*"?)|,(?=\s*[\]}])/g;

/** Leaves every line where it was, so that the engine's message points at the right one. */
const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

function repairPiece(piece: string): string {
  if (!/^["“„]/.test(piece)) return blank(piece);
  const straight = piece.startsWith('"') ? piece : `"${piece.slice(1, -1)}"`;
  return straight.replace(/\r?\n/g, '\\n').replaceAll('\t', '\\t');
}

function repair(text: string): string {
  const opening = /^\ufeff? *(```|~~~)\w*/m.exec(text);
  const start = opening ? opening.index + opening[0].length : 0;
  const closing = opening ? text.lastIndexOf(opening[1]) : -1;
  return (blank(text.slice(0, start)) + text.slice(start, closing > start ? closing : undefined))
    .replace(PIECES, repairPiece)
    .replace(STRING_OR_LAST_COMMA, (_, string?: string) => string ?? ' ');
}

/** A key that is already plain wins over another spelling of it. */
function withPlainKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== null);
  return Object.fromEntries([
    ...entries.map(([key, entry]) => [key.trim().toLowerCase(), entry]),
    ...entries,
  ]);
}

/**
 * JSON as people write and paste it: in a code fence, with comments, trailing commas or typographic quotes.
 * Keys come back trimmed and in lower case, and a null counts as absent.
 */
export function readLenientJson(text: string): unknown {
  try {
    return JSON.parse(text, withPlainKeys);
  } catch {
    // Valid JSON is never rewritten.
  }
  try {
    return JSON.parse(repair(text), withPlainKeys);
  } catch (error) {
    throw new InputError(`It is not whole, valid JSON: ${(error as Error).message}.`);
  }
}
