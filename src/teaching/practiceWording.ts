import type { Values } from '../scenario/parameters';
import { showPoint, showRounded } from './decimals';
import type { PracticeStep } from './practice';
import { cellsAt, COLUMNS, GBEST, showCell, type Block, type Column, type SheetCell } from './sheet';
import { AT_THE_WALL } from './wording';

/** A number or a vector, with any cut shown before and after. */
export function showCells(cells: SheetCell[], decimals: number): string {
  const text = cells.map((cell) => showCell(cell, decimals)).join(', ');
  return cells.length > 1 ? `(${text})` : text;
}

/** What a step asks, as a sentence. */
export function taskOf({ t, particle, column }: PracticeStep, { vmax, boundary }: Values): string {
  if (column === 'v') return `Find its new velocity${vmax.amount < Infinity ? ', within Vmax' : ''}.`;
  if (column === 'x') return `Move it${AT_THE_WALL[boundary] ? ', minding the wall' : ''}.`;
  if (column !== 'pbest') return `Find the value ${t || column === 'f' ? 'at x' : 'of the given best'}.`;
  return `Where is ${particle === GBEST ? 'the global' : 'its personal'} best now?`;
}

/** The numbers that a step is worked out from, such as "x = (2, −1)". */
export function factsFor({ t, particle, column }: PracticeStep, blocks: Block[], decimals: number): string[] {
  const [now, before] = [t, t - 1].map((at) => blocks.find((block) => block.t === at)!);
  const numbers = (block: Block, name: Column, of = particle): number[] =>
    cellsAt(block, of, name).map(({ value, afterWall }) => afterWall ?? value);
  const fact = (block: Block, name: Column, of = particle, label: string = COLUMNS[name]): string =>
    `${label} = ${showPoint(numbers(block, name, of), decimals)}`;

  if (column === 'fbest') return [fact(now, 'pbest', particle, particle === GBEST ? 'gbest' : 'pbest')];
  // The table below has every pbest.
  if (particle === GBEST) return [];
  if (column === 'f') return [fact(now, 'x')];
  if (column === 'pbest')
    return [fact(now, 'x'), fact(now, 'f'), `so far, ${fact(before, 'pbest')}`, fact(before, 'fbest')];
  const { axes, coefficients } = now.moves[particle];
  const ofAxes = (label: string, name: 'velocity' | 'gbest' | 'r1' | 'r2', places = decimals): string => {
    const values = axes.map((axis) => axis[name]);
    return `${label} = ${showPoint(name[0] === 'r' && new Set(values).size === 1 ? [values[0]] : values, places)}`;
  };
  if (column === 'x') return [fact(before, 'x'), ofAxes('new v', 'velocity')];
  return [
    ...(['x', 'v', 'pbest'] as const).map((name) => fact(before, name)),
    ofAxes('gbest', 'gbest'),
    `w = ${showRounded(coefficients.w, 4)}`,
    ofAxes('r₁', 'r1', Math.max(4, decimals)),
    ofAxes('r₂', 'r2', Math.max(4, decimals)),
  ];
}
