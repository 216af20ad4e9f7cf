import { InputError } from '../problems/inputError';

const decode = (encoding: string, bytes: Uint8Array): string => new TextDecoder(encoding).decode(bytes);

/** Windows-1252 from 0x80 to 0x9F, where some runtimes give Latin-1's control codes instead. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const asWestern = (binary: string): string =>
  binary.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_EXTRAS[byte.charCodeAt(0) - 0x80]);

/** A run of well-formed UTF-8 beyond ASCII, or else one stray byte. */
const BEYOND_ASCII =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)|[\x80-\xff]/g;

/** What other code pages turn into when read as Windows-1252, and Western text does not. */
const GARBLED = [
  // Whole words beyond ASCII: Cyrillic, Greek, Hebrew, Arabic, Thai, Chinese, Korean.
  /(?:(?![«»°·])[¡-ÿ]){4}|(?<![a-z\xa1-\xff])[À-ÖØ-öø-ÿ]{3}(?![a-z])/i,
  // Japanese, and bytes that Windows-1252 leaves unused.
  /[‚ƒ].[‚ƒ]|[\x80-\x9f]/,
  // Polish, Slovak and Romanian letters become signs in the middle of words.
  /[a-z]{2}[³¹¿£¥¾º¯¤¦][a-z]|[a-z][³¹¿£¥¾º¯¤¦][a-z]{2}/i,
];
/** Czech, Turkish and Hungarian become letters that no Western language has together. */
const MIXED_LETTERS = [
  [/[a-z][øì]/, /[ýžší]/, /[øì][^]*[øì]/],
  [/[ýþð]/, /[çü]/],
  [/[õû]/, /ö/, /á/],
];

function garbledAt(text: string): number | undefined {
  const sign =
    GARBLED.find((pattern) => pattern.test(text)) ??
    MIXED_LETTERS.find((letters) => letters.every((pattern) => pattern.test(text)))?.[0];
  return sign && text.search(sign);
}

function decodeLegacy(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const pieces = [...binary.matchAll(BEYOND_ASCII)];
  const strays = pieces.filter(([, whole]) => !whole).length;
  const wellFormed = pieces.reduce((count, [, whole = '']) => count + whole.length, 0);
  // Double-byte code pages are well-formed UTF-8 here and there by chance, but their stray bytes come in runs.
  const strayRun = /[\x80-\xff]{2}/.test(
    binary.replace(BEYOND_ASCII, (piece, whole) => (whole ? ' ' : piece)),
  );
  if (wellFormed >= (strayRun ? 8 : 2) * strays)
    return binary.replace(BEYOND_ASCII, (piece, whole, at: number) =>
      whole ? decode('utf-8', bytes.subarray(at, at + piece.length)) : asWestern(piece),
    );
  const text = asWestern(binary);
  const at = garbledAt(text);
  if (at === undefined) return text;
  throw new InputError(
    `Line ${text.slice(0, at).split('\n').length} is in an older encoding, such as Windows-1250, Windows-1251, GBK or code page 949, ` +
      'and the file does not say which. Save it as UTF-8 (in Notepad: Save as, Encoding) and open it again.',
  );
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(4 * index, littleEndian);
    return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }).join('');
}

/** Unicode with or without a byte-order mark, or Windows-1252. Any other code page throws an InputError. */
export function decodeFile(bytes: Uint8Array): string {
  // JSON begins with an ASCII character, so the zeros among the first bytes show the width and the order.
  if (bytes[0] === 0 && bytes[1] === 0) return decodeUtf32(bytes, false);
  if (bytes[2] === 0 && bytes[3] === 0) return decodeUtf32(bytes, true);
  if (bytes[0] === 0xff || (bytes[0] && bytes[1] === 0)) return decode('utf-16le', bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return decode('utf-16be', bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}
