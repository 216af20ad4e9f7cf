// Which heading stands over which column.
import { isCounting, isWord } from './cells';
import { roleOf } from './roles';
import type { Reader } from './table';

export const NUMBERED = ['the first column numbers the rows', 'the first column is an axis'] as const;

/** MATLAB prints one name over all the columns of a vector. Every vector has as many, which fixes where each name goes. */
function spread(names: string[], width: number): string[] | undefined {
  const roles = names.map(roleOf);
  const isVector = roles.map((role) => /positions|velocities|best/.test(role ?? ''));
  const axes = 1 + (width - names.length) / isVector.filter(Boolean).length;
  if (roles.includes(undefined) || new Set(roles).size < roles.length || !Number.isInteger(axes) || axes < 2)
    return undefined;
  return names.flatMap((name, k) => Array<string>(isVector[k] ? axes : 1).fill(name));
}

/** A heading for each column of `rows`, from the ways to split a line; empty if none fits. Row labels may have no heading. */
export function headingsOver(rows: string[][], splits: string[][], reader: Reader): string[] {
  const width = rows.at(-1)!.length;
  const [exact, short] = [0, 1].map((gap) => splits.find(({ length }) => length + gap === width));
  const first = rows.map(([cell]) => cell);
  if (exact) return exact;
  if (short && isCounting(first)) return ['', ...short];
  const names = splits.at(-1)!;
  const isLabelled = first.every(isWord);
  const mayBeLabels = isLabelled || first.every((cell) => /^\d+$/.test(cell));
  const beside = short ?? (mayBeLabels ? spread(names, width - 1) : undefined);
  const over = isLabelled && roleOf(names[0]) !== 'particle' ? undefined : spread(names, width);
  const areLabels =
    beside &&
    (!over || (mayBeLabels && reader.ask(...NUMBERED, isCounting(first) || rows.join().includes('.'))));
  return areLabels ? [over ? 'i' : '', ...beside] : (over ?? []);
}
