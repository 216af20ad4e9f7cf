import { pythonNumber } from './expression';

/** Lines of a script, nested as is convenient. One that is `false` is left out. */
export type Lines = string | false | Lines[];

export const flatten = (lines: Lines): string[] =>
  Array.isArray(lines) ? lines.flatMap(flatten) : lines === false ? [] : [lines];

export const indent = (...lines: Lines[]): string[] => flatten(lines).map((line) => line && `    ${line}`);

/** A function, with the blank lines that set it off. */
export const def = (head: string, ...body: Lines[]): Lines => ['', `def ${head}:`, indent(body), ''];

export const list = (numbers: ArrayLike<number>): string =>
  `[${Array.from(numbers, pythonNumber).join(', ')}]`;

/** One number for each axis. */
export const perAxis = (numbers: ArrayLike<number>): string =>
  new Set(Array.from(numbers)).size === 1
    ? `np.full(n, ${pythonNumber(numbers[0])})`
    : `np.array(${list(numbers)})`;

const WIDTH = 76;

/** An array of rows, on as many lines as it needs. */
export function table(name: string, rows: ArrayLike<number>[]): Lines {
  const lines = [''];
  for (const row of rows.map(list)) {
    if (lines.at(-1) && lines.at(-1)!.length + row.length > WIDTH - 6) lines.push('');
    lines.push(`${lines.pop()} ${row},`.trimStart());
  }
  return lines.length === 1 && lines[0].length < WIDTH - 30
    ? `${name} = np.array([${lines[0].slice(0, -1)}], dtype=float)`
    : [`${name} = np.array([`, indent(lines), '], dtype=float)'];
}

/** Sets each name to its number, on one line. */
export const assign = (numbers: Record<string, number>): string =>
  `${Object.keys(numbers).join(', ')} = ${Object.values(numbers).map(pythonNumber).join(', ')}`;
