import { range } from 'd3-array';
import { InputError, quote } from '../problems/inputError';
import { counted } from '../scenario/format';
import { readNumber } from '../scenario/numbers';
import type { Answers, CellMark } from './marking';
import { cellsAt, COLUMNS, GBEST, labelOf, TERMS, type Block, type Column, type SheetCell } from './sheet';

/** One thing that practice asks for: a number, or a vector with a cell for each axis. */
export interface PracticeStep {
  t: number;
  /** From 0; `GBEST` for the global best. */
  particle: number;
  column: Column;
  /** "v", "f(x)", "gbest" */
  label: string;
  cells: SheetCell[];
  /** For v: the inertia, cognitive and social terms. */
  hints: { label: string; cells: SheetCell[] }[];
}

/** One iteration's questions: for each particle v, x, f(x) and pbest, then gbest. What is given is not asked. */
export function practiceSteps(block: Block): PracticeStep[] {
  const { t, swarm } = block;
  const { population, pbest, gbest } = swarm.plan;
  // At the start pbest is x itself, and a given best needs only its value.
  const own: Column[] = t ? ['v', 'x', 'f', 'pbest'] : pbest ? ['fbest'] : ['f'];
  const stepOf = (particle: number, column: Column): PracticeStep => ({
    t,
    particle,
    column,
    label: labelOf(particle, column),
    cells: cellsAt(block, particle, column),
    hints:
      column === 'v'
        ? TERMS.map((term) => ({ label: COLUMNS[term], cells: cellsAt(block, particle, term) }))
        : [],
  });
  return [
    ...range(population).flatMap((i) => own.map((column) => stepOf(i, column))),
    stepOf(GBEST, t === 0 && gbest ? 'fbest' : 'pbest'),
  ].filter(({ cells }) => cells.some(({ given, value }) => !given && Number.isFinite(value)));
}

/** The steps that are not yet right. */
export const openSteps = (steps: PracticeStep[], marks: Map<string, CellMark>): PracticeStep[] =>
  steps.filter(({ cells }) => cells.some(({ id }) => marks.get(id)?.kind !== 'right'));

/** Whether practice may show a cell: it is given, or what it tells has been answered. `open` are the steps not yet right. */
export function isKnown(cell: SheetCell, open: PracticeStep[]): boolean {
  if (cell.given) return true;
  const column = TERMS.includes(cell.column) ? 'v' : cell.column;
  const isNext = cell.t === open[0]?.t && cell.particle === open[0].particle;
  const own = open.filter(({ t, particle }) => t === cell.t && particle === cell.particle);
  // The g that a particle uses is part of its question.
  if (column === 'gbest') return isNext || own.length === 0;
  // The first pbest is x, and its value f(x).
  if (cell.t === 0 || column === 'fbest') return own.length === 0;
  return !own.some((step) => step.column === column);
}

/** A comma comes last, since between other separators it is a decimal comma. */
const SEPARATORS = [/[;:|\t\n]/, /,\s/, /\s/, /,/];
const ANY_NUMBER = { min: -1e300, max: 1e300 };

/** Reads `(-4.4, 1.6)`, `[-4,4; 1,6]` or `v = -4.4 1.6` as `dim` numbers, or throws an InputError. */
export function readVector(typed: string, dim: number): number[] {
  const text = typed
    .replace(/，/g, ', ')
    .replace(/^[^=≈]*[=≈]/, '')
    .trim()
    .replace(/^[([{<⟨（]([^()]*)[)\]}>⟩）](?:\^?T|[ᵀ'])?$/, '$1')
    .replace(/\s+,/g, ', ')
    .replace(/(^|[\s,;])([-−]) +/g, '$1$2');
  const splits = SEPARATORS.map((separator) => text.split(separator).filter((part) => part.trim()));
  const parts = dim === 1 && splits[2].length === 1 ? [text] : splits.find((each) => each.length > 1);
  if (parts?.length !== dim) {
    const example = dim > 1 ? `, as in (${range(1.5, dim + 1).join(', ')})` : '';
    throw new InputError(`${quote(typed.trim())} is not ${counted(dim, 'number')}${example}.`);
  }
  return parts.map((part) => readNumber(part, ANY_NUMBER));
}

/** What was typed for a step, by cell, ready for `mark`. Throws an InputError. */
export function readAnswer({ cells }: PracticeStep, typed: string): Answers {
  const numbers = readVector(typed, cells.length);
  return Object.fromEntries(cells.map(({ id }, axis) => [id, numbers[axis]]));
}
