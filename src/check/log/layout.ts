// How the lines of a log are written, judged from its beginning.
import { InputError } from '../../problems/inputError';
import { separatorOf, SPACE, splitAt } from '../../scenario/table/cells';
import { roleOf, rolesOf } from '../../scenario/table/roles';
import { BRING_A_LOG } from './log';

export interface LogLayout {
  cellsOf(line: string): string[];
  width: number;
  /** One for each column, or none. */
  headings: string[];
  /** The first line that is a row, as written. */
  firstRow: string;
}

const SAMPLE_LINES = 2000;
/** A word before a number, as in "iter=3" or "x1: 0.5". */
const LABEL = /(?<![\w.+-])(?!nan?\b|inf|null)[a-z]\w*"?\s*[=:]?/gi;

/** NaN for what is no number. Fortran writes its exponents with a D. */
export function numberOf(cell = ''): number {
  if (!cell) return NaN;
  return Number(cell) || Number(cell.replace(',', '.').replace(/d/i, 'e').replace(/inf$/i, 'Infinity'));
}

/** Two whole numbers, however they are printed, and then a third number. */
const ROW = /^("?\d+([.,]0+|\.|\.\d+e\+\d+)?"?[\s,;|]+){2}"?[+-]?[\d.]/i;
/** Under headings, the iteration and the particle need not come first. */
const HEADED_ROW = /^("?[+-]?[\d.]+(e[+-]?\d+)?"?[\s,;|]+){2}"?[+-]?[\d.]/i;

/** Takes off what printing a list, an array or a Markdown row puts around the numbers. */
const unwrapped = (line: string): string =>
  (/[[({|−]/.test(line)
    ? line
        .replace(/^\[1\] |^\s*\||np\.\w+\d\d\(|array|(?<=f)\(x\)|"(?=[[(])|(?<=[\])])"/g, '')
        .replaceAll('−', '-')
        // A lone (1.5) may be an accountant's −1.5, so it stays and is refused.
        .replace(/(?<![\w(])(\([\d.]+\))|[[\](){}]/g, (_, lone = ' ') => lone)
    : line
  ).trim();

function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

/** One heading may stand over a whole vector, and pandas and R give none to their row numbers. */
function spread(names: string[], width: number): string[] {
  const isVector = (name: string): boolean => /^(pos|vel|pb)/.test(roleOf(name) ?? '') && !/\d/.test(name);
  const each = 1 + (width - names.length) / names.filter(isVector).length;
  const isSpread = Number.isInteger(each) && each > 1 && !names.includes('y');
  const all = isSpread ? names.flatMap((name) => Array<string>(isVector(name) ? each : 1).fill(name)) : names;
  return all.length === width - 1 && rolesOf(all).includes('positions') ? ['', ...all] : all;
}

export function layoutOf(text: string): LogLayout {
  const lines = text.split(/[\r\n]+/, SAMPLE_LINES).filter((line) => line.length < 20_000);
  const isHeaded = lines.some((line) => /^(?=.*iter)(?=.*particle)(?!.*\b\d)/i.test(line));
  const isRow = (line: string): boolean =>
    (isHeaded ? HEADED_ROW : ROW).test(line) && !/[a-z]{4}/i.test(line);
  const unlabelled = (line: string): string =>
    unwrapped(line)
      .replace(LABEL, ' ')
      .replace(/[\s,;:|"]+/g, ' ')
      .trim();
  const count = (clean: (line: string) => string): number => lines.map(clean).filter(isRow).length;
  const isLabelled = count(unlabelled) > 2 * count(unwrapped);
  const clean = isLabelled ? unlabelled : unwrapped;
  const first = lines.findIndex((line) => isRow(clean(line)));
  if (first < 0)
    throw new InputError(
      `No rows were found that begin with an iteration and a particle, and go on with coordinates. ${BRING_A_LOG}`,
    );
  const rows = lines.map(clean).filter(isRow).slice(0, 200);
  const hasLists = /[[(]/.test(lines[first]);
  const separator = hasLists ? /[\s,;|]+/ : separatorOf(rows);
  const split = (line: string): string[] => splitAt(line, separator === SPACE ? / +/ : separator);
  const cellsOf = (line: string): string[] => split(clean(line));
  const width = commonest(rows.map((row) => split(row).length));

  const namesIn = (line: string): string[] => {
    const bare = line.replace(/^[#%|\s]+(?=\p{L})|(?<=f)\(.*?\)/gu, '');
    const names = splitAt(bare, separatorOf([bare]));
    return names.some((name) => /^[\d.-]/.test(name)) ? [] : names;
  };
  const candidates = isLabelled
    ? lines
        .filter((line) => cellsOf(line).length === width)
        .slice(0, 1)
        .map((line) => labelsIn(unwrapped(line)))
    : lines.slice(0, first).map(namesIn);
  const headings = candidates
    .map((names) => spread(names, width))
    .findLast((names) => names.length === width && names.some(roleOf));
  return { cellsOf, width, headings: headings ?? [], firstRow: lines[first] };
}

/** For each number of a line, the last word before it. */
function labelsIn(line: string): string[] {
  const labels = line.match(LABEL) ?? [];
  return line
    .replace(LABEL, '\n')
    .split('\n')
    .flatMap((part, k) =>
      (part.match(/[^\s,;:|"]+/g) ?? []).map(() => labels[k - 1]?.replace(/\W+$/, '') ?? '?'),
    );
}
