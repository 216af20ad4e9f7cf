import { clamp } from '../problems/clamp';
import { asShown, rounded } from './decimals';
import type { Block, SheetCell, Column } from './sheet';
import { SLIPS } from './slips';
import { rework, RULES, type WriteDown } from './working';

/** A student's numbers, by cell. */
export type Answers = Record<string, number>;

export interface CellMark {
  kind: 'right' | 'close' | 'wrong';
  /** The usual slip that gives this answer, on every axis. */
  slip?: string;
  advice?: string;
}

/** Rounding is followed through this many iterations. */
export const CARRIED_ITERATIONS = 6;

const decimalsIn = (answer: number): number =>
  answer.toFixed(10).replace(/0*$/, '').split('.')[1]?.length ?? 0;

/** Whether `answer` is `value` rounded or cut off at this many decimals. */
function isShortFor(answer: number, value: number, decimals: number): boolean {
  const unit = 10 ** -decimals;
  const short = (value - answer) * Math.sign(value);
  return Math.abs(value - answer) <= unit * 0.500001 || (short > 0 && short < unit * 0.999999);
}

/** Two decimals or three digits are enough; any more that are written must be right too. */
function matches(answer: number, value: number): boolean {
  const enough = clamp(2 - Math.floor(Math.log10(Math.abs(value))), 0, 2);
  return isShortFor(answer, value, Math.max(enough, decimalsIn(answer)));
}

const exactly: WriteDown = (_, result) => result;

const rounding =
  (decimals: number, only?: Column[]): WriteDown =>
  ({ column }, result) =>
    (only?.includes(column) ?? true) ? rounded(result, decimals) : result;

/** What people round as they go: nothing, everything, only v and x, or only x. */
const HABITS = [
  exactly,
  ...[2, 3, 4].flatMap((decimals) => [
    rounding(decimals),
    rounding(decimals, ['v', 'x']),
    rounding(decimals, ['x']),
  ]),
];

/** Each way of carrying numbers into iteration `t`: one's own from the start, or those on show. */
function waysToCarry(habits: WriteDown[], t: number, shownDecimals: number): WriteDown[] {
  const reading =
    (writeDown: WriteDown, copied: (cell: SheetCell) => boolean): WriteDown =>
    (cell, result) =>
      copied(cell) ? asShown(cell.value, shownDecimals) : writeDown(cell, result);
  return [
    ...habits,
    ...habits.map((writeDown) => reading(writeDown, (cell) => cell.given)),
    ...habits.map((writeDown) => reading(writeDown, (cell) => cell.given || cell.t < t)),
  ];
}

/** Marks the answers of iteration `t`. `blocks` lead up to it. */
export function mark(
  blocks: Block[],
  t: number,
  answers: Answers,
  shownDecimals: number,
): Map<string, CellMark> {
  const answered = blocks.find((block) => block.t === t)!.cells.filter(({ id }) => id in answers);
  if (answered.length === 0) return new Map();
  const habits = waysToCarry(HABITS, t, shownDecimals);
  const fair = habits.map((writeDown) => rework(blocks, writeDown));
  const isFair = ({ id, value }: SheetCell): boolean =>
    matches(answers[id], value) || fair.some((results) => matches(answers[id], results.get(id)!));

  // The student's own numbers are carried forward too, as far as they are right.
  const right = new Set<string>();
  const own =
    (writeDown: WriteDown): WriteDown =>
    (cell, result) => {
      if (!(cell.id in answers) || !(isFair(cell) || matches(answers[cell.id], result)))
        return writeDown(cell, result);
      right.add(cell.id);
      return answers[cell.id];
    };
  for (const writeDown of habits) rework(blocks, own(writeDown));

  // What is already right stays as written, so only a slip in a later step can explain a wrong answer.
  const slipHabits = waysToCarry([exactly, rounding(2)], t, shownDecimals);
  const slipped = SLIPS.map((slip) => ({
    slip,
    ways: slipHabits.map((writeDown) =>
      rework(
        blocks,
        (cell, result) => (right.has(cell.id) ? answers[cell.id] : writeDown(cell, result)),
        (at) => (at === t ? { ...RULES, ...slip.rules } : RULES),
      ),
    ),
  }));
  const following = rework(blocks, ({ id }, result) => answers[id] ?? result);

  function verdictOn({ id, value, particle, column }: SheetCell): CellMark {
    const answer = answers[id];
    if (right.has(id)) return { kind: 'right' };
    const vector = answered.filter((cell) => cell.particle === particle && cell.column === column);
    const explains = (results: Map<string, number>): boolean =>
      vector.every((axis) => matches(answers[axis.id], results.get(axis.id)!));
    const found = slipped.find(({ ways }) => ways.some(explains));
    if (found) return { kind: 'wrong', slip: found.slip.name, advice: found.slip.advice };
    if (explains(following))
      return {
        kind: 'wrong',
        advice: 'This follows from an earlier number that is wrong: mend that one first.',
      };
    if (answer !== 0 && isShortFor(answer, value, Math.min(2, Math.max(1, decimalsIn(answer)))))
      return { kind: 'close', advice: 'Close. Check the last digit, and keep at least two decimals.' };
    return { kind: 'wrong' };
  }
  return new Map(answered.map((cell) => [cell.id, verdictOn(cell)]));
}
