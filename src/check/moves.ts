import type { LogWithBests } from './bests';
import { moveLengthOf, type LogWithLimits } from './limits';
import { guidesUnder, type GuideRule } from './rules';

/** One particle's move along one axis. */
export interface LoggedMove {
  row: number;
  axis: number;
  /** From 0 at the first iteration to 1 at the last. */
  time: number;
  x: number;
  /** The move before. */
  v: number;
  step: number;
  /** Beyond these, a wall or Vmax would have cut the step. */
  least: number;
  most: number;
  /** The deviation that rounding adds. */
  noise: number;
}

/** Moves, with p − x and g − x for each under one rule. */
export interface Pulls {
  moves: LoggedMove[];
  toP: Float64Array;
  toG: Float64Array;
}

/** Decides by what came before a move: choosing by its outcome would bias the fit. */
export type Filter = (row: number, axis: number) => boolean;

export const LEAST_MOVES = 100;
const MOST_MOVES = 3000;
/** One r may serve all axes, so more axes of one row add little. */
const AXES_A_ROW = 3;

export function loggedMoveAt(log: LogWithLimits, row: number, axis: number): LoggedMove {
  const { positions, population, dim, iterations, maxLength } = log;
  const at = row * dim + axis;
  const x = positions[at];
  const [before, after] = [positions[at - population * dim], positions[at + population * dim]];
  const step = after - x;
  const noise = 0.6 * log.rounding(Math.max(Math.abs(x), Math.abs(before), Math.abs(after)));
  const vmax =
    maxLength < Infinity
      ? Math.sqrt(Math.max(0, maxLength ** 2 - moveLengthOf(log, row + population) ** 2 + step ** 2))
      : log.vmax[axis];
  return {
    row,
    axis,
    time: Math.floor(row / population) / (iterations - 1),
    x,
    v: x - before,
    step,
    least: Math.max(-vmax, log.low[axis] - x),
    most: Math.min(vmax, log.high[axis] - x),
    noise,
  };
}

/** Whether neither this move nor the one before was visibly cut, so that both are velocities. */
function isWhole(log: LogWithLimits, { row, axis, x, v, step, least, most, noise }: LoggedMove): boolean {
  const margin = 4 * noise;
  return (
    step > least + margin &&
    step < most - margin &&
    x > log.low[axis] &&
    x < log.high[axis] &&
    Math.abs(v) < log.vmax[axis] + 4 * margin &&
    (log.maxLength === Infinity ||
      moveLengthOf(log, row + log.population) < log.maxLength - margin * Math.sqrt(log.dim))
  );
}

/**
 * A few thousand whole moves that are well above the rounding, from all through the log.
 * Early ones are favoured: that is where p, g and x are far apart.
 */
export function* sampleMoves(log: LogWithBests, filter: Filter): Generator<undefined, LoggedMove[]> {
  const { positions, population, dim, iterations, pbest, gbest } = log;
  const priority = (row: number): number => 1 / (1 + row / population / 20);
  const axes = Math.min(dim, AXES_A_ROW);
  const usable: number[] = [];
  let total = 0;
  for (let row = population; row < (iterations - 1) * population; row++) {
    for (let k = 0; k < axes; k++) {
      const axis = dim > axes ? (row * 7 + Math.floor(row / population) + k) % dim : k;
      if (!filter(row, axis)) continue;
      const move = loggedMoveAt(log, row, axis);
      const distance = (to: number): number => Math.abs(positions[to * dim + axis] - move.x);
      const scale = Math.abs(move.v) + distance(pbest[row]) + distance(gbest[Math.floor(row / population)]);
      if (scale < 40 * move.noise || scale > 1e100 || !isWhole(log, move)) continue;
      usable.push(row * dim + axis);
      total += priority(row);
    }
    if (row % 5000 === 0) yield;
  }
  // The golden ratio spreads the picks evenly, without falling in step with particles or axes.
  const share = usable.length > MOST_MOVES ? MOST_MOVES / total : Infinity;
  return usable
    .filter((at, index) => (index * 0.6180339887) % 1 < share * priority(Math.floor(at / dim)))
    .map((at) => loggedMoveAt(log, Math.floor(at / dim), at % dim));
}

export function pullsUnder(rule: GuideRule, log: LogWithBests, moves: LoggedMove[]): Pulls {
  const { positions, dim } = log;
  const guidesOf = guidesUnder(rule, log);
  const toP = new Float64Array(moves.length);
  const toG = new Float64Array(moves.length);
  moves.forEach(({ row, axis, x }, index) => {
    const [p, g] = guidesOf(row);
    toP[index] = positions[p * dim + axis] - x;
    toG[index] = positions[g * dim + axis] - x;
  });
  return { moves, toP, toG };
}
