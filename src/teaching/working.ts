import { clamp } from '../problems/clamp';
import { hitWall, improved, type Move } from './record';
import { cellId, GBEST, type Block, type Column, type SheetCell } from './sheet';

/**
 * How a person gets each cell from those already on the page. This only marks answers: the worksheet's own
 * numbers are the kernel's, and so is every decision here, such as which pbest is the gbest.
 */

/** What someone has in front of them while working out one cell. */
export interface CellContext {
  cell: SheetCell;
  block: Block;
  /** Absent at iteration 0 and for the global best. */
  move?: Move;
  /** What they wrote in this iteration, and in the one before: by default for this particle and axis. */
  now(column: Column, particle?: number, axis?: number): number;
  before(column: Column, particle?: number, axis?: number): number;
}

export type Rules = Partial<Record<Column, (context: CellContext) => number>>;

export const sumOfTerms = ({ now }: CellContext): number => now('inertia') + now('cognitive') + now('social');

/** A wall may have stopped or reversed the velocity that is on the page. */
export const oldVelocity = ({ cell, move, before }: CellContext): number =>
  Math.sign(move!.axes[cell.axis].v) * Math.abs(before('v'));

export const cognitiveTerm = ({ move, now, before }: CellContext, r: Column = 'r1'): number =>
  move!.coefficients.c1 * now(r) * (before('pbest') - before('x'));

export function socialTerm(context: CellContext, r: Column = 'r2', best = gbestOn(context)): number {
  return context.move!.coefficients.c2 * context.now(r) * (best - context.before('x'));
}

export function gbestOn({ cell, block, move, now, before }: CellContext): number {
  if (move!.bestNeighbour === block.swarm.plan.population) return before('pbest', GBEST);
  const hasMoved = move!.phase.update === 'async' && move!.bestNeighbour < cell.particle;
  return (hasMoved ? now : before)('pbest', move!.bestNeighbour);
}

function valueAt(column: 'x' | 'pbest', { cell, block, now }: CellContext): number {
  const { evaluate, dim } = block.swarm.plan.problem;
  const place = Float64Array.from({ length: dim }, (_, axis) => now(column, cell.particle, axis));
  return evaluate(place, 0, dim);
}

const best =
  (column: 'pbest' | 'fbest', fresh: 'x' | 'f') =>
  (context: CellContext): number => {
    const { cell, block, move, now, before } = context;
    const { gbestParticle, plan } = block.swarm;
    const isGlobal = cell.particle === GBEST;
    if (cell.t === 0 && (isGlobal ? plan.gbest : plan.pbest)) return valueAt('pbest', context);
    if (isGlobal) return gbestParticle === plan.population ? before(column) : now(column, gbestParticle);
    return !move || improved(move) ? now(fresh) : before(column);
  };

export const RULES: Rules = {
  gbest: gbestOn,
  inertia: (context) => context.move!.coefficients.w * oldVelocity(context),
  cognitive: cognitiveTerm,
  social: socialTerm,
  v(context) {
    const limit = context.move!.phase.vmax[context.cell.axis];
    return clamp(sumOfTerms(context), -limit, limit);
  },
  x({ cell, move, now, before }) {
    const landing = before('x') + now('v');
    if (!hitWall(move!, cell.axis)) return landing;
    // A bounce mirrors an error of rounding, a wrap keeps it, and the other walls wipe it out.
    const { x, velocity } = move!.axes[cell.axis];
    const { boundary } = move!.phase;
    const kept = boundary === 'wrap' || boundary === 'reflect' ? move!.after.v[cell.axis] / velocity : 0;
    return cell.value + kept * (landing - x - velocity);
  },
  f: (context) => valueAt('x', context),
  pbest: best('pbest', 'x'),
  fbest: best('fbest', 'f'),
};

/** What a person puts on the page for a cell that they have worked out as `result`. */
export type WriteDown = (cell: SheetCell, result: number) => number;

/** Works through the blocks in order, and gives each cell's result before it is written down. */
export function rework(
  blocks: Block[],
  writeDown: WriteDown,
  rulesAt: (t: number) => Rules = () => RULES,
): Map<string, number> {
  const page = new Map<string, number>();
  const results = new Map<string, number>();
  for (const block of blocks)
    for (const cell of block.cells) {
      const reader =
        (t: number) =>
        (column: Column, particle = cell.particle, axis = cell.axis): number =>
          page.get(cellId(t, particle, column, axis)) ?? NaN;
      const move = block.moves[cell.particle];
      const context = { cell, block, move, now: reader(cell.t), before: reader(cell.t - 1) };
      const worked = cell.given ? NaN : (rulesAt(cell.t)[cell.column]?.(context) ?? NaN);
      // What cannot be worked out from the page, such as a pull toward no best, is as the kernel has it.
      const result = Number.isNaN(worked) ? cell.value : worked;
      results.set(cell.id, result);
      page.set(cell.id, writeDown(cell, result));
    }
  return results;
}
