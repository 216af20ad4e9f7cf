/** A table whose keys each hold several spellings, with spaces between, as a map from each spelling. */
export const bySpelling = <T>(table: Record<string, T>): Map<string, T> =>
  new Map(Object.entries(table).flatMap(([keys, value]) => keys.split(' ').map((key) => [key, value])));
