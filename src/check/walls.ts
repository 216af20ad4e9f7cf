import { clamp } from '../problems/clamp';
import type { LogWithBests } from './bests';
import type { Candidate } from './contest';
import type { Diagnosis } from './diagnosis';
import { rangeOf } from './model';
import { loggedMoveAt, pullsUnder, type Filter, type LoggedMove } from './moves';

/** The most coordinates searched for signs of a wall, which shows early or never. */
const SEARCHED = 12_000;
const LEAST_HITS = 3;

/**
 * A wall that reflects, wraps or throws leaves no mark in the positions. This keeps the moves that cannot have met
 * one, nor the `depth` moves before them, with w up to 1 and c up to 2.
 */
export function clearOfWalls(log: LogWithBests, depth: number, frozen: boolean): Filter {
  const { positions, population, dim, low, high, vmax, pbest, gbest } = log;
  const isClear: Filter = (row, axis) => {
    const x = positions[row * dim + axis];
    const v = x - positions[(row - population) * dim + axis];
    const own = 2 * (positions[(frozen ? row % population : pbest[row]) * dim + axis] - x);
    const social = 2 * (positions[gbest[Math.floor(row / population)] * dim + axis] - x);
    const middle = (v + own + social) / 2;
    const reach = (Math.abs(v) + Math.abs(own) + Math.abs(social)) / 2;
    return (
      x + Math.max(-vmax[axis], middle - reach) > low[axis] &&
      x + Math.min(vmax[axis], middle + reach) < high[axis]
    );
  };
  return (row, axis) => {
    for (let back = 0; back <= depth; back++)
      if (row < (back + 1) * population || !isClear(row - back * population, axis)) return false;
    return true;
  };
}

/** Names the wall by what happened to the moves that met it. */
export function wallOf(log: LogWithBests, { rule, fit }: Candidate): Diagnosis['wall'] {
  const { population, dim, iterations, low, high, positions } = log;
  const moves: LoggedMove[] = [];
  const end = Math.min((iterations - 1) * population * dim, population * dim + SEARCHED);
  for (let at = population * dim; at < end; at++)
    moves.push(loggedMoveAt(log, Math.floor(at / dim), at % dim));
  const { toP, toG } = pullsUnder(rule, log, moves);

  const seen = { stopped: 0, left: 0, keptSpeed: 0, reflect: 0, wrap: 0 };
  const touched = new Set<number>();
  const thrown = new Set<number>();
  moves.forEach((move, index) => {
    const { axis, x, v, step, noise } = move;
    const vmax = log.vmax[axis];
    const isAtWall = (place: number): boolean => place === low[axis] || place === high[axis];
    const [middle, reach] = rangeOf(fit, isAtWall(x) ? { ...move, v: 0 } : move, toP[index], toG[index]);
    const allows = (tried: number): boolean =>
      Math.abs(tried - clamp(middle, -vmax, vmax)) <= reach + 0.01 * Math.abs(tried);
    if (isAtWall(x)) {
      // Each axis has two farthest places, wall or no wall: only a second arrival shows one.
      const side = 2 * axis + Number(x === high[axis]);
      if (v && touched.has(side)) seen.stopped++;
      touched.add(side);
      if (reach < 100 * noise) return;
      seen.left++;
      if (step === 0 || (Math.abs(step - middle) > reach && Math.abs(step) < 0.99 * vmax)) seen.keptSpeed++;
      return;
    }
    const wall = middle > 0 ? high[axis] : low[axis];
    const landed = positions[(move.row + population) * dim + axis];
    const meetsWall = Math.min(Math.abs(middle) + reach, vmax) > Math.abs(wall - x);
    const isCut = Math.abs(Math.abs(step) - vmax) < 4 * noise || isAtWall(landed);
    if (!meetsWall || isCut || thrown.has(index - population * dim)) return;
    if (Math.abs(step - middle) <= reach && Math.abs(step) < vmax) return;
    thrown.add(index);
    if (allows(2 * wall - landed - x)) seen.reflect++;
    if (allows(step + Math.sign(middle) * (high[axis] - low[axis]))) seen.wrap++;
  });

  if (seen.stopped >= Math.max(LEAST_HITS, thrown.size))
    return seen.keptSpeed === 0 && seen.left >= 3 * LEAST_HITS ? 'absorb' : 'clamp';
  const likelier = seen.wrap > seen.reflect ? 'wrap' : 'reflect';
  // A wall that throws at random fits either now and then.
  return seen[likelier] >= Math.max(LEAST_HITS + 2, 0.85 * thrown.size) ? likelier : null;
}
