/** Something a person typed cannot be used. The message is written for that person. */
export class InputError extends Error {
  constructor(
    message: string,
    /** Index of the offending character, where there is one. */
    readonly position?: number,
  ) {
    super(message);
  }
}

/** Runs a parser and returns its complaint as a value. Any other error is a bug, and is thrown. */
export function attempt<T>(parse: () => T): T | InputError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Why a change would be refused; undefined if it was made. */
export function refusalOf(change: () => void): string | undefined {
  const outcome = attempt(change);
  return outcome instanceof InputError ? outcome.message : undefined;
}

/** Quotes typed text in a message, cut to a readable length. */
export const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** Names the line of a place in a text, as in “Line 3”. */
export const lineOf = (text: string, offset: number): string =>
  `Line ${text.slice(0, offset).split(/\r\n?|\n/).length}`;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

/** A sentence that offers the nearest known name, or '' when none is near. */
export function suggestion(typed: string, names: readonly string[]): string {
  if (typed.length > 30) return '';
  const [nearest] = names
    .map((name) => ({ name, distance: editDistance(typed.toLowerCase(), name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  return nearest.distance <= Math.min(2, typed.length / 2) ? ` Did you mean ${nearest.name}?` : '';
}
