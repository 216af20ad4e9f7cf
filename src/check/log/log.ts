import { InputError } from '../../problems/inputError';
import { writeLimit } from '../../scenario/numbers';

/** The positions that a program wrote down as it ran. */
export interface Log {
  /** The count of whole recorded swarms. */
  iterations: number;
  population: number;
  dim: number;
  /** Iteration × particle × axis. */
  positions: Float64Array;
  /** Iteration × particle. NaN where the file leaves it empty, and perhaps infinite. */
  values?: Float64Array;
  /** As numbered in the file. */
  firstIteration: number;
  /** What was assumed or left out, in plain words. */
  notes: string[];
  /** Set when neither a heading nor a hint says what the last column is: how it was taken. A screen should ask. */
  guessedLastColumn?: 'value' | 'axis';
}

/** What the user knows about a log without headings. */
export interface LogHint {
  dim?: number;
  lastColumn?: 'value' | 'axis';
}

export const BRING_A_LOG = 'Add a recorder to your program, run it, and bring the log that it writes.';

const MAX_LOG_COORDINATES = 2_000_000;

export function checkLogSize(coordinates: number): void {
  if (coordinates > MAX_LOG_COORDINATES)
    throw new InputError(
      `The log has more than the limit of ${writeLimit(MAX_LOG_COORDINATES)} coordinates. Record fewer iterations.`,
    );
}

export const notFinite = (place: string, what: string | number): InputError =>
  new InputError(
    `${place} has ${what} where a number should be. If the swarm diverged, record only the iterations before it.`,
  );
