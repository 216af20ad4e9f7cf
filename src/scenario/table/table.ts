/** Two ways to read the same text, each as a clause such as "the first column is an axis". */
export interface Ambiguity {
  readings: [string, string];
  taken: string;
  /** Set when neither reading is likelier: what to say where nobody can be asked. */
  refusal?: string;
}

export interface Grid {
  /** One for each column, or none. */
  headings: string[];
  cells: string[][];
}

export interface Table extends Grid {
  /** What was left out or changed, as sentences. */
  notes: string[];
  ambiguities: Ambiguity[];
}

/** What each step of the reader reports to. */
export interface Reader {
  note(sentence: string): void;
  /** Whether the first reading holds: the user's choice if there is one, or else `likely`. */
  ask(first: string, second: string, likely: boolean, refusal?: string): boolean;
}

export const widthOf = (cells: string[][]): number => Math.max(0, ...cells.map((row) => row.length));

/** A missing cell becomes an empty one, so that it is refused by name later. */
export const transposed = (cells: string[][]): string[][] =>
  Array.from({ length: widthOf(cells) }, (_, column) => cells.map((row) => row[column] ?? ''));

export const swapped = <T extends Grid>(table: T): T => ({
  ...table,
  headings: [],
  cells: transposed(table.cells),
});

export function withoutColumn<T extends Grid>(table: T, column: number): T {
  const rest = (row: string[]): string[] => row.toSpliced(column, 1);
  return { ...table, headings: rest(table.headings), cells: table.cells.map(rest) };
}

/** Everything that a user who cannot be asked should be told. */
export const remarksOn = ({ notes, ambiguities }: Table): string[] => [
  ...ambiguities.map(
    ({ readings, taken }) =>
      `It is assumed that ${taken}, not that ${readings.find((each) => each !== taken)}.`,
  ),
  ...notes,
];
