import type { Bests } from './bests';
import type { Candidate } from './contest';
import type { Diagnosis } from './diagnosis';
import { rangeOf } from './fit';
import type { Limits } from './limits';
import { moveAt, pullsUnder, type Filter, type Move } from './moves';

/** The most coordinates searched for signs of a wall, which shows early or never. */
const SEARCHED = 12_000;
const LEAST_HITS = 4;

/**
 * A wall that reflects, wraps or throws leaves no mark in the positions. This keeps the moves that cannot have met
 * one, nor the moves before them, with w up to 1 and c up to 2.
 */
export function clearOfWalls(log: Limits, { pbest, gbest }: Bests): Filter {
  const { positions, population, dim, low, high, vmax } = log;
  const isClear: Filter = (row, axis) => {
    const x = positions[row * dim + axis];
    const to = (other: number): number => positions[other * dim + axis] - x;
    const terms = [-to(row - population), 2 * to(pbest[row]), 2 * to(gbest[Math.floor(row / population)])];
    const farthest = (side: number): number =>
      Math.min(
        vmax[axis],
        terms.reduce((sum, term) => sum + Math.max(0, side * term), 0),
      );
    return x - farthest(-1) > low[axis] && x + farthest(1) < high[axis];
  };
  return (row, axis) => row >= 2 * population && isClear(row, axis) && isClear(row - population, axis);
}

/** Names the wall by what happened to the moves that met it. */
export function wallOf(log: Limits, bests: Bests, { rule, fit }: Candidate): Diagnosis['wall'] {
  const { population, dim, iterations, low, high, positions } = log;
  const moves: Move[] = [];
  const end = Math.min((iterations - 1) * population * dim, population * dim + SEARCHED);
  for (let at = population * dim; at < end; at++) moves.push(moveAt(log, Math.floor(at / dim), at % dim));
  const { toP, toG } = pullsUnder(rule, log, bests, moves);

  const seen = { arrived: 0, left: 0, keptSpeed: 0, thrown: 0, reflect: 0, wrap: 0 };
  moves.forEach((move, index) => {
    const { row, axis, x, v, step } = move;
    const isAtWall = (place: number): boolean => place === low[axis] || place === high[axis];
    const [middle, reach] = rangeOf(fit, isAtWall(x) ? { ...move, v: 0 } : move, toP[index], toG[index]);
    const allows = (tried: number): boolean => Math.abs(tried - middle) <= reach + 0.01 * Math.abs(tried);
    if (isAtWall(x)) {
      seen.left++;
      if (v) seen.arrived++;
      // Vmax only shortens a step, so one that a particle at rest could not make at all shows speed kept.
      if (!allows(step) && Math.abs(step) < 0.99 * log.vmax[axis]) seen.keptSpeed++;
      return;
    }
    const wall = middle > 0 ? high[axis] : low[axis];
    const landed = positions[(row + population) * dim + axis];
    const meetsWall = Math.min(Math.abs(middle) + reach, log.vmax[axis]) > Math.abs(wall - x);
    const wasCut = Math.abs(Math.abs(step) - log.vmax[axis]) < 4 * move.noise || isAtWall(landed);
    if (!meetsWall || wasCut || allows(step)) return;
    const reachable = (tried: number): boolean =>
      allows(tried) || (Math.abs(Math.abs(tried) / log.vmax[axis] - 1) < 0.02 && tried * middle > 0);
    seen.thrown++;
    if (reachable(2 * wall - landed - x)) seen.reflect++;
    if (reachable(step + Math.sign(middle) * (high[axis] - low[axis]))) seen.wrap++;
  });

  // Each axis has two farthest places, wall or no wall.
  if (seen.arrived >= 2 * dim + LEAST_HITS) return seen.keptSpeed > 0.03 * seen.left ? 'clamp' : 'absorb';
  if (seen.thrown < 2 * LEAST_HITS) return null;
  const likelier = seen.wrap > seen.reflect ? 'wrap' : 'reflect';
  return seen[likelier] > 0.6 * seen.thrown ? likelier : null;
}
