// What the columns of a log hold.
import { InputError } from '../../problems/inputError';
import { inAxisOrder, rolesOf } from '../../scenario/table/roles';

/** Indices of columns; −1 for none. */
export interface Columns {
  iteration: number;
  particle: number;
  axes: number[];
  value: number;
  /** Which of several swarms or runs a row belongs to. */
  swarm: number;
  /** No heading says whether the last of `axes` is a value instead. */
  isLastOpen: boolean;
}

/** Without headings, a row is iteration, particle, coordinates and perhaps a value. */
export function logColumnsOf(headings: string[], width: number): Columns {
  const roles = rolesOf(headings);
  const swarm = headings.findIndex((name) => /^(swarm|run|trial|seed)$/i.test(name));
  const all = [...Array(width).keys()].filter((k) => k !== swarm && headings[k] !== '');
  const named = (role?: string): number[] => all.filter((k) => roles[k] === role);
  const [particle] = named('particle').slice(-1);
  const iteration = named('iteration')[0] ?? all.find((k) => k !== particle);
  const keys = [iteration, particle ?? all.find((k) => k !== iteration)];
  if (keys.some((k) => roles[k] === 'positions'))
    throw new InputError('The log needs a column for the iteration and one for the particle.');
  const unnamed = named(undefined).filter((k) => !keys.includes(k));
  const values = named('value');
  // "best value" is not the value at this position.
  const value = values.find((k) => !/best|^[pg]/i.test(headings[k])) ?? -1;
  const places = inAxisOrder(named('positions'), headings);
  const isLastOpen = value < 0 && unnamed.at(-1) === all.at(-1);
  const axes = places.length ? [...places, ...(isLastOpen ? unnamed.slice(-1) : [])] : unnamed;
  return {
    iteration,
    particle: keys[1],
    axes: axes.length ? axes : named('pbest'),
    value,
    swarm,
    isLastOpen,
  };
}

/**
 * A swarm closes in on a place from all sides, but on its best value from one. So values are lopsided around
 * where they end, and begin on another scale than the axes.
 */
export function isLastAValue(numbers: Float64Array, width: number, population: number): boolean {
  const column = (k: number): Float64Array =>
    Float64Array.from({ length: numbers.length / width }, (_, row) => numbers[row * width + k]);
  const measures = [0, width - 2, width - 1].map((k) => {
    const all = column(k);
    const start = all.slice(0, population).sort();
    const end = all.slice(-population).sort()[population >> 1];
    const [low, high] = [all.sort()[0], all[all.length - 1]];
    return {
      low: start[0],
      high: start[population - 1],
      balance: Math.min(end - low, high - end) / (high - low),
    };
  });
  const last = measures.pop()!;
  return measures.every(({ low, high, balance }) => {
    const shared = Math.min(high, last.high) - Math.max(low, last.low);
    const overlap = shared / (Math.max(high, last.high) - Math.min(low, last.low));
    return (overlap || 0) * Math.min(1, Math.sqrt(last.balance / balance)) < 0.35;
  });
}
