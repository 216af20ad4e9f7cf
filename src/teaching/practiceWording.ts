import type { Values } from '../scenario/parameters';
import { showDraw, showPoint, showRounded } from './decimals';
import type { PracticeStep } from './practice';
import { alongAxes } from './record';
import { cellsAt, COLUMNS, GBEST, labelOf, type Block, type Column } from './sheet';
import { AT_THE_WALL } from './wording';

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
  const numbers = (block: Block, name: Column): number[] =>
    cellsAt(block, particle, name).map(({ value, afterWall }) => afterWall ?? value);
  const fact = (block: Block, name: Column): string =>
    `${labelOf(particle, name)} = ${showPoint(numbers(block, name), decimals)}`;

  if (column === 'fbest') return [fact(now, 'pbest')];
  // The table below has every pbest.
  if (particle === GBEST) return [];
  if (column === 'f') return [fact(now, 'x')];
  if (column === 'pbest')
    return [fact(now, 'x'), fact(now, 'f'), `so far, ${fact(before, 'pbest')}`, fact(before, 'fbest')];
  const move = now.moves[particle];
  if (column === 'x')
    return [fact(before, 'x'), `new v = ${showPoint(alongAxes(move, 'velocity'), decimals)}`];
  return [
    ...(['x', 'v', 'pbest'] as const).map((name) => fact(before, name)),
    `${now.columns.includes('gbest') ? COLUMNS.gbest : 'gbest'} = ${showPoint(alongAxes(move, 'gbest'), decimals)}`,
    `w = ${showRounded(move.coefficients.w, 4)}`,
    `r₁ = ${showDraw(alongAxes(move, 'r1'), decimals)}`,
    `r₂ = ${showDraw(alongAxes(move, 'r2'), decimals)}`,
  ];
}
