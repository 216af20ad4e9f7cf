/** Fields of a font's name table. */
export const [COPYRIGHT, LICENCE, LICENCE_ADDRESS] = [0, 13, 14];

const WINDOWS = 3;

/** The name table of a TrueType file. Each text is UTF-16BE, and a view into the font: writing to it changes the font. */
function nameRecords(font: Buffer): { id: number; text: Buffer }[] {
  const table = font.readUInt32BE(font.indexOf('name', 12) + 8);
  const texts = table + font.readUInt16BE(table + 4);
  return Array.from({ length: font.readUInt16BE(table + 2) }, (_, index) => {
    const [platform, , , id, length, offset] = [0, 1, 2, 3, 4, 5].map((field) =>
      font.readUInt16BE(table + 6 + 12 * index + 2 * field),
    );
    return { platform, id, text: font.subarray(texts + offset, texts + offset + length) };
  }).filter(({ platform }) => platform === WINDOWS);
}

const decode = (text: Buffer): string => new TextDecoder('utf-16be').decode(text);

export const namesOf = (font: Buffer): Map<number, string> =>
  new Map(nameRecords(font).map(({ id, text }) => [id, decode(text)]));

/** Changes the font's names in place, which `rename` must leave as long as they are. The legal fields stay. */
export function renameFont(font: Buffer, rename: (name: string) => string): void {
  for (const { id, text } of nameRecords(font))
    if (![COPYRIGHT, LICENCE, LICENCE_ADDRESS].includes(id))
      text.set(Buffer.from(rename(decode(text)), 'utf16le').swap16());
}
