/** A file name that every system accepts, from any text. */
function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return `pso-${[...words.join('-')].slice(0, 60).join('') || 'orrery'}.${extension}`;
}

const KEEP_MS = 60_000;

export function download(content: BlobPart, type: string, title: string, extension: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: fileName(title, extension) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** With a byte-order mark, which makes spreadsheets read the file as UTF-8. */
export const downloadCsv = (csv: string, title: string): void =>
  download(`\ufeff${csv}`, 'text/csv', title, 'csv');
